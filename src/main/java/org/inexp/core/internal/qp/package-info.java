/** The small quadratic programs of the methods, and the updated factorisations behind them. */
@NullMarked
package org.inexp.core.internal.qp;

import org.jspecify.annotations.NullMarked;
