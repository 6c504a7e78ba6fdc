package org.inexp.core.internal.barrier;

import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;
import org.inexp.core.LinearOracle;
import org.inexp.core.ProblemException;
import org.inexp.core.Vertex;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Lazy;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.barrier.Barrier.LagrangianBound;
import org.inexp.core.internal.barrier.SmoothRegion.InteriorPoint;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.linalg.Norms;
import org.inexp.core.internal.lp.UnboundedDirectionException;
import org.inexp.core.internal.model.StructuredSet;

/**
 * Minimises linear functions over the compact set {x : gᵢ(x) ≤ 0, Aeq·x = beq, lower ≤ x ≤ upper}.
 * Its points are feasible, and its error follows from convexity, the gradients at the last point
 * and a simplex that holds the set. Safe to share between threads.
 */
public final class BarrierSolver {
  /** The error to reach, as a share of the set's width. Rounding in g may stop it earlier. */
  private static final double ACCURACY = 1e-11;

  private final AffinePart affine;
  private final SmoothRegion region;
  private final Lazy<InteriorPoint> centre;
  private final Lazy<EnclosingSimplex> simplex;

  public BarrierSolver(
      List<SmoothInequality> inequalities, DataMatrix aeq, double[] beq, Bounds bounds) {
    affine = AffinePart.of(aeq, beq, bounds);
    region = SmoothRegion.of(inequalities, affine.bounds(), affine.subspace());
    centre = new Lazy<>(() -> InteriorSearch.centre(region, affine.point()));
    simplex = new Lazy<>(() -> EnclosingSimplex.around(region, centre.get()));
  }

  /** Returns the analytic centre, and then points spread over the boundary. */
  public List<double[]> samples() {
    return simplex.get().samples();
  }

  /** Tells whether the set is found to be bounded, as the oracle needs. */
  public boolean canEnclose() {
    try {
      simplex.get();
      return true;
    } catch (UnboundedDirectionException e) {
      return false;
    }
  }

  /** Tells whether the linear constraints leave one point, which need not meet the inequalities. */
  public boolean isPoint() {
    return region.subspace().nonbasic().length == 0;
  }

  /** Returns the analytic centre, or that one point. */
  public double[] centre() {
    return (isPoint() ? affine.point() : centre.get().x()).clone();
  }

  /** Returns the refusal of a set whose best point is x. */
  public ProblemException empty(double[] x) {
    return InteriorSearch.empty(region.violation(x));
  }

  /** Returns the multipliers where ⟨c, z⟩ is least, in a set of more than one point. */
  public StructuredSet.Prices prices(double[] c) {
    LagrangianBound best =
        new CentralPath(region, centre.get())
            .minimize(Vectors.unitScaled(c), ACCURACY, simplex.get()::error);
    double[] all = Vectors.scaled(Norms.unit(c), best.multipliers());
    int m = region.inequalities().size();
    double[] reduced = new double[c.length];
    for (int k = m; k < all.length; k++) {
      SmoothRegion.BoundSide side = region.sides().get(k - m);
      reduced[side.variable()] -= side.sign() * all[k];
    }
    return new StructuredSet.Prices(Arrays.copyOf(all, m), reduced);
  }

  /**
   * Returns an oracle for a set of more than one point.
   *
   * @param feasible makes the answer from the last iterate, and from that iterate with the
   *     equations solved afresh; the error covers the move
   */
  public LinearOracle newOracle(BinaryOperator<double[]> feasible) {
    EnclosingSimplex around = simplex.get();
    CentralPath path = new CentralPath(region, centre.get());
    Subspace subspace = region.subspace();
    return c -> {
      LagrangianBound best = path.minimize(Vectors.unitScaled(c), ACCURACY, around::error);
      double[] x = feasible.apply(best.x(), subspace.withBasicSolved(best.x()));
      double moved = Math.max(0, Vectors.dotDifference(c, x, best.x()));
      double offSubspace = Vectors.absoluteDot(best.gradient(), subspace.offsets(best.x()));
      return new Vertex(
          x, (around.error(best) + offSubspace) * Norms.unit(c) + moved + around.rounding(c, x));
    };
  }
}
