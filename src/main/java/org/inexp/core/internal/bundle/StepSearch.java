package org.inexp.core.internal.bundle;

import java.util.Optional;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.Metric;
import org.inexp.core.internal.lp.UnboundedDirectionException;
import org.inexp.core.internal.qp.Capacity;
import org.inexp.core.internal.solve.InitialCut;
import org.inexp.core.internal.solve.PhaseKind;
import org.inexp.core.internal.solve.Solve;
import org.inexp.core.internal.warm.Lessons;

/**
 * Finds the next step: it solves the master problem, and changes t until the step is worth taking.
 */
final class StepSearch {
  private final Solve solve;
  private final Bundle bundle;
  private final MasterChoice masters;
  private final FirstStep firstStep;
  private final ProofSearch proof;
  private final ProofProbes probes;
  private final ProximityControl proximity;
  private final KnownTerms knownTerms;
  private MasterProblem master;

  StepSearch(Solve solve, Capacity capacity, InitialCut initial) {
    this.solve = solve;
    MetricChoice metrics = new MetricChoice(solve);
    firstStep = FirstStep.of(solve, initial, metrics);
    masters = new MasterChoice(solve, capacity, initial, metrics, firstStep);
    master = masters.first();
    bundle = new Bundle(solve, master, capacity, initial.first());
    proximity =
        new ProximityControl(
            firstStep.length(),
            firstStep.length() / bundle.latestSlopeNorm(),
            solve.objective().grouping().size() > 1);
    proof = new ProofSearch(solve, metrics, firstStep.isCompact());
    probes = new ProofProbes(firstStep.reach());
    knownTerms = new KnownTerms(solve);
    solve.memory().cuts().ifPresent(this::resume);
    Resumption.restoreVertices(solve, master, bundle.center());
  }

  private void resume(Lessons.Cuts earlier) {
    Resumption.restoreCuts(earlier, bundle);
    masters.reviewed(bundle, false).ifPresent(this::changeTo);
    proximity.resume(earlier.decrease(), bundle.typicalSlopeNorm(), earlier.streak());
  }

  Bundle bundle() {
    return bundle;
  }

  MasterProblem master() {
    return master;
  }

  FirstStep firstStep() {
    return firstStep;
  }

  ProofSearch proof() {
    return proof;
  }

  ProofProbes probes() {
    return probes;
  }

  ProximityControl proximity() {
    return proximity;
  }

  /** Returns the step from iteration k, after so many passes in all, and looks for a proof. */
  Proposal propose(int k, long passesSoFar) {
    masters
        .review(bundle, k)
        .or(() -> master.successor(bundle.center(), k, passesSoFar))
        .ifPresent(this::changeTo);
    boolean lowered = false;
    boolean raised = false;
    for (int passes = 0; ; ) {
      Proposal proposal = solveMaster(passes);
      for (int round = 0;
          round < KnownTerms.MOST_ROUNDS && knownTerms.refine(bundle, proposal);
          round++) {
        proposal = solveMaster(proposal.projected().iterations());
      }
      passes = proposal.projected().iterations();
      proof.byOracle(master, bundle, proposal);
      if (solve.bracket().isProven()) {
        return proposal;
      }
      double step = Vectors.distance(proposal.point(), bundle.center());
      boolean worthwhile =
          proposal.largestDecrease() >= proof.worthwhileDecrease(master, bundle.value());
      boolean tooLong =
          firstStep.reach().isExceeded(bundle.center(), proposal.point())
              || (!worthwhile && probes.isTooLong(step));
      if (tooLong && proximity.lower(bundle.slopeNorm())) {
        lowered = true;
        continue;
      }
      boolean isLast = worthwhile || lowered || probes.isLongEnough(step) || !canRaise();
      boolean nearTheEnd = proposal.largestDecrease() <= solve.bracket().tolerance();
      if (proof.needsBalance(master) ? nearTheEnd && (isLast || !raised) : isLast && !worthwhile) {
        proof.ifPromising(master, bundle, length(proposal) / proximity.t());
      }
      if (isLast || solve.bracket().isProven()) {
        return proposal;
      }
      proximity.raise();
      raised = true;
    }
  }

  boolean canRaise() {
    return proximity.canRaise(
        bundle.slopeNorm(),
        bundle.metric().length(bundle.center()),
        proof.needsBalance(master) && !bundle.isOverHull());
  }

  private double length(Proposal proposal) {
    return Math.sqrt(bundle.metric().squaredDistance(proposal.point(), bundle.center()));
  }

  /** Returns the proven gap, or else how far f may fall across the problem by the QP's slope. */
  double gap(Proposal proposal) {
    return proof.needsBalance(master)
        ? proposal.largestDecrease() + proximity.fallOverExtent(length(proposal))
        : solve.bracket().gap();
  }

  /** An unbounded polytope may leave the hull without a vertex. Its rows serve then. */
  private Proposal solveMaster(int passes) {
    try {
      solve.trace().begin(PhaseKind.BUNDLE, master.projection());
      return master.solve(bundle, proximity.t(), passes);
    } catch (UnboundedDirectionException e) {
      if (!bundle.isOverHull()) {
        throw e;
      }
      changeTo(masters.outer(bundle, bundle.metric()));
      return solveMaster(passes);
    }
  }

  boolean hasRemedy() {
    return masters.hasRemedy();
  }

  /** Changes to another master problem after a stall, or returns false if none is left. */
  boolean tryRemedy() {
    Optional<MasterProblem> remedy = masters.remedy(bundle);
    if (remedy.isPresent()) {
      changeTo(remedy.get());
      proximity.afterStall(bundle.slopeNorm(), solve.bracket().tolerance());
    }
    return remedy.isPresent();
  }

  private void changeTo(MasterProblem successor) {
    double before = bundle.slopeNorm();
    Metric metric = bundle.metric();
    master = successor;
    bundle.moveTo(successor);
    proximity.convert(bundle.slopeNorm() / before);
    if (!bundle.metric().equals(metric)) {
      limitStepToLoss();
    }
  }

  /**
   * A loss cannot fall below 0. A step that was sized for a far larger one would long overshoot.
   */
  void limitStepToLoss() {
    if (!firstStep.isCompact() && solve.model().objective().floor() >= 0) {
      proximity.limit(bundle.value(), bundle.latestSlopeNorm());
    }
  }
}
