/** The catalogue of objectives. {@link org.inexp.core.objective.Objectives} makes each of them. */
@NullMarked
package org.inexp.core.objective;

import org.jspecify.annotations.NullMarked;
