/** The one active-set solver: the proximal QP, which also projects onto a hull of vertices. */
@NullMarked
package org.inexp.core.internal.qp;

import org.jspecify.annotations.NullMarked;
