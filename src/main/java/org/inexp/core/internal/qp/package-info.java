/** The proximal QP of the bundle method, which also projects onto a hull of vertices. */
@NullMarked
package org.inexp.core.internal.qp;

import org.jspecify.annotations.NullMarked;
