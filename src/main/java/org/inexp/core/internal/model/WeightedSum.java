package org.inexp.core.internal.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.inexp.core.Subgradient;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.CompensatedSums;
import org.inexp.core.internal.linalg.Require;
import org.inexp.core.internal.saddle.SaddleBuilder;

/**
 * A sum of terms, which share ε equally. Their slopes are added to twice the digits, so that a
 * faint one survives where large ones cancel.
 */
public record WeightedSum(List<Term> terms) implements ConvexFunction {
  /** Affine terms only shift a proximal step, but any other term leaves it unknown. */
  @Override
  public Kind kind() {
    List<Kind> kinds = terms.stream().map(Term::kind).filter(kind -> kind != Kind.AFFINE).toList();
    if (kinds.size() <= 1) {
      return kinds.isEmpty() ? Kind.AFFINE : kinds.get(0);
    }
    return kinds.contains(Kind.PIECEWISE) ? Kind.PIECEWISE : Kind.GENERAL;
  }

  @Override
  public boolean isOpaque() {
    return terms.stream().anyMatch(Term::isOpaque);
  }

  @Override
  public Stream<Design> designs() {
    return terms.stream().flatMap(Term::designs);
  }

  @Override
  public void addCurvatureTo(double[] curvature, double weight) {
    terms.forEach(term -> term.addCurvatureTo(curvature, weight));
  }

  @Override
  public double floor() {
    return terms.stream().mapToDouble(Term::floor).sum();
  }

  /** No term can exceed the sum where none is negative. */
  @Override
  public void confine(Bounds box, double level) {
    if (floor() >= 0) {
      terms.forEach(term -> term.confine(box, level));
    }
  }

  @Override
  public boolean addTo(SaddleBuilder form, double weight) {
    return terms.stream().allMatch(term -> term.addTo(form, weight));
  }

  @Override
  public void addTermsTo(List<Term> flat, double weight) {
    terms.forEach(term -> term.addTermsTo(flat, weight));
  }

  @Override
  public double value(double[] x) {
    double total = 0;
    for (Term term : terms) {
      total += term.value(x);
    }
    return total;
  }

  @Override
  public Answer answer(double[] x, Query query) {
    if (terms.size() == 1) {
      return terms.get(0).answer(x, query);
    }
    Query share =
        Query.of(query.epsilon() / terms.size())
            .withPrecision(query.precise())
            .withExtraCuts(query.extraCutsForEach(terms), Double.NEGATIVE_INFINITY);
    CompensatedSums slope = new CompensatedSums(x.length);
    List<Answer> piecewise = new ArrayList<>();
    double value = 0;
    double magnitude = 0;
    double epsilon = 0;
    for (Term term : terms) {
      Answer part = term.answer(x, share);
      double[] vector = part.subgradient().vector();
      Require.length("A term's subgradient", vector.length, "x", x.length, "entries");
      slope.add(1, vector);
      value += part.value();
      magnitude += Math.abs(part.value()) + part.cancellation();
      epsilon += part.subgradient().epsilon();
      if (!part.extraCuts().isEmpty()) {
        piecewise.add(part);
      }
    }
    // An extra cut of one term, with the main cuts of all the others, is an extra cut of the sum.
    List<Minorant> extraCuts = new ArrayList<>();
    for (Answer part : piecewise) {
      for (Minorant cut : part.extraCuts()) {
        double lower = value - epsilon - part.cut(x).value() + cut.value();
        if (lower > query.floor()) {
          CompensatedSums exchanged = slope.copy();
          exchanged.add(-1, part.subgradient().vector());
          exchanged.add(1, cut.slope());
          extraCuts.add(
              new Minorant(x, lower, exchanged.rounded(), magnitude + epsilon + cut.magnitude()));
        }
      }
    }
    Subgradient s = new Subgradient(slope.rounded(), query.withoutRounding(epsilon));
    double lost = query.precise() && floor() < 0 ? lostInRounding(slope, x) : 0;
    return new Answer(value, s, magnitude - Math.abs(value) + lost, extraCuts);
  }

  /**
   * A faint term may vanish from a slope beside a steep linear one. What it could be worth across x
   * limits the accuracy, however many digits the value has.
   */
  private static double lostInRounding(CompensatedSums slope, double[] x) {
    return IntStream.range(0, x.length)
            .mapToDouble(j -> Math.abs(slope.less(j, slope.get(j)) * x[j]))
            .sum()
        / Rounding.LAST_DIGITS;
  }

  /** The affine terms come first, and shift the point from which the last term steps. */
  @Override
  public Minorant proximalCut(double[] w, double t) {
    if (terms.size() == 1) {
      return terms.get(0).proximalCut(w, t);
    }
    CompensatedSums slope = new CompensatedSums(w.length);
    double value = 0;
    double magnitude = 0;
    for (Term term : terms.stream().sorted(Comparator.comparing(Term::kind)).toList()) {
      Minorant cut = term.proximalCut(Vectors.plus(w, -t, slope.rounded()), t);
      slope.add(1, cut.slope());
      value += cut.at(w);
      magnitude += cut.magnitudeAt(w);
    }
    return new Minorant(w, value, slope.rounded(), magnitude);
  }
}
