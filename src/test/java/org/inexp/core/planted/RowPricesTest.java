package org.inexp.core.planted;

import static org.inexp.core.internal.Vectors.dot;
import static org.inexp.core.planted.Draws.vector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.inexp.core.Condition;
import org.inexp.core.Constraint;
import org.inexp.core.ConvexSet;
import org.inexp.core.Functions;
import org.inexp.core.Objective;
import org.inexp.core.Problem;
import org.inexp.core.Result;
import org.inexp.core.Solver;
import org.inexp.core.Status;
import org.inexp.core.objective.Objectives;
import org.inexp.core.planted.Search.Verdict;
import org.inexp.core.set.Sets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/**
 * The prices of a linear program's rows and bounds are the rates at which ojAlgo's optimum moves
 * with them. {@link Search} says how to try more.
 */
class RowPricesTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final double STEP = 1e-5;
  private static final double ACCURACY = 1e-3;

  /** Where the rows are stated. */
  enum Form {
    AS_THE_SET,
    FOR_A_BLACK_BOX,
    AS_ONE_CONSTRAINT,
    HALF_AS_CONSTRAINTS
  }

  /** The limits are those of the rows, and then those of the variables. Each row has one level. */
  private record Program(double[] c, double[][] a, double[] lower, double[] upper, boolean max) {
    /** Costs that mix the normals of finite limits keep the optimum finite. */
    static Program draw(Draws draws) {
      int n = draws.between(2, 8);
      int m = draws.between(2, 7);
      SplittableRandom random = draws.random();
      double[] x = vector(n, j -> random.nextDouble(-2, 2));
      double[][] a = new double[m][];
      Arrays.setAll(a, i -> vector(n, j -> random.nextGaussian()));
      Program lp =
          new Program(new double[n], a, new double[m + n], new double[m + n], draws.oneIn(2));
      for (int k = 0; k < m + n; k++) {
        double value = k < m ? dot(a[k], x) : x[k - m];
        boolean equation = k == 0 && draws.oneIn(2);
        boolean floor = draws.oneIn(2);
        boolean both = k >= m && draws.oneIn(2);
        lp.lower[k] =
            equation ? value : floor || both ? value - random.nextDouble(0.1, 2) : -INFINITY;
        lp.upper[k] =
            equation ? value : !floor || both ? value + random.nextDouble(0.1, 2) : INFINITY;
        double price = (floor == lp.max ? -1 : 1) * random.nextDouble();
        for (int j = 0; j < n; j++) {
          lp.c[j] += price * (k < m ? a[k][j] : j == k - m ? 1 : 0);
        }
      }
      return lp;
    }

    /** Returns the optimum after the limits at one place have moved. */
    double optimum(int place, double lowerMove, double upperMove) {
      int m = a.length;
      double[] least = lower.clone();
      double[] most = upper.clone();
      least[place] += lowerMove;
      most[place] += upperMove;
      ExpressionsBasedModel model = new ExpressionsBasedModel();
      Variable[] x = LinearPrograms.variables(model, ofVariables(least), ofVariables(most));
      for (int i = 0; i < m; i++) {
        LinearPrograms.row(model, x, a[i])
            .lower(LinearPrograms.side(least[i]))
            .upper(LinearPrograms.side(most[i]));
      }
      LinearPrograms.row(model, x, c).weight(1);
      Optimisation.Result answer = max ? model.maximise() : model.minimise();
      if (!answer.getState().isOptimal()) {
        throw new IllegalStateException("ojAlgo found no optimum");
      }
      return dot(c, answer.toRawCopy1D());
    }

    double[] ofVariables(double[] limits) {
      return Arrays.copyOfRange(limits, a.length, limits.length);
    }

    double rate(int place, double ofLower, double ofUpper) {
      return (optimum(place, STEP * ofLower, STEP * ofUpper)
              - optimum(place, -STEP * ofLower, -STEP * ofUpper))
          / (2 * STEP);
    }

    Map<String, Double> rates() {
      Map<String, Double> rates = new TreeMap<>();
      for (int i = 0; i < a.length; i++) {
        rates.put("r" + i, rate(i, 1, 1));
      }
      for (int j = 0; j < c.length; j++) {
        rates.put("lower bound of x" + (j + 1), rate(a.length + j, 1, 0));
        rates.put("upper bound of x" + (j + 1), rate(a.length + j, 0, 1));
      }
      return rates;
    }

    ConvexSet firstRows(int count) {
      return Sets.polytope(
          new DMatrixRMaj(Arrays.copyOf(a, count)),
          Arrays.copyOf(lower, count),
          Arrays.copyOf(upper, count),
          ofVariables(lower),
          ofVariables(upper),
          IntStream.range(0, count).mapToObj(i -> "r" + i).toList());
    }

    Problem problem(Form form) {
      int inSet = form == Form.HALF_AS_CONSTRAINTS ? a.length / 2 : a.length;
      ConvexSet set = firstRows(inSet);
      List<Constraint> constraints = new ArrayList<>();
      for (int i = inSet; i < a.length; i++) {
        Objective row = Objectives.linear(a[i], 0);
        Constraint limit =
            upper[i] < INFINITY
                ? Constraint.atMost(row, upper[i])
                : Constraint.atLeast(row, lower[i]);
        constraints.add(limit.named("r" + i));
      }
      if (form == Form.AS_ONE_CONSTRAINT) {
        constraints.add(Constraint.in(set));
        set = ConvexSet.wholeSpace(c.length);
      }
      Objective linear = Objectives.linear(c, 0);
      Objective f = form == Form.FOR_A_BLACK_BOX ? Functions.scaled(1, linear) : linear;
      return (max ? Problem.maximize(f, set) : Problem.minimize(f, set))
          .withConstraints(constraints);
    }
  }

  @ParameterizedTest
  @EnumSource
  void eachPriceIsTheRateOfTheOptimum(Form form) {
    Search.over(
            60,
            seed -> {
              Program lp = Program.draw(new Draws(new SplittableRandom(seed), 0));
              Result result = Solver.solve(lp.problem(form));
              boolean proven = result.status() == Status.OPTIMAL;
              return Verdict.of(
                  form.name(), proven ? mispriced(lp, result) : Optional.empty(), proven, result);
            })
        .assertTruthfulAndSolved(100);
  }

  private static Optional<String> mispriced(Program lp, Result result) {
    double optimum = lp.optimum(0, 0, 0);
    if (Math.abs(result.objective() - optimum) > 1e-9 + 1e-6 * Math.abs(optimum)) {
      return Optional.of("OPTIMAL at " + result.objective() + " for " + optimum);
    }
    for (Map.Entry<String, Double> rate : lp.rates().entrySet()) {
      // An unnamed constraint puts "constraint 1: " before the names of its rows.
      List<Condition> found =
          result.conditions().stream().filter(each -> each.name().endsWith(rate.getKey())).toList();
      double price = found.stream().mapToDouble(Condition::multiplier).sum();
      boolean binding = found.stream().anyMatch(Condition::binding);
      if (Math.abs(price - rate.getValue()) > ACCURACY * (1 + Math.abs(price))
          || binding != (price != 0)) {
        return Optional.of(rate + ", but the result has " + found);
      }
    }
    return Optional.empty();
  }
}
