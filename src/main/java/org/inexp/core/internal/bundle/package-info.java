/** A proximal bundle method with feasible inexact projections: the default method. */
@NullMarked
package org.inexp.core.internal.bundle;

import org.jspecify.annotations.NullMarked;
