package org.inexp.core.internal.projection;

import org.inexp.core.Options;
import org.inexp.core.ProblemException;
import org.inexp.core.Vertex;
import org.inexp.core.internal.solve.CheckedSet;
import org.inexp.core.internal.solve.Projected;
import org.inexp.core.internal.solve.Solve;

/** The paper's feasible inexact projection, Definition 2. The exact one is the case φ = 0. */
public interface InexactProjection {
  /**
   * Projects v onto the set, relative to its point u, with the forcing parameters of iteration k.
   */
  Projected project(int k, double[] u, double[] v);

  /** Returns the word for it in a result's plan. */
  String label();

  /** Returns the projection that the options ask for. */
  static InexactProjection of(Solve solve) {
    InexactProjection plain = withoutQp(solve);
    return QpProjection.ifChosen(solve)
        .<InexactProjection>map(qp -> new ByQp(qp, plain))
        .orElse(plain);
  }

  private static InexactProjection withoutQp(Solve solve) {
    if (isExact(solve) && solve.set().hasProjection()) {
      return new Exact(solve.set());
    }
    ForcingTolerance tolerance = new ForcingTolerance(solve.options());
    return solve.options().projection() == Options.ProjectionKind.FRANK_WOLFE
        ? new FrankWolfe(solve, tolerance)
        : new CorrectiveFrankWolfe(solve, tolerance::at, solve.options().maxInnerIterations());
  }

  /** A polytope's projection, with another for the steps whose QP fails. */
  record ByQp(QpProjection qp, InexactProjection fallback) implements InexactProjection {
    @Override
    public Projected project(int k, double[] u, double[] v) {
      return qp.project(v).map(Projected::exact).orElseGet(() -> fallback.project(k, u, v));
    }

    @Override
    public String label() {
      return "exact";
    }
  }

  /** The set's own projection. */
  record Exact(CheckedSet set) implements InexactProjection {
    @Override
    public Projected project(int k, double[] u, double[] v) {
      return Projected.exact(set.project(v));
    }

    @Override
    public String label() {
      return set.isWholeSpace() ? "none" : "exact";
    }
  }

  /** Returns an answer's error. One that the oracle cannot limit spoils a proof, but not a step. */
  static double knownError(Vertex z) {
    return Double.isFinite(z.error()) ? z.error() : 0;
  }

  /** Tells whether the options and the set call for the exact projection. */
  static boolean isExact(Solve solve) {
    return switch (solve.options().projection()) {
      case AUTO -> solve.set().hasCheapProjection();
      case EXACT -> true;
      case FRANK_WOLFE, CORRECTIVE -> solve.set().isWholeSpace();
    };
  }

  /** Refuses a kind of projection that the set cannot supply. */
  static void checkAvailable(Solve solve) {
    if (isExact(solve) && !solve.set().hasProjection() && QpProjection.of(solve).isEmpty()) {
      throw new ProblemException(
          "projection is exact, but this set has no exact projection. Use auto, corrective or frank-wolfe.");
    }
    if (!isExact(solve) && !solve.set().hasOracle()) {
      throw new ProblemException(
          "Frank-Wolfe needs an LO oracle, and this set has none. Set projection to exact, or bound the set.");
    }
  }
}
