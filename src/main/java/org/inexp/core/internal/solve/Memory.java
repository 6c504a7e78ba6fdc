package org.inexp.core.internal.solve;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.inexp.core.Problem;
import org.inexp.core.Status;
import org.inexp.core.internal.certificate.Certificate;
import org.inexp.core.internal.certificate.Relaxation;
import org.inexp.core.internal.linalg.CompactVector;
import org.inexp.core.internal.model.Blocks;
import org.inexp.core.internal.model.FeasibleRegion;
import org.inexp.core.internal.model.Polyhedron;
import org.inexp.core.internal.model.StructuredSet;
import org.inexp.core.internal.warm.KnownVertices;
import org.inexp.core.internal.warm.Learnt;
import org.inexp.core.internal.warm.Lessons;
import org.jspecify.annotations.Nullable;

/** What a solve takes over from the one that it goes on from, and what it leaves for the next. */
public final class Memory {
  /** Two values of f at one point differ by more than rounding beyond this share. */
  private static final double SAME_VALUE = 1e-9;

  private final Solve solve;
  private final @Nullable Learnt earlier;
  private final KnownVertices vertices;
  private final boolean hasSameRegion;

  /** The earlier lessons, unless they are of another f. */
  private @Nullable Lessons ofObjective;

  private boolean isConfirmed;
  private Lessons.@Nullable Cuts ownCuts;
  private Lessons.@Nullable Steps ownSteps;

  /** Starts from the problem's warm start, if it has one. */
  Memory(Solve solve) {
    this.solve = solve;
    Problem problem = solve.problem();
    earlier = problem.warmStart().orElse(null) instanceof Learnt learnt ? learnt : null;
    vertices =
        new KnownVertices(
            solve.model().blocks().list().stream().anyMatch(Memory::isKnownByVertices));
    hasSameRegion = earlier != null && earlier.isOfRegion(problem);
    if (earlier != null
        && earlier.isOfObjective(problem)
        && earlier.lessons().factor() == solve.model().reported(1)) {
      ofObjective = earlier.lessons();
    }
    if (earlier != null && hasSameRegion) {
      earlier.lessons().vertices().forEach(vertices::add);
    }
  }

  /** Starts empty, for an auxiliary solve over the same set. */
  Memory(Solve solve, Memory outer) {
    this.solve = solve;
    earlier = null;
    vertices = outer.vertices;
    hasSameRegion = false;
  }

  /** The vertices of a box, a simplex or a curved set cost nothing, or mean nothing. */
  private static boolean isKnownByVertices(Blocks.Block block) {
    return block.set() instanceof Polyhedron polyhedron
        ? polyhedron.inequalities().a().rows() > 0
        : !(block.set() instanceof StructuredSet);
  }

  KnownVertices vertices() {
    return vertices;
  }

  /** Tells whether the start is the best point of a solve with the same set and constraints. */
  public boolean hasSameRegion() {
    return hasSameRegion;
  }

  /** Holds the first value of f against the earlier one, and then offers the earlier proof. */
  public void confirm(TrialPoint first) {
    if (isConfirmed || earlier == null || ofObjective == null) {
      return;
    }
    isConfirmed = true;
    double rise = first.value() - ofObjective.value();
    double margin = SAME_VALUE * first.cut().magnitude() + solve.bracket().tolerance() / 16;
    if (Arrays.equals(first.cut().anchor(), earlier.point())
        && (rise > first.error() + margin || -rise > ofObjective.error() + margin)) {
      ofObjective = null;
      solve.notice(
          "The objective no longer has the same value at the earlier best point, so the earlier cuts are not used.");
    } else {
      solve.objective().beganAt(ofObjective.origin());
    }
    proof().ifPresent(solve.prover()::proveAgain);
  }

  private Optional<Lessons.Proof> proof() {
    return Optional.ofNullable(ofObjective).filter(this::hasSameConditions).map(Lessons::proof);
  }

  /** Options decide whether a set's inequalities count among the constraints. */
  private boolean hasSameConditions(Lessons lessons) {
    return hasSameRegion && lessons.conditions().equals(conditions());
  }

  private List<Integer> conditions() {
    FeasibleRegion region = solve.constraints().region();
    return List.of(region.a().rows(), region.curved().size());
  }

  /** Returns the f calls of this solve, and of those behind a proof that it has taken over. */
  long calls() {
    return solve.objective().calls()
        + (ofObjective != null && proof().isPresent() ? ofObjective.calls() : 0);
  }

  boolean recallsClosedGap() {
    Lessons lessons = ofObjective;
    return lessons != null
        && proof()
            .filter(
                proof ->
                    lessons.value() - proof.bound() <= solve.bracket().tolerance(lessons.value()))
            .isPresent();
  }

  /** Returns the earlier cuts that still hold. */
  public Optional<Lessons.Cuts> cuts() {
    Lessons lessons = ofObjective;
    return lessons == null || !isConfirmed
        ? Optional.empty()
        : Optional.ofNullable(lessons.cuts())
            .filter(cuts -> cuts.grouping().equals(solve.objective().grouping().outline()))
            .map(cuts -> hasSameConditions(lessons) ? cuts : cuts.withoutConstraints());
  }

  /** Returns where the same step rule had got to on the same problem. */
  public Optional<Lessons.Steps> steps(String rule) {
    return Optional.ofNullable(ofObjective)
        .filter(this::hasSameConditions)
        .map(Lessons::steps)
        .filter(steps -> steps.rule().equals(rule));
  }

  /** Returns the earlier vertices that still hold, the most useful first. */
  public List<CompactVector> earlierVertices() {
    return earlier != null && hasSameRegion ? earlier.usefulVertices() : List.of();
  }

  /** Keeps the bundle's cuts for the next solve. */
  public void keep(Lessons.Cuts cuts) {
    ownCuts = cuts;
  }

  public void keep(Lessons.Steps steps) {
    ownSteps = steps;
  }

  /**
   * Returns all that is worth going on from, once the solve has ended with this point. Where
   * rounding has kept it from a proof, the next solve gets no cuts: it would close the gap without
   * seeing why not.
   */
  Learnt learnt(double[] point, Status status) {
    Bracket bracket = solve.bracket();
    boolean isSound =
        !bracket.roundingExceedsTolerance() && (status == Status.OPTIMAL || !bracket.isProven());
    Lessons lessons =
        new Lessons(
            solve.model().reported(1),
            bracket.bestValue(),
            solve.objective().errorOfBest(),
            calls(),
            solve.objective().origin(),
            conditions(),
            bracket.certificate().filter(any -> isSound).map(Memory::saved).orElse(null),
            Optional.ofNullable(ownCuts).or(this::cuts).filter(any -> isSound).orElse(null),
            isSound ? ownSteps : null,
            vertices.list(),
            ownStart());
    return Learnt.of(solve.problem(), point, lessons);
  }

  private double[] ownStart() {
    if (solve.problem().warmStart().isPresent()) {
      return earlier != null && hasSameRegion ? earlier.lessons().start() : new double[0];
    }
    return solve.problem().start().isPresent() && !vertices.list().isEmpty()
        ? solve.set().start()
        : new double[0];
  }

  private static Lessons.Proof saved(Certificate certificate) {
    return new Lessons.Proof(
        certificate.aggregate().minorant(),
        certificate.aggregate().prices(),
        certificate.bounding() instanceof Relaxation relaxation
            ? relaxation.valueAtAnchor()
            : Double.NaN,
        certificate.bound());
  }
}
