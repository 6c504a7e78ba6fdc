/** Finds the metric in which the variables have like sizes and are not correlated. */
@NullMarked
package org.inexp.core.internal.scaling;

import org.jspecify.annotations.NullMarked;
