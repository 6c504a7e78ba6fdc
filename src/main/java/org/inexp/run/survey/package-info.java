/** Gathers, after a solve, what only pictures need: the plane's geometry and a bound's constant. */
@NullMarked
package org.inexp.run.survey;

import org.jspecify.annotations.NullMarked;
