package org.inexp.core.internal.bundle;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.inexp.core.LinearOracle;
import org.inexp.core.Vertex;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.qp.Aggregate;
import org.inexp.core.internal.qp.HalfspaceQp;
import org.inexp.core.internal.solve.Minorant;
import org.inexp.core.internal.solve.PartlyBounded;
import org.inexp.core.internal.solve.Solve;
import org.inexp.core.internal.solve.UnboundedDirectionException;
import org.jspecify.annotations.Nullable;

/**
 * Decides, for a set with no LO oracle, whether the cuts leave a slope to follow. A small slope
 * shows nothing, since it may run very far. So each coordinate of the mean slope must be stopped by
 * the set, or be rounding beside that coordinate's own slopes.
 */
final class ConvergenceTest {
  /** The cuts must rule out a better point within this multiple of 1 + ‖x̂‖. */
  private static final double REGION = 100;

  /** A slope under this share of its terms is their rounding. */
  private static final double CANCELLED = 1e-14;

  /** The same, as a share of the slopes that its coordinate has had nearby, on either side of 0. */
  private static final double VANISHED = 1e-11;

  /**
   * Slopes in use under this share of those nearby are shrinking. At a kink they keep their size.
   */
  private static final double SMOOTH = 0.1;

  /** A gentle slope between steep walls is tiny beside them too, but does not cancel at all. */
  private static final double MOSTLY_CANCELLED = 1e-7;

  /** So many steps in a row must fail to find a descent before a slope has vanished. */
  private static final int FRUITLESS_STEPS = 5;

  /** Each probe may go this many times farther than the last. */
  private static final double PROBE_GROWTH = 16;

  /** This comes before a repeated point counts as a stall. */
  private static final int PROBES_BEFORE_RENEWAL = 3;

  /** How little is left of a slope; the more convincing comes later. */
  private enum Residual {
    REAL,
    /** As for a smooth f in many dimensions, whose gradients shrink but never cancel exactly. */
    VANISHED,
    CANCELLED
  }

  private final Solve solve;
  private final @Nullable LinearOracle blocks;
  private final double[] steepestRise;
  private final double[] steepestFall;
  private Residual residual = Residual.REAL;

  private int cuts;
  private int fruitlessSteps;
  private boolean regionIsRuledOut;

  /** The steps in a row that were taken with the region ruled out, to follow what slope is left. */
  private int probes;

  ConvergenceTest(Solve solve) {
    this.solve = solve;
    blocks =
        solve.problem().set() instanceof PartlyBounded product ? product.partialOracle() : null;
    steepestRise = new double[solve.problem().dimension()];
    steepestFall = new double[solve.problem().dimension()];
  }

  /** Takes note of a step, and of the cut at its end. Far slopes say nothing of rounding here. */
  void observe(Minorant cut, double[] center, boolean serious) {
    double[] slope = cut.slope();
    double length = Vectors.distance(cut.anchor(), center) / (1 + Vectors.norm(center));
    for (int j = 0; length <= 1 && j < slope.length; j++) {
      steepestRise[j] = Math.max(steepestRise[j], slope[j]);
      steepestFall[j] = Math.max(steepestFall[j], -slope[j]);
    }
    // A short step is weak evidence. It must do while the cuts are too few to surround the centre.
    boolean counts = ++cuts <= 2L * slope.length || length >= 1 / PROBE_GROWTH;
    probes = regionIsRuledOut ? probes + 1 : 0;
    fruitlessSteps = serious || residual == Residual.REAL ? 0 : fruitlessSteps + (counts ? 1 : 0);
  }

  /**
   * Judges the QP's solution, which shows f(z) ≥ f(x̂) − e − ‖p‖·‖z − x̂‖ on the set. Returns how
   * far f may fall within the region.
   */
  double measure(HalfspaceQp qp, Bundle bundle, double t) {
    double[] center = bundle.center();
    double allowed =
        solve.standing().tolerance() - Math.max(0, solve.standing().value() - bundle.value());
    double fall = qp.meanError(t) + REGION * (1 + Vectors.norm(center)) * qp.meanSlope(t);
    residual = Residual.REAL;
    regionIsRuledOut = fall <= allowed && !solve.standing().isInDoubt();
    if (regionIsRuledOut) {
      for (Supplier<Aggregate> mean :
          List.<Supplier<Aggregate>>of(qp::aggregate, qp::flattestAggregate)) {
        Residual found = isMet() ? residual : residual(mean.get(), center, allowed);
        residual = found.compareTo(residual) > 0 ? found : residual;
      }
    }
    return fall;
  }

  /** Tells whether a step is long enough for now. The first probes stay near, to see f turn. */
  boolean reachesFarEnough(double[] x, double[] center) {
    return regionIsRuledOut
        && Vectors.distance(x, center)
            >= Math.pow(PROBE_GROWTH, probes - 1) * (1 + Vectors.norm(center));
  }

  /** Tells whether the probes may be held up by halfspaces from short steps, which are inexact. */
  boolean distrustsHalfspaces() {
    return probes == PROBES_BEFORE_RENEWAL
        && residual == Residual.REAL
        && !solve.set().isWholeSpace();
  }

  boolean isMet() {
    return residual == Residual.CANCELLED
        || (residual == Residual.VANISHED && fruitlessSteps >= FRUITLESS_STEPS);
  }

  /**
   * Takes the longest step against the slope. What the projection takes back is a normal of the
   * set. A block with an LO oracle is asked instead, since its projection may be inexact.
   */
  private Residual residual(Aggregate mean, double[] center, double allowed) {
    double[] slope = mean.slope();
    Vertex lowest = lowestInBlocks(slope);
    IntPredicate isOpen = j -> Double.isNaN(lowest.point()[j]);
    double[] direction = new double[slope.length];
    Arrays.setAll(direction, j -> isOpen.test(j) ? -slope[j] : 0);
    LongStep step = LongStep.take(solve.set(), center, direction);
    double error = mean.error() + lowest.error();
    double openFall = 0;
    Residual found = Residual.CANCELLED;
    for (int j = 0; j < slope.length; j++) {
      boolean stopped = !isOpen.test(j) || step.isStopped(j);
      double normal = stopped ? -slope[j] : step.normal(j);
      if (isOpen.test(j)) {
        openFall += normal * step.move(j);
      } else {
        error += normal * (lowest.point()[j] - center[j]);
      }
      double left = Math.abs(slope[j] + normal);
      if (!(left <= CANCELLED * mean.terms()[j])) {
        if (!hasVanished(j, left, mean.terms()[j])) {
          return Residual.REAL;
        }
        found = Residual.VANISHED;
      }
    }
    // The centre lies in the set, so only rounding can make that fall negative.
    return error + Math.max(0, openFall) <= allowed ? found : Residual.REAL;
  }

  private boolean hasVanished(int j, double left, double terms) {
    double swing = Math.min(steepestRise[j], steepestFall[j]);
    return left <= VANISHED * swing && left <= MOSTLY_CANCELLED * terms && terms <= SMOOTH * swing;
  }

  private Vertex lowestInBlocks(double[] slope) {
    double[] none = Vectors.constant(slope.length, Double.NaN);
    try {
      return blocks == null ? Vertex.exact(none) : blocks.minimize(slope);
    } catch (UnboundedDirectionException e) {
      return new Vertex(none, Double.POSITIVE_INFINITY);
    }
  }
}
