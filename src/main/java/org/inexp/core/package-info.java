/**
 * The library: state a {@link org.inexp.core.Problem}, choose {@link org.inexp.core.Options}, and
 * call {@link org.inexp.core.Solver}.
 *
 * <p>Vectors are plain arrays. Whoever receives one, as an argument or in an event, must not change
 * it, and whoever returns one gives it away.
 */
@NullMarked
package org.inexp.core;

import org.jspecify.annotations.NullMarked;
