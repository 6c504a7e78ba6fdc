/** The phases that work on a weight for each piece of a saddle form, and not on cuts. */
@NullMarked
package org.inexp.core.internal.weights;

import org.jspecify.annotations.NullMarked;
