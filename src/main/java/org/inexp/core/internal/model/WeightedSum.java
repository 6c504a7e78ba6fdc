package org.inexp.core.internal.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.inexp.core.Subgradient;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.Require;

/** A sum of terms, none of which is a sum, in the order of their kinds. They share ε equally. */
public record WeightedSum(List<Term> terms) implements ConvexFunction {
  private static final Term ZERO = new Term(0, new WeightedSum(List.of()));

  public static ConvexFunction of(List<Term> terms) {
    return terms.size() == 1 ? terms.get(0) : flattened(terms);
  }

  static WeightedSum flattened(List<Term> nested) {
    List<Term> flat =
        nested.stream()
            .flatMap(term -> term.terms(1))
            .sorted(Comparator.comparing(Term::kind))
            .toList();
    return new WeightedSum(flat.isEmpty() ? List.of(ZERO) : flat);
  }

  /** Affine terms only shift a proximal step, but any other term leaves it unknown. */
  @Override
  public Kind kind() {
    Kind last = last().kind();
    return last == Kind.PROXIMAL && count(Kind.PROXIMAL) > 1 ? Kind.GENERAL : last;
  }

  @Override
  public boolean isOpaque() {
    return terms.stream().anyMatch(Term::isOpaque);
  }

  @Override
  public Stream<Term> terms(double weight) {
    return terms.stream().flatMap(term -> term.terms(weight));
  }

  @Override
  public double value(double[] x) {
    double total = 0;
    for (Term term : terms) {
      total += term.value(x);
    }
    return total;
  }

  /** An extra cut of one term, with the main cuts of all the others, is an extra cut of the sum. */
  @Override
  public Answer answer(double[] x, Query query) {
    if (terms.size() == 1) {
      return last().answer(x, query);
    }
    int extraCuts = query.extraCuts() / Math.max(1, count(Kind.PIECEWISE));
    Answer sum = Answer.exact(0, new double[x.length], 0);
    for (int k = 0; k < terms.size(); k++) {
      // Only the last term can know how far below the floor its pieces would take the sum.
      double floor = k == terms.size() - 1 ? query.floor() - sum.value() : Double.NEGATIVE_INFINITY;
      Query share = Query.of(query.epsilon() / terms.size()).withExtraCuts(extraCuts, floor);
      sum = add(sum, terms.get(k).answer(x, share), x, query);
    }
    return new Answer(
        sum.value(), sum.subgradient(), sum.cancellation(), Answer.highest(sum.extraCuts(), query));
  }

  /** Adds a term's answer. The sum's subgradient is overwritten. */
  private static Answer add(Answer sum, Answer part, double[] x, Query query) {
    double[] slope = sum.subgradient().vector();
    Require.length(
        "A term's subgradient", part.subgradient().vector().length, "x", x.length, "entries");
    List<Minorant> extraCuts = new ArrayList<>();
    sum.extraCuts().forEach(cut -> extraCuts.add(cut.plus(part.cut(x))));
    part.extraCuts().forEach(cut -> extraCuts.add(cut.plus(sum.cut(x))));
    Vectors.addTo(slope, 1, part.subgradient().vector());
    double value = sum.value() + part.value();
    double epsilon =
        query.withoutRounding(sum.subgradient().epsilon() + part.subgradient().epsilon());
    double cancelled = Math.abs(sum.value()) + Math.abs(part.value()) - Math.abs(value);
    return new Answer(
        value,
        new Subgradient(slope, epsilon),
        sum.cancellation() + part.cancellation() + cancelled,
        extraCuts);
  }

  @Override
  public Minorant proximalCut(double[] w, double t) {
    Minorant sum = terms.get(0).proximalCut(w, t);
    for (Term term : terms.subList(1, terms.size())) {
      sum = sum.plus(term.proximalCut(Vectors.plus(w, -t, sum.slope()), t));
    }
    return sum;
  }

  private Term last() {
    return terms.get(terms.size() - 1);
  }

  private int count(Kind kind) {
    return (int) terms.stream().filter(term -> term.kind() == kind).count();
  }
}
