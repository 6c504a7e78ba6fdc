package org.inexp.core;

/** The linear-optimisation (LO) oracle of a set C. */
@FunctionalInterface
public interface LinearOracle {
  /** Returns a point z of C that minimises ⟨c, z⟩. Solvers never pass a zero vector. */
  Vertex minimize(double[] c);
}
