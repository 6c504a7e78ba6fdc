package org.inexp.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.inexp.core.internal.Vectors;
import org.inexp.core.objective.Objectives;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;

/**
 * Each block picks one of its columns, at a cost, and together they must use just so much of each
 * resource. Relaxing that gives a dual whose optimum is that of the linear program, by ojAlgo.
 */
public final class BlockProgram {
  public static final int COLUMNS = 6;

  public final double optimum;
  private final int blocks;
  private final int resources;
  private final double[][] costs;
  private final double[][][] uses;

  /** Each block's share of the resources: the mean of its columns. */
  private final double[][] shares;

  public BlockProgram(long seed, int blocks, int resources) {
    this.blocks = blocks;
    this.resources = resources;
    Random random = new Random(seed);
    costs = new double[blocks][COLUMNS];
    uses = new double[blocks][COLUMNS][resources];
    shares = new double[blocks][resources];
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    List<Expression> rows = Stream.generate(model::addExpression).limit(resources).toList();
    double[] supply = new double[resources];
    for (int b = 0; b < blocks; b++) {
      Expression one = model.addExpression().level(1);
      int[] used = random.ints(3, 0, resources).distinct().toArray();
      for (int c = 0; c < COLUMNS; c++) {
        costs[b][c] = 1 + 9 * random.nextDouble();
        Variable picked = model.addVariable().lower(0).weight(costs[b][c]);
        one.set(picked, 1);
        for (int r : used) {
          uses[b][c][r] = COLUMNS * random.nextInt(5);
          shares[b][r] += uses[b][c][r] / COLUMNS;
          supply[r] += uses[b][c][r] / COLUMNS;
          rows.get(r).set(picked, uses[b][c][r]);
        }
      }
    }
    IntStream.range(0, resources).forEach(r -> rows.get(r).level(supply[r]));
    optimum = model.minimise().getValue();
  }

  /** Returns the dual with a term for each block, solved exactly. */
  public Problem dual() {
    return dual(tolerance -> 0, 1);
  }

  /**
   * Returns it with blocks that give more or less.
   *
   * @param error what a block allows itself, given its tolerance. It uses as much as it can.
   * @param cuts how many of its best columns it returns
   */
  public Problem dual(DoubleUnaryOperator error, int cuts) {
    List<Objective> terms =
        IntStream.range(0, blocks)
            .<Objective>mapToObj(b -> new Blocks(b, b + 1, error, cuts))
            .toList();
    return Problem.maximize(
        Objectives.sum(terms, Vectors.constant(blocks, 1)), ConvexSet.wholeSpace(resources));
  }

  public Problem inHalves() {
    List<Objective> halves =
        List.of(
            new Blocks(0, blocks / 2, tolerance -> 0, 1),
            new Blocks(blocks / 2, blocks, tolerance -> 0, 1));
    return Problem.maximize(
        Objectives.sum(halves, new double[] {1, 1}), ConvexSet.wholeSpace(resources));
  }

  /** Returns it as one function. */
  public Problem undivided(DoubleUnaryOperator error) {
    return Problem.maximize(new Blocks(0, blocks, error, 1), ConvexSet.wholeSpace(resources));
  }

  /** Returns the dual's true value. */
  public double at(double[] prices) {
    return undivided(tolerance -> 0).objective().value(prices);
  }

  /** Asserts that a plan solves the linear program. */
  public void assertSolvedBy(double[] plan, double tolerance) {
    assertThat(plan).hasSize(blocks * COLUMNS);
    double[] excess = new double[resources];
    double cost = 0;
    for (int b = 0; b < blocks; b++) {
      double[] own = Arrays.copyOfRange(plan, b * COLUMNS, (b + 1) * COLUMNS);
      assertThat(Arrays.stream(own)).allMatch(share -> share >= 0);
      assertThat(Vectors.sum(own)).isCloseTo(1, within(1e-12));
      cost += Vectors.dot(costs[b], own);
      Vectors.addTo(excess, -1, shares[b]);
      for (int c = 0; c < COLUMNS; c++) {
        Vectors.addTo(excess, own[c], uses[b][c]);
      }
    }
    assertThat(Vectors.maxAbs(excess)).isLessThan(1e-12 * blocks);
    assertThat(cost).isCloseTo(optimum, within(tolerance * optimum));
  }

  private final class Blocks implements Subproblem {
    private final int first;
    private final int end;
    private final DoubleUnaryOperator error;
    private final int cuts;
    private double latestError;

    Blocks(int first, int end, DoubleUnaryOperator error, int cuts) {
      this.first = first;
      this.end = end;
      this.error = error;
      this.cuts = cuts;
    }

    private double[] slope(int b, int c) {
      return Vectors.difference(uses[b][c], shares[b]);
    }

    private double priced(int b, int c, double[] prices) {
      return costs[b][c] + Vectors.dot(slope(b, c), prices);
    }

    /** Returns the worst column that is good enough, and then those that are worse. */
    private List<Integer> ranked(int b, double[] prices) {
      List<Integer> all =
          IntStream.range(0, COLUMNS)
              .boxed()
              .sorted(Comparator.comparingDouble(c -> priced(b, c, prices)))
              .toList();
      double limit = priced(b, all.get(0), prices) + latestError / (end - first);
      return all.subList(
          (int) all.stream().filter(c -> priced(b, c, prices) <= limit).count() - 1, COLUMNS);
    }

    @Override
    public Estimate estimate(double[] prices, double tolerance) {
      latestError = error.applyAsDouble(tolerance);
      return new Estimate(
          IntStream.range(first, end)
              .mapToDouble(b -> priced(b, ranked(b, prices).get(0), prices))
              .sum(),
          latestError);
    }

    @Override
    public List<Piece> pieces(double[] prices, double epsilon) {
      List<Piece> pieces = new ArrayList<>();
      for (int rank = cuts - 1; rank >= 0; rank--) {
        double[] slope = new double[resources];
        double[] plan = new double[(end - first) * COLUMNS];
        double distance = 0;
        for (int b = first; b < end; b++) {
          List<Integer> ranked = ranked(b, prices);
          int c = ranked.get(Math.min(rank, ranked.size() - 1));
          Vectors.addTo(slope, 1, slope(b, c));
          plan[(b - first) * COLUMNS + c] = 1;
          distance += priced(b, c, prices) - priced(b, ranked.get(0), prices);
        }
        int[] indices = IntStream.range(0, resources).filter(r -> slope[r] != 0).toArray();
        pieces.add(
            Piece.sparse(indices, Arrays.stream(indices).mapToDouble(r -> slope[r]).toArray())
                .withEpsilon(distance)
                .withPrimal(plan));
      }
      return pieces;
    }
  }
}
