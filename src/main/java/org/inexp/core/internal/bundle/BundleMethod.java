package org.inexp.core.internal.bundle;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.inexp.core.Iteration.Event;
import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.Metric;
import org.inexp.core.internal.model.Query;
import org.inexp.core.internal.qp.Capacity;
import org.inexp.core.internal.solve.Bracket;
import org.inexp.core.internal.solve.CheckedConstraints.Repair;
import org.inexp.core.internal.solve.Ending;
import org.inexp.core.internal.solve.InitialCut;
import org.inexp.core.internal.solve.Solve;
import org.inexp.core.internal.solve.TrialPoint;

/** The proximal bundle method with feasible inexact projections. */
public final class BundleMethod {
  /** The descent test: the centre moves when f falls by this share of the prediction. */
  private static final double SERIOUS = 0.1;

  /** How many further cuts an f call may bring. With more, the QP costs more than they save. */
  private static final int EXTRA_CUTS = 20;

  /**
   * At the trial point the model lies the predicted decrease below f(x̂). An extra cut is wanted if
   * it lies less than this share of that below f(x̂), and so improves the model.
   */
  private static final double EXTRA_CUT_DEPTH = 0.9;

  /**
   * While a remedy is left, a stall is so many steps without progress, and two for each variable.
   */
  private static final int LEAST_PATIENCE = 25;

  /**
   * Very far from the start, a bound must come within so many steps, and these for each variable.
   */
  private static final int MOST_FAR_STEPS = 300;

  private static final int STEPS_FOR_A_BOUND = 10;

  /** A loss has collapsed when it falls by this factor. */
  private static final double COLLAPSE = 1e3;

  /** A user's subproblems may bring this many, since theirs are dear. */
  private static final int EXTRA_CUTS_OF_SUBPROBLEMS = 100;

  /**
   * A subproblem may miss its value by this share of the predicted decrease. Its step is then
   * either serious, or its cut raises the model.
   */
  private static final double USABLE_ERROR = 0.25;

  /** So many steps in a row that a subproblem's error has made useless end the run. */
  private static final int MOST_NOISY_STEPS = 8;

  private final Solve solve;
  private final Bracket bracket;
  private final Capacity capacity;
  private final Bundle bundle;
  private final ProximityControl proximity;
  private final StepSearch search;
  private final ProofSearch proof;
  private final ProofProbes probes;
  private final StallDetector progress;

  /** The rounding of f(x̂). A fall that only more rounding explains does not move the centre. */
  private double centerRounding;

  /** The cuts that the last f call brought. */
  private int newCuts = 1;

  private int farSteps;
  private int noisySteps;

  private BundleMethod(Solve solve, Capacity capacity, InitialCut initial) {
    this.solve = solve;
    this.capacity = capacity;
    bracket = solve.bracket();
    search = new StepSearch(solve, capacity, initial);
    bundle = search.bundle();
    proximity = search.proximity();
    proof = search.proof();
    probes = search.probes();
    progress = new StallDetector(bracket);
    centerRounding = initial.first().rounding();
  }

  public static Ending run(Solve solve) {
    return runUntil(solve, () -> false);
  }

  /** Tests the best point of the phase before, and ends at the first that is clearly better. */
  public static Ending confirm(Solve solve) {
    double clearlyBetter = solve.bracket().bestValue() - solve.bracket().tolerance();
    return runUntil(solve, () -> solve.bracket().bestValue() < clearlyBetter);
  }

  /** Iterates to the end, or until the caller has what it needs. */
  public static Ending runUntil(Solve solve, BooleanSupplier enough) {
    return run(solve, Capacity.DEFAULT, enough);
  }

  static Ending run(Solve solve, Capacity capacity, BooleanSupplier enough) {
    InitialCut initial = InitialCut.of(solve);
    return initial
        .ending(solve.bracket())
        .orElseGet(() -> new BundleMethod(solve, capacity, initial).runAndKeep(initial, enough));
  }

  /** However the steps end, the cuts are kept for the result. */
  private Ending runAndKeep(InitialCut initial, BooleanSupplier enough) {
    try {
      return iterate(initial, enough);
    } finally {
      solve.memory().keep(Resumption.save(solve, bundle, proximity));
      if (bracket.certificate().isEmpty()) {
        solve.recovery().suggest(bundle.aggregate().minorant().primal());
      }
    }
  }

