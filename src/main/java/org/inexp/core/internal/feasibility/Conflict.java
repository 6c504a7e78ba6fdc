package org.inexp.core.internal.feasibility;

import java.util.ArrayList;
import java.util.List;
import org.inexp.core.Condition;
import org.inexp.core.ProblemException;
import org.inexp.core.internal.Show;
import org.inexp.core.internal.bundle.BundleMethod;
import org.inexp.core.internal.model.Description;
import org.inexp.core.internal.model.FeasibleRegion;
import org.inexp.core.internal.model.Statement;
import org.inexp.core.internal.solve.Bracket;
import org.inexp.core.internal.solve.Solve;

/** Names the constraints that a solve has found it cannot meet, and none that it need not name. */
record Conflict(Solve solve, Violation violation, FeasibleRegion kept) {
  /** So many constraints are each tested by a solve without them, of at most so many steps. */
  private static final int MOST_TESTED = 12;

  private static final int STEPS_FOR_A_TEST = 300;

  /** Returns the refusal, given the solve that has minimised the violation. */
  ProblemException refusal(Solve inner) {
    double[] nearest = inner.bracket().bestPoint();
    List<Statement> tied = violation.worst(nearest);
    if (!(inner.bracket().bound() > 0)) {
      return Show.fault(
          "No point of the set was found that meets %s, so the problem seems infeasible, or nearly so. Loosen a level, or give a start that meets the constraints.",
          names(tied));
    }
    List<String> others = inner.binding().stream().map(Condition::name).toList();
    List<Statement> needed = irreducible(tied, nearest);
    return Show.fault(
        "The problem is infeasible: no point of the set meets %s%s%s.%s Loosen a level, or check the signs.",
        names(needed),
        needed.size() > 1 ? " together" : "",
        others.isEmpty() ? "" : ", given " + Show.list(others),
        tied.size() == 1 ? nearestValue(tied.get(0), nearest) : "");
  }

  /** The deletion filter: a constraint goes if the others still conflict without it. */
  private List<Statement> irreducible(List<Statement> tied, double[] start) {
    List<Statement> needed = new ArrayList<>(tied);
    for (int i = needed.size() - 1;
        i >= 0 && needed.size() > 1 && tied.size() <= MOST_TESTED;
        i--) {
      Statement tested = needed.remove(i);
      violation.keepOnly(needed, solve.constraints().region().statements());
      if (!solve.auxiliary(violation, kept, start, Conflict::isProvenPositive)) {
        needed.add(i, tested);
      }
    }
    return needed;
  }

  private static boolean isProvenPositive(Solve test) {
    Bracket bracket = test.bracket();
    BundleMethod.runUntil(
        test,
        () ->
            bracket.bound() > 0
                || bracket.bestValue() <= 0
                || test.trace().index() >= STEPS_FOR_A_TEST);
    return bracket.bound() > 0;
  }

  private static String names(List<Statement> statements) {
    return Show.list(
        statements.stream()
            .map(each -> each.isNamed() ? '"' + each.name() + '"' : each.name())
            .toList());
  }

  private static String nearestValue(Statement statement, double[] x) {
    Description own = statement.description();
    if (own.ceilings().isEmpty() && statement.form() != Statement.Form.FUNCTION) {
      return "";
    }
    double value =
        own.ceilings().isEmpty()
            ? own.a().times(x)[0] + statement.offset()
            : statement.sign() * own.ceilings().get(0).g().value(x);
    return Show.format(
        " The nearest that it comes is %s.", Double.parseDouble(Float.toString((float) value)));
  }
}
