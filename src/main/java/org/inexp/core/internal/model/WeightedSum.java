package org.inexp.core.internal.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.inexp.core.Estimate;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.CompactVector;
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
  public boolean hasSubproblem() {
    return terms.stream().anyMatch(Term::hasSubproblem);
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
    return estimate(x, 0).value();
  }

  @Override
  public Estimate estimate(double[] x, double tolerance) {
    double share = tolerance / Math.max(1, opaqueTerms());
    CompensatedSums value = new CompensatedSums(1);
    double error = 0;
    for (Term term : terms) {
      Estimate part = term.estimate(x, share);
      value.add(0, 1, part.value());
      error += part.error();
    }
    return new Estimate(value.get(0), error);
  }

  int opaqueTerms() {
    return (int) terms.stream().filter(Term::isOpaque).count();
  }

  @Override
  public Answer answer(double[] x, Query query) {
    if (terms.size() == 1) {
      return terms.get(0).answer(x, query);
    }
    Query share =
        Query.of(query.epsilon() / terms.size())
            .withPrecision(query.precise())
            .withTolerance(query.tolerance() / Math.max(1, opaqueTerms()))
            .withExtraCuts(query.extraCutsForEach(terms), Double.NEGATIVE_INFINITY);
    return sum(x, query, terms.size(), k -> terms.get(k).answer(x, share));
  }

  /** Adds up the answers of its terms, or of groups of them. It asks for one after another. */
  Answer sum(double[] x, Query query, int count, IntFunction<Answer> parts) {
    CompensatedSums slope = new CompensatedSums(x.length);
    CompensatedSums total = new CompensatedSums(1);
    Map<Integer, Answer> piecewise = new TreeMap<>();
    List<Primal> primals = new ArrayList<>();
    double magnitude = 0;
    double epsilon = 0;
    double error = 0;
    for (int k = 0; k < count; k++) {
      Answer part = parts.apply(k);
      Require.length("A term's subgradient", part.slope().length(), "x", x.length, "entries");
      part.slope().addTo(slope, 1);
      total.add(0, 1, part.value());
      magnitude += Math.abs(part.value()) + part.cancellation();
      epsilon += part.epsilon();
      error += part.error();
      primals.add(part.primal());
      if (query.extraCuts() > 0 && !part.extraCuts().isEmpty()) {
        piecewise.put(k, part);
      }
    }
    double value = total.get(0);
    // An extra cut of one term, with the main cuts of all the others, is an extra cut of the sum.
    List<Minorant> extraCuts = new ArrayList<>();
    for (Map.Entry<Integer, Answer> entry : piecewise.entrySet()) {
      Answer part = entry.getValue();
      for (Minorant cut : part.extraCuts()) {
        double lower = value - epsilon - (part.value() - part.epsilon()) + cut.value();
        if (lower > query.floor()) {
          Require.length("A term's subgradient", cut.slope().length, "x", x.length, "entries");
          CompensatedSums exchanged = slope.copy();
          part.slope().addTo(exchanged, -1);
          exchanged.add(1, cut.slope());
          List<Primal> solutions = new ArrayList<>(primals);
          solutions.set(entry.getKey(), cut.primal());
          extraCuts.add(
              new Minorant(
                  x,
                  lower,
                  exchanged.rounded(),
                  magnitude + epsilon + cut.magnitude(),
                  Primal.joined(solutions)));
        }
      }
    }
    double lost = query.precise() && floor() < 0 ? lostInRounding(slope, x) : 0;
    return new Answer(
        value,
        error,
        CompactVector.wrap(slope.rounded()),
        query.withoutRounding(epsilon),
        Primal.joined(primals),
        Math.max(0, magnitude - Math.abs(value)) + lost,
        extraCuts);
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
