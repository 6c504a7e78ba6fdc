package org.inexp.core.internal.solve;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.inexp.core.Estimate;
import org.inexp.core.ProblemException;
import org.inexp.core.Subgradient;
import org.inexp.core.internal.Checkpoint;
import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.Show;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.model.Answer;
import org.inexp.core.internal.model.ConvexFunction;
import org.inexp.core.internal.model.FeasibleRegion;
import org.inexp.core.internal.model.Minorant;
import org.inexp.core.internal.model.Query;

/** One curved side constraint as a phase sees it: g(x) − level ≤ 0, with its answers checked. */
public final class CheckedCeiling {
  /** How many further cuts one call may bring. */
  private static final int EXTRA_CUTS = 10;

  /** New answers are held against so many earlier ones. */
  private static final int RECENT = 4;

  /** The share of their terms by which two answers must disagree. */
  private static final double MARGIN = 1e-9;

  /**
   * What the constraint says at a point.
   *
   * @param excess g(x) − level; infinite outside the domain of g, where there are no cuts
   * @param terms the size of the terms in that
   * @param allowance the excess that passes where the constraint has no interior
   * @param cuts cuts of g − level, that of the subgradient first
   */
  public record Reading(
      double[] x, double excess, double terms, double allowance, List<Minorant> cuts) {}

  private final FeasibleRegion.Curved curved;
  private final Deque<Reading> recent = new ArrayDeque<>();
  private double largest;

  CheckedCeiling(FeasibleRegion.Curved curved) {
    this.curved = curved;
  }

  public FeasibleRegion.Curved curved() {
    return curved;
  }

  public Reading at(double[] x) {
    for (Reading known : recent) {
      if (Arrays.equals(known.x, x)) {
        return known;
      }
    }
    Checkpoint.pass();
    Optional<Answer> defined = named(() -> answer(x));
    if (defined.isEmpty()) {
      return new Reading(x, Double.POSITIVE_INFINITY, 0, 0, List.of());
    }
    Answer answer = defined.get();
    double level = curved.level();
    List<Minorant> cuts =
        Stream.concat(Stream.of(answer.cut(x)), answer.extraCuts().stream())
            .map(
                cut ->
                    new Minorant(
                        cut.anchor(),
                        cut.value() - level,
                        cut.slope(),
                        cut.magnitude() + Math.abs(level)))
            .toList();
    double terms =
        Math.abs(level) + answer.cancellation() + Vectors.absoluteDot(cuts.get(0).slope(), x);
    // Beside a timestamp, even a tiny share of the terms can be all of the level.
    double allowance = Rounding.TOLERANCE * Math.abs(level) + Rounding.INNER_PRODUCT * terms;
    Reading reading = new Reading(x, answer.value() - level, terms, allowance, cuts);
    remember(reading);
    return reading;
  }

  /** The catalogue's refusals do not say whose they are. */
  private <T> T named(Supplier<T> work) {
    try {
      return work.get();
    } catch (ProblemException fault) {
      throw curved.g().isOpaque()
          ? fault
          : new ProblemException(
              curved.statement().subject() + " is refused. " + fault.getMessage(), fault);
    }
  }

  /** A user's function is not asked for a subgradient where it has no value. */
  private Optional<Answer> answer(double[] x) {
    ConvexFunction g = curved.g();
    Query query = Query.of(0).withExtraCuts(EXTRA_CUTS, curved.level());
    if (g.isOpaque()) {
      Estimate value = g.estimate(x, 0);
      if (!Double.isFinite(value.value())) {
        return Optional.empty();
      }
      query = query.withKnown(value);
    }
    Answer answer = g.answer(x, query);
    if (!g.isOpaque()
        && Rounding.LAST_DIGITS * answer.cancellation()
            > Rounding.TOLERANCE * Math.abs(answer.value())) {
      answer = g.answer(x, query.withPrecision(true));
    }
    if (answer.error() > 0) {
      throw Show.fault(
          "%s must return an exact value, but reported the error %s.",
          curved.statement().subject(), answer.error());
    }
    Subgradient s = answer.subgradient();
    if (s.vector().length != x.length || s.epsilon() != 0) {
      throw Show.fault(
          "%s must return an exact subgradient of %s numbers, but gave %s with epsilon = %s.",
          curved.statement().subject(), x.length, s.vector().length, s.epsilon());
    }
    return Double.isFinite(answer.value() + Vectors.maxAbs(s.vector()))
        ? Optional.of(answer)
        : Optional.empty();
  }

  private void remember(Reading reading) {
    largest = Math.max(largest, Math.abs(reading.excess));
    for (Reading other : recent) {
      check(reading.cuts.get(0), other);
      check(other.cuts.get(0), reading);
    }
    if (recent.size() == RECENT) {
      recent.removeFirst();
    }
    recent.addLast(reading);
  }

  /** Fails if a cut lies above the function at a point. */
  void check(Minorant cut, Reading at) {
    double terms =
        cut.magnitudeAt(at.x) + at.terms + Vectors.absoluteDot(cut.slope(), cut.anchor());
    if (cut.at(at.x) - at.excess > MARGIN * (terms + Math.abs(at.excess) + largest)) {
      int sign = curved.statement().sign();
      throw Show.fault(
          "%s is not convex, or its subgradient is wrong: by the subgradient at %s, its value at %s is at %s %s, but it is %s.",
          curved.statement().subject(),
          cut.anchor(),
          at.x,
          sign > 0 ? "least" : "most",
          sign * (cut.at(at.x) + curved.level()),
          sign * (at.excess + curved.level()));
    }
  }
}
