package org.inexp.core.internal.bundle;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.inexp.core.internal.Show;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.certificate.Cancellation;
import org.inexp.core.internal.linalg.Norms;
import org.inexp.core.internal.qp.Row;
import org.inexp.core.internal.solve.Bracket;
import org.inexp.core.internal.solve.Ending;
import org.inexp.core.internal.solve.Solve;
import org.jspecify.annotations.Nullable;

/**
 * Offers the QP's multipliers to the prover. Where the set has an LO oracle, one call of it gives a
 * bound. Where it has none, or is huge, the cuts' slopes must be balanced first, which costs more.
 */
final class ProofSearch {
  /** A proof is spared where it could neither close the gap nor narrow it by this share. */
  private static final double WORTH_A_PROOF = 0.1;

  /** A step that promises less than this share of the gap is too short to close it. */
  private static final double WORTH_A_STEP = 1e-3;

  /**
   * The multiplications that balancing may take in each iteration: for each entry of a row, and
   * besides.
   */
  private static final long WORK_FOR_EACH_ENTRY = 20;

  private static final long FURTHER_WORK = 300_000;

  /**
   * It takes n + 1 cuts to surround a point, and a call brings one for each group. But a distance
   * or a ridge term gives a bound sooner.
   */
  private static final int LATEST_FIRST_ATTEMPT = 50;

  /** A slope that has shrunk by this factor is worth an attempt, whatever it costs. */
  private static final double SHRUNK = 1e4;

  /**
   * Without a proof, a slope under this share of its terms is taken for rounding inside the oracle.
   */
  private static final double NOISE = 1e-13;

  /** It must also rule out a better point within this multiple of each variable's size. */
  private static final double REGION = 100;

  private final Solve solve;
  private final Bracket bracket;
  private final MetricChoice metrics;
  private final boolean gapLeads;
  private Cancellation.@Nullable Balance latest;
  private double[] balancedAt = new double[0];
  private double valueThere;
  private double leastImbalance = 1;
  private double slopeNormAtBalance = Double.POSITIVE_INFINITY;
  private long credit;
  private int nextEarlyBound;

  /** The gap leads the steps only where the set is no wider than the problem. */
  ProofSearch(Solve solve, MetricChoice metrics, boolean gapLeads) {
    this.solve = solve;
    this.metrics = metrics;
    this.gapLeads = gapLeads;
    bracket = solve.bracket();
    nextEarlyBound =
        Math.min(
            solve.model().dimension() / solve.objective().grouping().size() + 1,
            LATEST_FIRST_ATTEMPT);
  }

  private boolean usesOracle(MasterProblem master) {
    return solve.set().hasOracle()
        && (master.isOverHull() || solve.constraints().region().setRows() == 0);
  }

  /** Tells whether bounds come only from balancing. */
  boolean needsBalance(MasterProblem master) {
    return !gapLeads || !usesOracle(master);
  }

  /** Calls the LO oracle for a bound, if there is one and the call may help. */
  void byOracle(MasterProblem master, Bundle bundle, Proposal proposal) {
    double gap = bracket.gap();
    double useful = bracket.bound() + Math.min(WORTH_A_PROOF * gap, gap - bracket.tolerance());
    if (usesOracle(master) && (Double.isInfinite(gap) || proposal.boundCeiling() >= useful)) {
      solve
          .prover()
          .prove(bundle.aggregate())
          .ifPresent(vertex -> master.noteVertex(bundle.center(), vertex));
    }
  }

  /** Earns an iteration's work, and tries for a bound now and then, long before the end. */
  void early(MasterProblem master, Bundle bundle, int k) {
    credit += FURTHER_WORK + WORK_FOR_EACH_ENTRY * bundle.rows().size() * bundle.center().length;
    if (k >= nextEarlyBound && needsBalance(master)) {
      nextEarlyBound = k + k / 4 + 1;
      ifPromising(master, bundle, Double.POSITIVE_INFINITY);
    }
  }

  /**
   * Balances if the work has been earned, or the QP's slope has shrunk a long way since last time.
   */
  void ifPromising(MasterProblem master, Bundle bundle, double slopeNorm) {
    if (credit >= 0 || slopeNorm < slopeNormAtBalance / SHRUNK) {
      slopeNormAtBalance = Math.min(slopeNormAtBalance, slopeNorm);
      byBalance(master, bundle);
    }
  }

