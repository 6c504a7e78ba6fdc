package org.inexp.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.inexp.core.ConvexSet;
import org.inexp.core.Estimate;
import org.inexp.core.Objective;
import org.inexp.core.Piece;
import org.inexp.core.Problem;
import org.inexp.core.Subproblem;
import org.inexp.core.internal.Vectors;
import org.inexp.core.objective.Objectives;

/** The Lagrangian dual of a random generalised assignment problem: a knapsack for each machine. */
final class AssignmentDual {
  private final int machines;
  private final int jobs;
  private final int[][] loads;
  private final double[][] costs;
  private final int[] capacities;

  AssignmentDual(long seed, int machines, int jobs) {
    this.machines = machines;
    this.jobs = jobs;
    Random random = new Random(seed);
    loads = new int[machines][];
    costs = new double[machines][];
    capacities = new int[machines];
    for (int i = 0; i < machines; i++) {
      loads[i] = random.ints(jobs, 5, 26).toArray();
      costs[i] =
          Arrays.stream(loads[i])
              .mapToDouble(load -> 40 - load + 20 * random.nextDouble())
              .toArray();
      capacities[i] = (int) (0.8 * Arrays.stream(loads[i]).sum() / machines);
    }
  }

  /** Returns the dual as a sum of so many terms. */
  Problem inTerms(int count) {
    return inTerms(count, tolerance -> 0);
  }

  /**
   * Returns it with rough terms.
   *
   * @param error what a term allows itself, given its tolerance. It then solves at shaken prices.
   */
  Problem inTerms(int count, DoubleUnaryOperator error) {
    List<Objective> terms =
        IntStream.range(0, count)
            .<Objective>mapToObj(
                k -> new Machines(k * machines / count, (k + 1) * machines / count, error))
            .toList();
    return Problem.maximize(
        Objectives.sum(terms, Vectors.constant(count, 1)), ConvexSet.wholeSpace(jobs));
  }

  /** Returns by how much a plan misses giving each job to one machine. */
  double violation(double[] plan) {
    return IntStream.range(0, jobs)
        .mapToDouble(
            j ->
                Math.abs(
                    IntStream.range(0, machines).mapToDouble(i -> plan[i * jobs + j]).sum() - 1))
        .max()
        .orElseThrow();
  }

  private double[] knapsack(int machine, double[] prices) {
    int[] load = loads[machine];
    double[][] profit = new double[jobs + 1][];
    profit[0] = new double[capacities[machine] + 1];
    for (int j = 0; j < jobs; j++) {
      profit[j + 1] = profit[j].clone();
      for (int room = load[j]; room <= capacities[machine]; room++) {
        profit[j + 1][room] =
            Math.max(profit[j][room], profit[j][room - load[j]] + prices[j] - costs[machine][j]);
      }
    }
    double[] taken = new double[jobs];
    for (int j = jobs - 1, room = capacities[machine]; j >= 0; j--) {
      if (profit[j + 1][room] > profit[j][room]) {
        taken[j] = 1;
        room -= load[j];
      }
    }
    return taken;
  }

  private final class Machines implements Subproblem {
    private final int first;
    private final int end;
    private final DoubleUnaryOperator error;
    private List<Piece> latest = List.of();

    Machines(int first, int end, DoubleUnaryOperator error) {
      this.first = first;
      this.end = end;
      this.error = error;
    }

    @Override
    public Estimate estimate(double[] prices, double tolerance) {
      double allowed = error.applyAsDouble(tolerance);
      double[] shakes = new Random(Arrays.hashCode(prices)).doubles(jobs, -1, 1).toArray();
      double[] shaken = Vectors.plus(prices, allowed / jobs / (end - first), shakes);
      double[] slope = Vectors.constant(jobs, (double) (end - first) / machines);
      double[] plan = new double[(end - first) * jobs];
      double cost = 0;
      for (int i = first; i < end; i++) {
        double[] taken = knapsack(i, shaken);
        System.arraycopy(taken, 0, plan, (i - first) * jobs, jobs);
        Vectors.addTo(slope, -1, taken);
        cost += Vectors.dot(costs[i], taken);
      }
      latest = List.of(Piece.dense(slope).withPrimal(plan));
      return new Estimate(cost + Vectors.dot(slope, prices), allowed);
    }

    @Override
    public List<Piece> pieces(double[] prices, double epsilon) {
      return latest;
    }
  }
}
