package org.inexp.core.internal.repeat;

import java.util.ArrayList;
import java.util.List;
import org.inexp.core.Condition;
import org.inexp.core.Problem;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.lp.LpAnswer;
import org.inexp.core.internal.model.Description;
import org.inexp.core.internal.model.FeasibleRegion;
import org.inexp.core.internal.model.Statement;

/**
 * Lists a linear program's conditions as any result does. But no multiplier is rounded to 0 for
 * being small, since a cut holds only with all of them.
 */
final class LinearConditions {
  private final Problem problem;
  private final LpAnswer.Priced found;
  private final double[] activity;
  private final double[] terms;
  private final double largest;
  private final double[] reducedCosts;
  private final List<Condition> list = new ArrayList<>();
  private int nextRow;

  LinearConditions(Problem problem, FeasibleRegion region, LpAnswer.Priced found) {
    this.problem = problem;
    this.found = found;
    activity = region.a().times(found.x());
    terms = region.a().rowTerms(found.x());
    largest = Vectors.maxAbs(found.x());
    reducedCosts = new double[found.x().length];
    for (Statement statement : region.statements()) {
      add(statement);
    }
  }

  List<Condition> list() {
    return list;
  }

  /** Returns the price of each variable's bound, whether the set or a constraint gives it. */
  double[] reducedCosts() {
    return reducedCosts;
  }

  private void add(Statement statement) {
    Description own = statement.description();
    if (statement.form() == Statement.Form.FUNCTION) {
      addRow(statement.name(), Condition.Kind.CONSTRAINT, statement, 0);
      return;
    }
    int first = list.size();
    String prefix = statement.name().isEmpty() ? "" : statement.name() + ": ";
    for (int i = 0; i < own.a().rows(); i++) {
      addRow(prefix + own.rowName(i), Condition.Kind.ROW, statement, i);
    }
    if (statement.form() == Statement.Form.BLOCK) {
      for (int j = 0; j < own.bounds().lower().length; j++) {
        addBound("", statement, j, found.reducedCosts()[statement.start() + j]);
      }
      return;
    }
    for (int j : statement.boundedVariables()) {
      addBound(statement.isNamed() ? prefix : "", statement, j, found.multipliers()[nextRow++]);
    }
    if (statement.isNamed()) {
      list.add(first, statement.whole(list.subList(first, list.size())));
    }
  }

  private void addRow(String name, Condition.Kind kind, Statement statement, int index) {
    Bounds rows = statement.description().rows();
    double rate = found.multipliers()[nextRow];
    double offset = statement.offset();
    list.add(
        new Condition(
            name,
            kind,
            activity[nextRow] + offset,
            rows.lower()[index] + offset,
            rows.upper()[index] + offset,
            reported(rate),
            binds(rate, activity[nextRow] - rows.side(index, rate > 0), terms[nextRow])));
    nextRow++;
  }

  private void addBound(String prefix, Statement statement, int index, double rate) {
    Bounds bounds = statement.description().bounds();
    int j = statement.start() + index;
    double level = bounds.side(index, rate > 0);
    reducedCosts[j] += Double.isFinite(level) ? reported(rate) : 0;
    if (binds(rate, found.x()[j] - level, largest)) {
      list.add(
          new Condition(
              prefix + (rate > 0 ? "lower" : "upper") + " bound of " + problem.label(j),
              Condition.Kind.BOUND,
              found.x()[j],
              bounds.lower()[index],
              bounds.upper()[index],
              reported(rate),
              true));
    }
  }

  private static boolean binds(double rate, double slack, double size) {
    return rate != 0 && Math.abs(slack) <= Rounding.TOLERANCE * size;
  }

  /** Adding 0 turns −0 into 0. */
  private double reported(double rate) {
    return problem.sense().sign() * rate + 0.0;
  }
}
