package org.inexp.core.internal.bundle;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.inexp.core.LinearOracle;
import org.inexp.core.Vertex;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.certificate.Aggregate;
import org.inexp.core.internal.model.Minorant;
import org.inexp.core.internal.qp.CutRow;
import org.inexp.core.internal.qp.PolyhedralQp;
import org.inexp.core.internal.solve.Bracket;
import org.inexp.core.internal.solve.Ending;
import org.inexp.core.internal.solve.Solve;
import org.inexp.core.internal.solve.UnboundedDirectionException;

/**
 * Decides, where nothing can be proven, whether the cuts leave a slope to follow. A small slope
 * shows nothing, since it may run very far. So each coordinate of the mean slope must be stopped by
 * the set, or be rounding beside that coordinate's own slopes.
 */
final class ConvergenceTest implements StoppingTest {
  /** The cuts must rule out a better point within this multiple of 1 + ‖x̂‖. */
  private static final double REGION = 100;

  /** A slope under this share of its terms is their rounding. */
  private static final double CANCELLED = 1e-14;

  /** The same, as a share of the slopes that its coordinate has had nearby, on either side of 0. */
  private static final double VANISHED = 1e-11;

  /**
   * Near a smooth minimum the active slopes fall under this share of those nearby; at a kink, not.
   */
  private static final double SMOOTH = 0.1;

  /** A gentle slope between steep walls is tiny beside them too, but does not cancel at all. */
  private static final double MOSTLY_CANCELLED = 1e-7;

  /** So many steps in a row must fail to find a descent before a slope has vanished. */
  private static final int FRUITLESS_STEPS = 5;

  /** Each probe may go this many times farther than the last. */
  private static final double PROBE_GROWTH = 16;

  /** After so many probes the halfspaces are dropped, before a repeated point counts as a stall. */
  private static final int PROBES_BEFORE_RENEWAL = 3;

  /** How little is left of a slope; the more convincing comes later. */
  private enum Residual {
    REAL,
    /** As for a smooth f in many dimensions, whose gradients shrink but never cancel exactly. */
    VANISHED,
    CANCELLED
  }

  private final Solve solve;
  private final LinearOracle blocks;
  private final double[] steepestRise;
  private final double[] steepestFall;
  private Residual residual = Residual.REAL;

  private double gap;
  private int cuts;
  private int fruitlessSteps;
  private boolean regionIsRuledOut;

  /** The steps in a row that were taken with the region ruled out, to follow what slope is left. */
  private int probes;

  ConvergenceTest(Solve solve) {
    this.solve = solve;
    blocks = solve.model().blocks().joined(solve.model().blocks().oracles());
    steepestRise = new double[solve.model().dimension()];
    steepestFall = new double[solve.model().dimension()];
  }

  /** Far slopes say nothing of rounding here. */
  @Override
  public void observe(Minorant cut, double[] center, boolean serious) {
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

  /** The QP's solution shows f(z) ≥ f(x̂) − e − ‖p‖·‖z − x̂‖ on the set. */
  @Override
  public boolean measure(MasterProblem master, Bundle bundle, Proposal proposal, double t) {
    // With no LO oracle there are no vertices, so the QP is the one over halfspaces.
    PolyhedralQp qp = (PolyhedralQp) master.qp();
    Bracket bracket = solve.bracket();
    double[] center = bundle.center();
    double extent = 1 + Vectors.norm(center);
    double allowed = bracket.tolerance() - Math.max(0, bracket.bestValue() - bundle.value());
    gap = qp.aggregateError(t) + REGION * extent * qp.aggregateNorm(t);
    regionIsRuledOut = gap <= allowed && !bracket.roundingExceedsTolerance();
    residual = Residual.REAL;
    if (!regionIsRuledOut) {
      return false;
    }
    List<CutRow> rows = bundle.cuts();
    residual = residual(rows, CutRow.weights(rows), center, allowed);
    if (!isMet()) {
      Residual inTheLimit = residual(rows, qp.limitMultipliers(rows), center, allowed);
      residual = inTheLimit.compareTo(residual) > 0 ? inTheLimit : residual;
    }
    // The probes grow longer one by one, so that they meet a minimum nearby before they overshoot
    // it.
    return isMet()
        || Vectors.distance(proposal.point(), center)
            >= Math.pow(PROBE_GROWTH, probes - 1) * extent;
  }

  /** Returns how far f may fall within the region. */
  @Override
  public double gap() {
    return gap;
  }

  @Override
  public double worthwhileDecrease(double objective) {
    return StoppingTest.negligible(solve.bracket(), objective);
  }

  /** The probes may be held up by halfspaces from short steps, which are inexact. */
  @Override
  public boolean distrustsHalfspaces() {
    return probes == PROBES_BEFORE_RENEWAL && residual == Residual.REAL;
  }

  @Override
  public boolean isMet() {
    return residual == Residual.CANCELLED
        || (residual == Residual.VANISHED && fruitlessSteps >= FRUITLESS_STEPS);
  }

  @Override
  public Ending success() {
    return Ending.converged(
        "The cuts leave no slope to follow, beyond rounding. With no LO oracle there is no proof.");
  }

  @Override
  public Ending stall(boolean overCapacity) {
    return !solve.bracket().roundingExceedsTolerance() && gap <= solve.bracket().tolerance()
        ? Ending.stalled(
            "No more progress: no better point is near, but a faint slope is left, which may lead to one far away. Bring the variables to like sizes, or bound them.")
        : StoppingTest.super.stall(overCapacity);
  }

  /**
   * Takes the longest step against the slope. What the projection takes back is a normal of the
   * set. A block with an LO oracle is asked instead, since its projection may be inexact.
   */
  private Residual residual(
      List<CutRow> rows, double[] multipliers, double[] center, double allowed) {
    Aggregate aggregate = Aggregate.of(new double[center.length], rows, multipliers);
    double[] slope = aggregate.minorant().slope();
    double[] terms = CutRow.slopeMagnitudes(rows, aggregate.weights(), center.length);
    Vertex lowest = lowestInBlocks(slope);
    IntPredicate isOpen = j -> Double.isNaN(lowest.point()[j]);
    double[] direction = new double[slope.length];
    Arrays.setAll(direction, j -> isOpen.test(j) ? -slope[j] : 0);
    LongStep step = LongStep.take(solve.set(), center, direction);
    double error = lowest.error() - aggregate.minorant().value();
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
      if (!(left <= CANCELLED * terms[j])) {
        if (!hasVanished(j, left, terms[j])) {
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
    try {
      return blocks.minimize(slope);
    } catch (UnboundedDirectionException e) {
      return new Vertex(Vectors.constant(slope.length, Double.NaN), Double.POSITIVE_INFINITY);
    }
  }
}
