package org.inexp.core.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.inexp.core.Estimate;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Rounding;
import org.jspecify.annotations.Nullable;

/**
 * The largest of several terms. Of a user's functions, only that term is asked for a subgradient.
 * The catalogue's terms give theirs anyway, and those that lie lower give the extra cuts.
 */
public record Maximum(List<Term> branches) implements ConvexFunction {
  /** A branch's value, with its whole answer if that came at no cost. */
  private record Branch(Term term, Estimate estimate, @Nullable Answer answer) {
    double value() {
      return estimate.value();
    }
  }

  @Override
  public Kind kind() {
    return branches.stream().allMatch(Term::isOpaque) ? Kind.GENERAL : Kind.PIECEWISE;
  }

  @Override
  public boolean hasSubproblem() {
    return branches.stream().anyMatch(Term::hasSubproblem);
  }

  @Override
  public boolean isOpaque() {
    return branches.stream().anyMatch(Term::isOpaque);
  }

  @Override
  public Stream<Design> designs() {
    return branches.stream().flatMap(Term::designs);
  }

  @Override
  public double floor() {
    return branches.stream().mapToDouble(Term::floor).max().orElseThrow();
  }

  @Override
  public void confine(Bounds box, double level) {
    branches.forEach(term -> term.confine(box, level));
  }

  @Override
  public double value(double[] x) {
    return branches.stream().mapToDouble(term -> term.value(x)).max().orElseThrow();
  }

  @Override
  public Estimate estimate(double[] x, double tolerance) {
    return largest(branches.stream().map(term -> term.estimate(x, tolerance)).toList());
  }

  /** A rough branch may be the largest in truth. */
  private static Estimate largest(List<Estimate> all) {
    double value = all.stream().mapToDouble(Estimate::value).max().orElseThrow();
    return new Estimate(
        value,
        all.stream()
            .filter(each -> each.error() > 0)
            .mapToDouble(each -> each.error() - (value - each.value()))
            .reduce(0, Math::max));
  }

  /**
   * A NaN wins, so that the solver gets to see it. Solutions of different branches have no mean.
   */
  @Override
  public Answer answer(double[] x, Query query) {
    Query share = query.withExtraCuts(query.extraCutsForEach(branches), query.floor());
    List<Branch> all = branches.stream().map(term -> branch(term, x, share)).toList();
    Branch top = Collections.max(all, Comparator.comparingDouble(branch -> branch.value() + 0.0));
    Answer main =
        top.answer == null ? top.term.answer(x, share.withKnown(top.estimate)) : top.answer;
    double cancellation = main.cancellation();
    List<Minorant> extraCuts = new ArrayList<>(main.extraCuts());
    for (Branch other : all) {
      if (other.answer != null && !other.equals(top)) {
        extraCuts.add(other.answer.cut(x));
        extraCuts.addAll(other.answer.extraCuts());
        // A branch may be the largest in truth, and lose by its rounding.
        if (top.value() - other.value() <= Rounding.LAST_DIGITS * other.answer.cancellation()) {
          cancellation = Math.max(cancellation, other.answer.cancellation());
        }
      }
    }
    extraCuts.replaceAll(cut -> cut.with(Primal.NONE));
    extraCuts.removeIf(cut -> !(cut.value() > query.floor()));
    extraCuts.sort(Comparator.comparingDouble(cut -> -cut.value()));
    List<Minorant> highest = extraCuts.subList(0, Math.min(extraCuts.size(), query.extraCuts()));
    // A sum among the branches has been solved anew, and its cut passes through the new value.
    Estimate whole = largest(all.stream().map(Branch::estimate).toList());
    double error =
        whole.error() > 0 || main.error() > 0
            ? Math.max(main.error(), whole.error() + (whole.value() - main.value()))
            : 0;
    return new Answer(
        error > 0 ? main.value() : top.value(),
        error,
        main.slope(),
        main.epsilon(),
        Primal.NONE,
        cancellation,
        highest);
  }

  private static Branch branch(Term term, double[] x, Query query) {
    Answer answer = term.isOpaque() ? null : term.answer(x, query);
    return new Branch(
        term,
        answer == null ? term.estimate(x, query.tolerance()) : Estimate.exact(answer.value()),
        answer);
  }
}