  private Ending iterate(InitialCut initial, BooleanSupplier enough) {
    if (search.firstStep().isCompact()
        && !solve.constraints().region().hasSideConstraints()
        && solve.memory().cuts().isEmpty()) {
      // The first step goes all the way to the vertex, which ends a linear problem.
      Repair vertex = solve.constraints().repair(initial.vertex().orElseThrow(), bundle.center());
      solve.jumpTo(vertex.point());
      visitTrialPoint(vertex, bundle.value() - initial.first().cut().at(vertex.point()), 0);
    }
    long passes = 0;
    while (!bracket.isProven()) {
      if (enough.getAsBoolean()) {
        return Ending.stalled(
            "The steps came to rest, but there are better points. The bundle method may reach them.");
      }
      solve.checkIterationLimit();
      int k = solve.trace().index();
      Proposal proposal = search.propose(k, passes);
      passes += proposal.projected().iterations();
      proof.early(search.master(), bundle, k);
      farSteps = solve.objective().hasRunFar() ? farSteps + 1 : 0;
      if (farSteps > MOST_FAR_STEPS + STEPS_FOR_A_BOUND * bundle.center().length) {
        return proof.withoutProof(search.master(), bundle);
      }
      if (noisySteps >= MOST_NOISY_STEPS) {
        proof.byBalance(search.master(), bundle);
        return bracket.isProven() ? Ending.PROVEN : proof.withoutProof(search.master(), bundle);
      }
      Optional<Ending> converged = probes.areFruitless() ? giveUpProbing() : Optional.empty();
      if (converged.isPresent()) {
        return converged.get();
      }
      if (!bracket.isProven() && !hasStopped(k, proposal)) {
        step(proposal);
      } else if (!recover(k)) {
        return bracket.isProven() ? Ending.PROVEN : proof.withoutProof(search.master(), bundle);
      }
    }
    return Ending.PROVEN;
  }

  /** A better balance of the slopes is progress too. */
  private boolean hasStopped(int k, Proposal proposal) {
    if (proof.hasAdvanced()) {
      progress.restart(k);
      probes.countAfresh();
    }
    int patience =
        search.hasRemedy() ? LEAST_PATIENCE + 2 * bundle.center().length : Integer.MAX_VALUE;
    return progress.hasStopped(k, search.gap(proposal), proposal.point(), patience);
  }

  private Optional<Ending> giveUpProbing() {
    probes.countAfresh();
    proof.byBalance(search.master(), bundle);
    return proof.hasAdvanced() ? Optional.empty() : proof.convergence(bundle);
  }

  /**
   * Tries for a proof whatever it costs, and then another master problem. Tells whether to go on.
   */
  private boolean recover(int k) {
    proof.byBalance(search.master(), bundle);
    progress.restart(k);
    return !bracket.isProven() && search.tryRemedy();
  }

  private void step(Proposal proposal) {
    double t = proximity.t();
    Metric metric = bundle.metric();
    double[] trial =
        metric.moved(
            bundle.center(),
            Vectors.scaled(-t, metric.ofSlope(proposal.aggregate().slope())),
            j -> false);
    Repair repair =
        solve
            .constraints()
            .repair(solve.model().blocks().restore(proposal.point()), bundle.center());
    solve
        .trace()
        .close(t, trial, (repair.isMoved() ? proposal.at(repair.point()) : proposal).projected());
    visitTrialPoint(
        repair, proposal.decrease(), search.master().verticesSpentOn(proposal) / newCuts);
    if (search.master().fellShortOfHalfspaces(proposal)) {
      proximity.afterUnfinishedProjection(t);
    }
  }

  /** One f call's extra cuts may take a quarter of the cuts' memory. */
  private int mostExtraCuts() {
    long bytesEach = (long) Double.BYTES * solve.model().dimension();
    return (int)
        Math.min(
            solve.model().objective().isOpaque() ? EXTRA_CUTS_OF_SUBPROBLEMS : EXTRA_CUTS,
            capacity.bytes() / 4 / bytesEach);
  }

