/** A primal-dual interior-point method for a saddle form. It knows nothing of a solve. */
@NullMarked
package org.inexp.core.internal.interior;

import org.jspecify.annotations.NullMarked;
