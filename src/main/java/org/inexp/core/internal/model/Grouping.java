package org.inexp.core.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The terms of the objective, in groups that each get a cutting-plane model. A sum of models is far
 * closer to f than a model of the sum. The user's functions stay in their order, and apart from the
 * catalogue's.
 */
public record Grouping(WeightedSum whole, List<WeightedSum> groups) {
  /** Each group is a row of the QP, and brings a cut with each call. */
  private static final int MOST_GROUPS = 64;

  /** The QP's factorisation is dense, so long cuts allow fewer groups. */
  private static final int MOST_ENTRIES = 1 << 20;

  /** The answer of the whole sum, and that of each group. */
  public record Answers(Answer whole, List<Answer> groups) {
    /** Charges terms that have cancelled somewhere to the first group, which is in every proof. */
    public Answers blurredBy(double cancellation) {
      List<Answer> charged = new ArrayList<>(groups);
      charged.set(0, groups.get(0).blurredBy(cancellation));
      return new Answers(whole.blurredBy(cancellation), charged);
    }
  }

  public static Grouping undivided(WeightedSum f) {
    return new Grouping(f, List.of(f));
  }

  /** Groups neighbouring terms where there are many, since those are often alike. */
  public static Grouping of(WeightedSum f, int dimension) {
    List<Term> affine =
        f.terms().stream().filter(term -> term.kind() == ConvexFunction.Kind.AFFINE).toList();
    List<Term> opaque = f.terms().stream().filter(Term::isOpaque).toList();
    List<Term> known =
        f.terms().stream()
            .filter(term -> !term.isOpaque() && term.kind() != ConvexFunction.Kind.AFFINE)
            .toList();
    int most = Math.min(MOST_GROUPS, MOST_ENTRIES / dimension);

    if (opaque.size() + known.size() < 2 || most < 2) {
      return undivided(f);
    }
    List<WeightedSum> groups =
        new ArrayList<>(split(known, Math.max(most / 2, most - opaque.size())));
    groups.addAll(split(opaque, most - groups.size()));
    groups.addAll(split(affine, 1));
    return new Grouping(f, List.copyOf(groups));
  }

  private static List<WeightedSum> split(List<Term> terms, int most) {
    long size = terms.size();
    int count = Math.min(terms.size(), most);
    return IntStream.range(0, count)
        .mapToObj(
            g ->
                new WeightedSum(
                    terms.subList((int) (g * size / count), (int) ((g + 1) * size / count))))
        .toList();
  }

  public int size() {
    return groups.size();
  }

  /** Asks each group once. Extra cuts stay with their groups. */
  public Answers answer(double[] x, Query query) {
    if (size() == 1) {
      Answer answer = whole.answer(x, query);
      return new Answers(answer, List.of(answer));
    }
    int piecewise =
        (int)
            groups.stream().filter(group -> group.kind() == ConvexFunction.Kind.PIECEWISE).count();
    int extraCuts = query.extraCuts() / Math.max(1, piecewise);
    double tolerance = query.tolerance() / Math.max(1, whole.opaqueTerms());
    List<Answer> answers = new ArrayList<>();
    for (WeightedSum group : groups) {
      answers.add(
          group.answer(
              x,
              Query.of(query.epsilon() / whole.terms().size() * group.terms().size())
                  .withPrecision(query.precise())
                  .withTolerance(tolerance * group.opaqueTerms())
                  .withExtraCuts(extraCuts, Double.NEGATIVE_INFINITY)));
    }
    return new Answers(whole.sum(x, query.withExtraCuts(0, 0), size(), answers::get), answers);
  }

  /** Returns each group's first term and size, which tell whether cuts from elsewhere fit. */
  public List<Integer> outline() {
    return groups.stream()
        .flatMap(
            group -> Stream.of(size() == 1 ? 1 : place(group.terms().get(0)), group.terms().size()))
        .toList();
  }

  /** Names a group's terms for a message, by their places in the whole sum. */
  public String name(int group) {
    if (size() == 1) {
      return "the objective";
    }
    List<Term> terms = groups.get(group).terms();
    int first = place(terms.get(0));
    return terms.size() == 1
        ? "term " + first
        : "the sum of terms " + first + " to " + place(terms.get(terms.size() - 1));
  }

  @SuppressWarnings("ReferenceEquality") // a function may stand in a sum twice
  private int place(Term term) {
    return 1 + (int) whole.terms().stream().takeWhile(other -> other != term).count();
  }
}