  /** Evaluates f at x, adds the cut, and takes a serious or a null step. */
  private void visitTrialPoint(Repair repair, double decrease, int verticesPerCut) {
    double[] x = repair.point();
    boolean repaired = repair.isMoved();
    boolean heldBack =
        proximity.heldBack(bundle.metric().squaredDistance(x, bundle.center()), decrease);
    Query query =
        Query.of(solve.options().mu() * Math.max(0, decrease))
            .withExtraCuts(mostExtraCuts(), bundle.value() - EXTRA_CUT_DEPTH * decrease)
            .withPrecision(bundle.metric().isNarrow())
            .withTolerance(USABLE_ERROR * Math.max(0, Math.min(decrease, bracket.gap())));
    double[] models =
        solve.objective().grouping().size() > 1
            ? bundle.models(x)
            : new double[] {Double.NEGATIVE_INFINITY};
    TrialPoint first = solve.objective().evaluate(x, query);
    TrialPoint found = first;
    double value = found.value();
    double gain = bundle.value() - value;
    boolean serious =
        gain > Math.max(0, found.rounding() - centerRounding) && gain >= SERIOUS * decrease;

    double aboveModel = Math.max(0, decrease - gain - found.error());
    boolean noisy = !serious && found.error() > 0 && aboveModel < USABLE_ERROR * decrease;
    noisySteps = noisy ? noisySteps + 1 : 0;
    if (!serious && found.subgradient().epsilon() > aboveModel / 2) {
      // A cut this far below f might not change the model at all.
      found = solve.objective().subgradient(x, value, aboveModel / 4);
    }
    solve.trace().open(x, value, serious ? Event.SERIOUS_STEP : Event.NULL_STEP);
    solve.trace().subgradient(found.subgradient());
    centerRounding = serious ? found.rounding() : centerRounding;
    adaptLengths(x, value, decrease, serious, repaired);
    bundle.visit(x, first, serious);
    // What a repair has cost is an error of the constraints' model.
    double error = Math.max(bundle.addCuts(found), repaired ? aboveModel : 0);
    repair.cuts().forEach(cut -> bundle.side().add(cut, bundle.center()));
    newCuts = 1 + offerExtraCuts(first, models) + repair.cuts().size();
    if (noisy) {
      // Only a longer step can show more than the error hides.
      if (search.canRaise()) {
        proximity.raise();
      }
    } else if (decrease > 0 && serious) {
      proximity.afterSeriousStep(gain / decrease, heldBack);
    } else if (decrease > 0) {
      proximity.afterNullStep(Math.min(SERIOUS, gain / decrease), error / decrease);
    }
    proximity.afterPasses(verticesPerCut, heldBack);
    if (serious && gain > COLLAPSE * value) {
      search.limitStepToLoss();
    }
  }

  /** Offers those that lie above their groups' floors, and returns how many were taken. */
  private int offerExtraCuts(TrialPoint found, double[] floors) {
    int taken = 0;
    for (int g = 0; g < floors.length; g++) {
      double floor = floors[g];
      taken +=
          bundle.offerCuts(
              g,
              found.parts().get(g).extraCuts().stream()
                  .filter(cut -> cut.value() > floor)
                  .toList());
    }
    return taken;
  }

  /** Lets the steps go farther where f has followed its model, and sizes the probes. */
  private void adaptLengths(
      double[] x, double value, double decrease, boolean serious, boolean repaired) {
    double gain = bundle.value() - value;
    double lastDigits = 4 * Rounding.LAST_DIGITS * Math.abs(value);
    // No gain can exceed the prediction. One that does is rounding, which grows with the distance.
    if ((serious || gain >= decrease / 2 - lastDigits)
        && gain <= 2 * Math.max(0, decrease) + lastDigits) {
      search.firstStep().reach().afterGoodStep(bundle.center(), x);
      search.master().afterGoodStep(bundle.center(), x);
    }
    double step = Vectors.distance(x, bundle.center());
    if (decrease <= bracket.tolerance() && !(serious && gain > lastDigits)) {
      probes.afterProbe(
          step, Math.max(-gain, repaired ? decrease - gain : 0) / bracket.tolerance());
    } else if (serious) {
      probes.afterSeriousStep(step);
    }
  }
}