  void byBalance(MasterProblem master, Bundle bundle) {
    if (bracket.isProven() || (master.isOverHull() && solve.constraints().region().setRows() > 0)) {
      return;
    }
    List<Row> rows =
        Stream.<Row>concat(bundle.rows().stream(), master.halfspacesForProofs().stream()).toList();
    balancedAt = bundle.center();
    valueThere = bundle.value();
    latest =
        solve
            .prover()
            .proveByBalance(
                balancedAt, valueThere, rows, Row.weights(rows), metrics.noise(balancedAt));
    credit -= latest.work();
  }

  /** Tells whether the slope has shrunk beside its terms since the last time that it was asked. */
  boolean hasAdvanced() {
    if (latest == null || latest.imbalance() == 0 || !(latest.imbalance() < leastImbalance / 2)) {
      return false;
    }
    leastImbalance = latest.imbalance();
    return true;
  }

  /** Returns the least predicted decrease from f(x̂) that is worth an f call. */
  double worthwhileDecrease(MasterProblem master, double objective) {
    double negligible = Math.max(bracket.tolerance() / 4, 4 * Math.ulp(objective));
    return needsBalance(master) ? negligible : Math.max(negligible, WORTH_A_STEP * bracket.gap());
  }

  /** Returns how far the open slope may lower the last balance before the gap is too wide; or 0. */
  private double spare() {
    Cancellation.Balance last = latest;
    return last == null
            || last.imbalance() == 0
            || solve.set().hasOracle()
            || bracket.roundingExceedsTolerance()
        ? 0
        : solve.prover().boundNearby(last, balancedAt, valueThere)
            - (bracket.bestValue() - bracket.tolerance());
  }

  /**
   * Ends a run whose last balance rules out a wide region, and whose open slope is noise beside the
   * slopes that each variable has had on both sides of 0.
   */
  Optional<Ending> convergence(Bundle bundle) {
    double spare = spare();
    if (latest == null || !(spare > 0)) {
      return Optional.empty();
    }
    double[] open = latest.open();
    double[] rise = new double[open.length];
    double[] fall = new double[open.length];
    for (Row cut : bundle.cuts()) {
      double[] slope = cut.slope();
      Arrays.setAll(rise, j -> Math.max(rise[j], slope[j]));
      Arrays.setAll(fall, j -> Math.max(fall[j], -slope[j]));
    }
    boolean isNoise =
        latest.imbalance() <= NOISE
            || IntStream.range(0, open.length)
                .allMatch(j -> Math.abs(open[j]) <= NOISE * Math.min(rise[j], fall[j]));
    double[] sizes = Arrays.stream(balancedAt).map(entry -> 1 + Math.abs(entry)).toArray();
    double radius = Math.min(Double.MAX_VALUE, spare / Norms.norm(1, open));
    return isNoise && spare >= REGION * Vectors.absoluteDot(open, sizes)
        ? Optional.of(
            Ending.converged(
                Show.format(
                    "No point within %s of x in every variable is better by more than the tolerance. The slope that is left looks like rounding, but there is no proof.",
                    Show.rounded(0.95 * radius))))
        : Optional.empty();
  }

  /** Says how far a run has come that makes no more progress. */
  Ending withoutProof(MasterProblem master, Bundle bundle) {
    if (solve.objective().hasRunFar()) {
      return Ending.RAN_FAR;
    }
    if (bracket.roundingExceedsTolerance()) {
      return Ending.ROUNDED_VALUE;
    }
    if (!Double.isFinite(bracket.bound()) && spare() > 0) {
      return convergence(bundle)
          .orElse(
              Ending.stalled(
                  "No more progress: no better point is near, but a faint slope is left, which may lead to one far away. Check that the subgradient is accurate."));
    }
    return Ending.stalled(
        master.isOverCapacity()
            ? "No more progress: the solution mixes more vertices than are kept. Use an exact projection, if the set has one, or loosen tol."
            : "No more progress: rounding or an inexact oracle keeps the gap above the tolerance. Loosen tol or abs-tol.");
  }
}
