package org.inexp.core.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.inexp.core.Constraint;
import org.inexp.core.ConvexSet;
import org.inexp.core.Problem;

/**
 * A problem in normal form: minimise Σ weightₖ·fₖ(x) over C₁ × … × Cₘ, under side constraints. Each
 * fₖ is a {@link Composite} g(Ax − b), a {@link BlackBox}, or a {@link Maximum} of such terms.
 * Nested sums and products are flattened, so a part keeps its structure however the problem was
 * wrapped.
 *
 * @param sign −1 for a maximisation, whose weights have been negated, and else 1
 * @param scale the positive factor that has been taken out of the objective
 */
public record Model(
    int sign,
    double scale,
    WeightedSum objective,
    ConvexSet set,
    Blocks blocks,
    List<Constraint> constraints) {
  /** A compact set keeps its oracle beside so many rows. */
  private static final int FEW_ROWS = 10;

  /**
   * * Returns the normal form of a problem.
   *
   * @param rescale whether to take out a weight on the whole objective, so that the iterates do not
   *     depend on it at all
   */
  public static Model of(Problem problem, boolean rescale) {
    int sign = problem.sense().sign();
    double scale = 1;
    ConvexFunction f = ConvexFunction.of(problem.objective());
    while (rescale && f instanceof Term term && term.weight() > 0 && term.mergesWith(scale)) {
      scale *= term.weight();
      f = term.f();
    }
    List<Term> terms = new ArrayList<>();
    f.addTermsTo(terms, sign);
    return new Model(
        sign,
        scale,
        new WeightedSum(List.copyOf(terms)),
        problem.set(),
        Blocks.of(List.of(problem.set())),
        problem.constraints());
  }

  /**
   * Returns it with the set's inequalities as side constraints, if they are too hard for the set.
   */
  public Optional<Model> opened() {
    if (!(set instanceof StructuredSet known)) {
      return Optional.empty();
    }
    if (isBetterAsConstraint(known)) {
      ConvexSet all = ConvexSet.wholeSpace(dimension());
      List<Constraint> joined =
          Stream.concat(constraints.stream(), Stream.of(Constraint.in(set).named("the set")))
              .toList();
      return Optional.of(new Model(sign, scale, objective, all, Blocks.of(List.of(all)), joined));
    }
    Stream<Constraint> own = known.constraints().stream().map(Model::asSideConstraint);
    return known
        .opened()
        .map(
            rest ->
                new Model(
                    sign,
                    scale,
                    objective,
                    rest,
                    Blocks.of(List.of(rest)),
                    Stream.concat(constraints.stream(), own).toList()));
  }

  private static Constraint asSideConstraint(StructuredSet.Constraint own) {
    Constraint unnamed = Constraint.atMost(own.function(), 0);
    return own.name().map(unnamed::named).orElse(unnamed);
  }

  /**
   * A round set beside many rows would need a vertex or a projection for each of them in every
   * step. A user's own constraints rule this out, since they may be called within the set only.
   */
  private boolean isBetterAsConstraint(StructuredSet known) {
    if (constraints.isEmpty()
        || !known.isRound()
        || constraints.stream()
            .flatMap(each -> each.function().stream())
            .anyMatch(g -> ConvexFunction.of(g).isOpaque())) {
      return false;
    }
    return FeasibleRegion.of(this).a().rows() > (known.linearOracle().isPresent() ? FEW_ROWS : 0);
  }

  /** Returns the problem of minimising another function over the same set. */
  public Model minimizing(ConvexFunction other) {
    return new Model(1, 1, new WeightedSum(List.of(new Term(1, other))), set, blocks, List.of());
  }

  public int dimension() {
    return blocks.dimension();
  }

  /** Returns a value in the problem's own sense and units; adding 0 turns −0 into 0. */
  public double reported(double value) {
    return sign * scale * value + 0.0;
  }
}
