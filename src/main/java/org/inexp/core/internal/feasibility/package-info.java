/** Finds a first point that meets the side constraints, or shows which of them conflict. */
@NullMarked
package org.inexp.core.internal.feasibility;

import org.jspecify.annotations.NullMarked;
