package org.inexp.core;

/**
 * A stretch of a solve that one algorithm took, with one kind of projection. Later releases may add
 * to both lists of words.
 *
 * @param name {@code bundle}, {@code interior-point}, {@code coordinate-ascent}, {@code splitting}
 *     or {@code subgradient}
 * @param projection {@code exact}, {@code corrective}, {@code frank-wolfe}, or {@code none} where
 *     no step was projected
 * @param iterations the outer iterations that it took
 */
public record Phase(String name, String projection, int iterations) {}
