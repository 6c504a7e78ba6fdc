package org.inexp.core;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.inexp.core.internal.Vectors;
import org.inexp.core.objective.Objectives;
import org.inexp.core.set.Sets;

/** Problems with hundreds of kinks at an optimum that is known from how they were built. */
public record ManyKinks(String name, Problem problem, double optimum) {
  @Override
  public String toString() {
    return name;
  }

  /** Returns correlated columns in mixed units, the last of them an intercept. */
  public static double[] surveyRow(int n, Random random) {
    double common = random.nextGaussian();
    double[] row = new double[n];
    Arrays.setAll(
        row,
        j -> j == n - 1 ? 1 : (random.nextGaussian() + common + j % 3) * Math.pow(10, j % 4 - 1));
    return row;
  }

  public static ManyKinks quantile(int rows, int n, double tau) {
    return quantile(rows, n, tau, random -> surveyRow(n, random));
  }

  /**
   * Rows come in pairs on both sides of the fit, scaled so that their slopes cancel. The first n
   * fit exactly. All rows above the fit come before all below it.
   */
  public static ManyKinks quantile(int rows, int n, double tau, Function<Random, double[]> design) {
    Random random = new Random(rows + n);
    int pairs = (rows - n) / 2;
    double[] x = new double[n];
    Arrays.setAll(x, j -> j % 5 - 2);
    double[][] a = new double[n + 2 * pairs][];
    double[] b = new double[a.length];
    double optimum = 0;
    for (int i = 0; i < a.length; i++) {
      boolean isTwin = i >= n + pairs;
      a[i] = isTwin ? Vectors.scaled(tau / (1 - tau), a[i - pairs]) : design.apply(random);
      double error = i < n ? 0 : 50 * Math.abs(random.nextGaussian() / (0.1 + random.nextDouble()));
      b[i] = Vectors.dot(a[i], x) + (isTwin ? -error : error);
      optimum += (isTwin ? 1 - tau : tau) * error;
    }
    return new ManyKinks(
        "quantile " + tau + ", " + rows + "×" + n,
        Problem.minimize(Objectives.quantile(new DMatrixRMaj(a), b, tau), ConvexSet.wholeSpace(n)),
        optimum);
  }

  /** A ridge and a hinge loss on sparse rows. A linear term makes a chosen x stationary. */
  public static ManyKinks classifier(int rows, int n, int entries, double lower) {
    Random random = new Random(rows);
    double[] x = random.doubles(n, -1, 1).map(entry -> Math.max(lower, entry)).toArray();
    double[] c = Arrays.stream(x).map(entry -> (entry == lower ? 1 : 0) - entry).toArray();
    DMatrixSparseTriplet a = new DMatrixSparseTriplet(rows, n, rows * entries);
    double[] labels = new double[rows];
    double loss = 0;
    for (int i = 0; i < rows; i++) {
      int[] columns = random.ints(0, n).distinct().limit(entries).toArray();
      double[] values = random.doubles(entries, -1, 1).toArray();
      double product = Vectors.dot(values, Vectors.select(x, columns));
      boolean isOnMargin = i % 3 == 0 && i % 10 != 1 && Math.abs(product) > 0.5;
      labels[i] = i % 10 == 1 ? -Math.copySign(1, product) : Math.copySign(1, product);
      double scale = isOnMargin ? 1 / Math.abs(product) : 1;
      double weight = isOnMargin ? 0.5 : labels[i] * product < 1 ? 1 : 0;
      loss += isOnMargin ? 0 : weight * (1 - labels[i] * product);
      for (int k = 0; k < entries; k++) {
        a.addItem(i, columns[k], scale * values[k]);
        c[columns[k]] += weight * labels[i] * scale * values[k];
      }
    }
    Objective f =
        Objectives.sum(
            List.of(
                Objectives.quadratic(CommonOps_DSCC.identity(n), c), Objectives.hinge(a, labels)),
            new double[] {1, 1});
    return new ManyKinks(
        "classifier " + rows + "×" + n + " above " + lower,
        Problem.minimize(
            f, Sets.box(Vectors.constant(n, lower), Vectors.constant(n, Double.POSITIVE_INFINITY))),
        loss + Vectors.dot(x, x) / 2 + Vectors.dot(c, x));
  }

