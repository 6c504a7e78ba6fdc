package org.inexp.core;

/**
 * An answer of the LO oracle.
 *
 * @param point a point z of the set
 * @param error an upper limit on how far ⟨c, z⟩ lies above the least value; proofs rest on it
 */
public record Vertex(double[] point, double error) {
  /** Returns a true minimiser. */
  public static Vertex exact(double[] point) {
    return new Vertex(point, 0);
  }
}
