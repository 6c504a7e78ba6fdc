/** A piecewise linear-quadratic problem as a saddle point: least over x, greatest over weights. */
@NullMarked
package org.inexp.core.internal.saddle;

import org.jspecify.annotations.NullMarked;