  /**
   * Spikes on a straight line. To follow one by t saves t of misfit and costs at least t of
   * bending, so the line is the trend.
   */
  public static ManyKinks trend(int n) {
    DMatrixSparseTriplet bends = new DMatrixSparseTriplet(n - 2, n, 3 * n);
    double[] y = new double[n];
    double spikes = 0;
    for (int i = 0; i < n; i++) {
      double spike = i % 10 == 5 ? i % 7 - 3 : 0;
      y[i] = i / 64.0 + spike;
      spikes += Math.abs(spike);
      for (int k = 0; k < 3 && i < n - 2; k++) {
        bends.addItem(i, i + k, k == 1 ? -2 : 1);
      }
    }
    Objective f =
        Objectives.sum(
            List.of(Objectives.norm(1, y), Objectives.norm(1, bends, new double[n - 2])),
            new double[] {1, 20});
    return new ManyKinks("trend " + n, Problem.minimize(f, ConvexSet.wholeSpace(n)), spikes);
  }

  /** By Chebyshev's alternation theorem, lower cosines cannot bring cos nθ nearer to 0 than 1. */
  public static ManyKinks filter(int n, int pointsForEach) {
    int points = n * pointsForEach + 1;
    double[][] a = new double[points][n];
    double[] b = new double[points];
    for (int i = 0; i < points; i++) {
      double angle = Math.PI * i / (points - 1);
      Arrays.setAll(a[i], j -> Math.cos(j * angle));
      b[i] = Math.cos(n * angle) + Vectors.sum(a[i]);
    }
    return new ManyKinks(
        "filter " + points + "×" + n,
        Problem.minimize(
            Objectives.norm(Double.POSITIVE_INFINITY, new DMatrixRMaj(a), b),
            ConvexSet.wholeSpace(n)),
        1);
  }

  /** A game whose matrix is skew, plus 1, has the value 1. */
  public static ManyKinks game(int n) {
    Random random = new Random(n);
    DMatrixRMaj a = new DMatrixRMaj(n, n);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= i; j++) {
        double gain = i == j ? 0 : random.nextDouble(-1, 1);
        a.set(i, j, 1 + gain);
        a.set(j, i, 1 - gain);
      }
    }
    return new ManyKinks(
        "game " + n,
        Problem.minimize(Objectives.maxAffine(a, new double[n]), Sets.simplex(n, 1)),
        1);
  }

  /** Where the assets take turns in each scenario, equal shares are best. They meet the caps. */
  public static ManyKinks portfolio(int n, int scenarios) {
    Random random = new Random(n);
    DMatrixRMaj returns = new DMatrixRMaj(scenarios * n, n);
    double[] means = new double[scenarios];
    for (int s = 0; s < scenarios; s++) {
      double[] own = random.doubles(n, -1, 1).toArray();
      means[s] = Vectors.sum(own) / n;
      for (int k = 0; k < n * n; k++) {
        returns.set(s * n + k / n, k % n, own[(k / n + k) % n]);
      }
    }
    Problem problem =
        Problem.minimize(Objectives.cvar(returns, 1 - 2.0 / scenarios), Sets.simplex(n, 1))
            .withStart(IntStream.range(0, n).mapToDouble(j -> j % 2 * 2.0 / n).toArray())
            .withConstraints(
                List.of(Constraint.in(Sets.box(new double[n], Vectors.constant(n, 3.0 / n)))));
    return new ManyKinks(
        "portfolio " + n, problem, -Arrays.stream(means).sorted().limit(2).sum() / 2);
  }
}
