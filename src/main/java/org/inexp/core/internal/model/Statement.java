package org.inexp.core.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.inexp.core.Condition;
import org.inexp.core.Constraint;
import org.inexp.core.ConvexSet;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Show;
import org.inexp.core.internal.linalg.Matrices;

/**
 * A side constraint, or a polyhedral block of the set, written out as conditions.
 *
 * @param name the user's name for it, or else one from its place
 * @param start its first variable
 * @param offset a constant that was moved from its one row to that row's limits
 * @param sign −1 if its one function was negated to make it convex, and else 1
 */
public record Statement(
    Form form,
    String name,
    boolean isNamed,
    int start,
    Description description,
    double offset,
    int sign) {
  /** How the user gave it. */
  public enum Form {
    BLOCK,
    FUNCTION,
    SET
  }

  static Statement ofBlock(Blocks.Block block, Description inequalities, String name) {
    return new Statement(Form.BLOCK, name, !name.isEmpty(), block.start(), inequalities, 0, 1);
  }

  /** Writes out the side constraint at a place, counted from 0, or refuses it. */
  static Statement of(Constraint constraint, int place, int dimension) {
    String name = constraint.name().orElse("constraint " + (place + 1));
    boolean named = constraint.name().isPresent();
    String subject = subject(name, named);
    if (constraint.set().isPresent()) {
      return new Statement(
          Form.SET, name, named, 0, describe(constraint.set().get(), subject, dimension), 0, 1);
    }
    ConvexFunction g = ConvexFunction.of(constraint.function().orElseThrow());
    g.designs()
        .filter(design -> design.norms().length != dimension)
        .findAny()
        .ifPresent(design -> requireDimension(subject, design.norms().length, dimension));
    if (g.kind() == ConvexFunction.Kind.AFFINE) {
      Answer atZero = g.answer(new double[dimension], Query.of(0));
      double offset = atZero.value();
      Description row =
          new Description(
              Bounds.none(dimension),
              Matrices.view(1, dimension, atZero.subgradient().vector()),
              new Bounds(
                  new double[] {constraint.lower() - offset},
                  new double[] {constraint.upper() - offset}),
              List.of(),
              List.of());
      return new Statement(Form.FUNCTION, name, named, 0, row, offset, 1);
    }
    int sign = Double.isFinite(constraint.lower()) ? -1 : 1;
    List<Term> terms = new ArrayList<>();
    g.addTermsTo(terms, sign);
    if (constraint.lower() == constraint.upper()) {
      throw Show.fault(
          "%s is not convex: only a linear function can be held equal to a level. Use atMost, or Objectives.linear.",
          subject);
    }
    if (terms.stream().anyMatch(Statement::isConcave)) {
      throw Show.fault(
          "%s is not convex: a convex function can only be held at most a level, and a concave one at least.",
          subject);
    }
    double level = sign > 0 ? constraint.upper() : -constraint.lower();
    Description.Ceiling ceiling =
        new Description.Ceiling(new WeightedSum(List.copyOf(terms)), level);
    return new Statement(
        Form.FUNCTION, name, named, 0, Description.of(Bounds.none(dimension), ceiling), 0, sign);
  }

  /** A user's own function is taken to be as curved as it must be, until it shows otherwise. */
  private static boolean isConcave(Term term) {
    return term.weight() < 0
        && term.kind() != ConvexFunction.Kind.AFFINE
        && !(term.f() instanceof BlackBox);
  }

  private static Description describe(ConvexSet set, String subject, int dimension) {
    requireDimension(subject, set.dimension(), dimension);
    return (set instanceof StructuredSet known
            ? known.description()
            : Optional.<Description>empty())
        .orElseThrow(
            () ->
                Show.fault(
                    "%s must be a box, polytope, simplex, ball, ellipsoid or second-order cone. Any other set can be the problem's own.",
                    subject));
  }

  private static void requireDimension(String subject, int own, int dimension) {
    if (own != dimension) {
      throw Show.fault(
          "%s has %s variables, but the set has %s; they must match.", subject, own, dimension);
    }
  }

  /** Returns how a sentence about it begins. */
  public String subject() {
    return subject(name, isNamed);
  }

  private static String subject(String name, boolean isNamed) {
    return isNamed ? "The constraint \"" + name + "\"" : "C" + name.substring(1);
  }

  /** Returns the one condition that stands for the rows, or else the bounds, of a named set. */
  public Condition whole(List<Condition> parts) {
    return new Condition(
        name,
        Condition.Kind.CONSTRAINT,
        Double.NaN,
        Double.NEGATIVE_INFINITY,
        Double.POSITIVE_INFINITY,
        parts.stream()
            .filter(part -> description.a().rows() == 0 || part.kind() == Condition.Kind.ROW)
            .mapToDouble(Condition::multiplier)
            .sum(),
        parts.stream().anyMatch(Condition::binding));
  }

  /** Returns the variables that a side constraint bounds. Those bounds count as rows. */
  public int[] boundedVariables() {
    Bounds bounds = description.bounds();
    return IntStream.range(0, form == Form.SET ? bounds.lower().length : 0)
        .filter(j -> Double.isFinite(bounds.lower()[j]) || Double.isFinite(bounds.upper()[j]))
        .toArray();
  }
}
