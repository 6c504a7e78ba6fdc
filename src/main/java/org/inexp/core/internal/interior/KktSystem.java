package org.inexp.core.internal.interior;

/** The equations (Q + ρ)dx + Aᵀdy = u and A dx − θ dy = v, for positive diagonals ρ and θ. */
interface KktSystem {
  /** Returns the time of one factorisation and the solves of one step, on a nominal machine. */
  double seconds();

  /** Returns the least θ that it factorises well, where rows, residuals and weights have size 1. */
  double leastTheta();

  void factor(double[] rho, double[] theta);

  /** Overwrites u with dx, and v with dy. */
  void solve(double[] u, double[] v);
}
