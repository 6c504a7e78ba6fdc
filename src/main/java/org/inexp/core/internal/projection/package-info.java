/** Feasible inexact projections, and the starting point that may need one. */
@NullMarked
package org.inexp.core.internal.projection;

import org.jspecify.annotations.NullMarked;
