package org.inexp.core.planted;

import static org.inexp.core.internal.Vectors.absoluteDot;
import static org.inexp.core.internal.Vectors.dot;
import static org.inexp.core.planted.Draws.vector;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.inexp.core.ConvexSet;
import org.inexp.core.Functions;
import org.inexp.core.Objective;
import org.inexp.core.Options;
import org.inexp.core.Problem;
import org.inexp.core.Recorder;
import org.inexp.core.Result;
import org.inexp.core.Status;
import org.inexp.core.objective.Objectives;
import org.inexp.core.set.Sets;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/**
 * A fit of b by Ax over {x : lower ≤ x ≤ upper, rows·x ≤ levels}. The first columns of A are an
 * intercept, which is free, whole numbers and a dummy. A change of variables keeps the optimum.
 *
 * @param optimum planted for a smooth loss, and from ojAlgo for the others
 */
record Regression(
    Loss loss,
    Region region,
    double[][] a,
    double[] b,
    double[] lower,
    double[] upper,
    double[][] rows,
    double[] levels,
    double optimum) {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final double TAU = 0.25;

  /** The reference optimum is good to this share of it, and a row may be missed by as much. */
  private static final double ACCURACY = 1e-9;

  enum Loss {
    L1,
    L2,
    L3,
    LARGEST,
    QUANTILE,
    HINGE,
    MAX_AFFINE
  }

  enum Region {
    FREE,
    ORTHANT,
    BOX,
    POLYTOPE
  }

  /** Takes each loss with each region in turn. */
  static Regression of(long seed) {
    return of(seed, Region.values()[(int) (seed / Loss.values().length % Region.values().length)]);
  }

  static Regression of(long seed, Region region) {
    Loss loss = Loss.values()[(int) (seed % Loss.values().length)];
    SplittableRandom random = new SplittableRandom(seed);
    int n = random.nextInt(5, 9);
    double[][] a = new double[random.nextInt(40, 80)][];
    for (int i = 0; i < a.length; i++) {
      a[i] = vector(n, j -> random.nextGaussian());
      a[i][0] = 1;
      a[i][1] = random.nextInt(-50, 51);
      a[i][2] = i % 3 == 0 ? 1 : 0;
    }
    double[] x = vector(n, j -> random.nextDouble(0.2, 1) / (j == 1 ? 32 : 1));
    double[] lower = vector(n, j -> j == 0 || region == Region.FREE ? -INFINITY : 0);
    double[] upper = vector(n, j -> j > 0 && region == Region.BOX ? 2 : INFINITY);
    double[] slope = new double[n];
    for (int j = 1; j < n; j++) {
      if (region != Region.FREE && random.nextInt(3) == 0) {
        boolean atUpper = region == Region.BOX && random.nextBoolean();
        upper[j] = atUpper ? x[j] : upper[j];
        x[j] = atUpper ? x[j] : 0;
        slope[j] = (atUpper ? -1 : 1) * random.nextDouble(2, 10);
      }
    }
    double[][] rows = new double[region == Region.POLYTOPE ? 3 : 0][];
    Arrays.setAll(rows, i -> vector(n, j -> j == 0 ? 0 : random.nextInt(-3, 4)));
    double[] levels = vector(rows.length, i -> dot(rows[i], x) + (i == 0 ? 1 : 0));
    for (int i = 1; i < rows.length; i++) {
      for (int j = 0; j < n; j++) {
        slope[j] -= i * rows[i][j];
      }
    }
    double p = loss == Loss.L3 ? 3 : 2;
    double[] r = residuals(a, slope, p, random);
    double[] b = vector(a.length, i -> dot(a[i], x) - r[i]);
    if (loss == Loss.HINGE) {
      Arrays.setAll(b, i -> b[i] + random.nextGaussian() > 1 ? 1 : -1);
    }
    Regression unsolved = new Regression(loss, region, a, b, lower, upper, rows, levels, 0);
    double optimum =
        loss == Loss.L2 || loss == Loss.L3
            ? PlantedConstraints.norm(p, r)
            : unsolved.linearProgramOptimum();
    return new Regression(loss, region, a, b, lower, upper, rows, levels, optimum);
  }

  /** Returns an r at which the gradient of ‖r‖ₚ is a multiple of a y with Aᵀy = slope. */
  private static double[] residuals(
      double[][] a, double[] slope, double p, SplittableRandom random) {
    DMatrixRMaj matrix = new DMatrixRMaj(a);
    DMatrixRMaj y = new DMatrixRMaj(vector(a.length, i -> random.nextGaussian()));
    DMatrixRMaj lack = new DMatrixRMaj(slope);
    CommonOps_DDRM.multAddTransA(-1, matrix, y, lack);
    DMatrixRMaj correction = lack.createLike();
    CommonOps_DDRM.solve(CommonOps_DDRM.multTransA(matrix, matrix, null), lack, correction);
    CommonOps_DDRM.multAdd(matrix, correction, y);
    return vector(a.length, i -> Math.signum(y.get(i)) * Math.pow(Math.abs(y.get(i)), 1 / (p - 1)));
  }

  private double linearProgramOptimum() {
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    Variable[] x = LinearPrograms.variables(model, lower, upper);
    for (int i = 0; i < rows.length; i++) {
      LinearPrograms.row(model, x, rows[i]).upper(levels[i]);
    }
    Variable largest = model.addVariable().lower(0).weight(1);
    for (int i = 0; i < a.length; i++) {
      Expression fit = LinearPrograms.row(model, x, a[i]);
      switch (loss) {
        case HINGE -> {
          fit.set(model.addVariable().lower(0).weight(1), b[i]);
          fit.set(model.addVariable().lower(0), -b[i]).level(b[i]);
        }
        case L1, QUANTILE -> {
          fit.set(model.addVariable().lower(0).weight(loss == Loss.L1 ? 1 : TAU), 1);
          fit.set(model.addVariable().lower(0).weight(loss == Loss.L1 ? 1 : 1 - TAU), -1);
          fit.level(b[i]);
        }
        default -> {
          fit.set(largest, 1).lower(b[i]);
          LinearPrograms.row(model, x, a[i]).set(largest, -1).upper(b[i]);
        }
      }
    }
    Optimisation.Result answer = model.minimise();
    if (!answer.getState().isOptimal()) {
      throw new IllegalStateException("ojAlgo found no optimum");
    }
    return value(Arrays.copyOf(answer.toRawCopy1D(), lower.length));
  }

  /** Returns the loss from residuals that are rounded only once. */
  double value(double[] x) {
    double[] r = vector(a.length, i -> Exact.dot(a[i], x).subtract(Exact.of(b[i])).doubleValue());
    return switch (loss) {
      case L1 -> PlantedConstraints.norm(1, r);
      case L2 -> PlantedConstraints.norm(2, r);
      case L3 -> PlantedConstraints.norm(3, r);
      case LARGEST, MAX_AFFINE -> PlantedConstraints.norm(INFINITY, r);
      case QUANTILE -> Arrays.stream(r).map(e -> Math.max(-TAU * e, (1 - TAU) * e)).sum();
      case HINGE -> IntStream.range(0, r.length).mapToDouble(i -> Math.max(0, -b[i] * r[i])).sum();
    };
  }

  int dimension() {
    return lower.length;
  }

  Regression withColumnsTimes(double[] factors) {
    int n = dimension();
    return new Regression(
        loss,
        region,
        Arrays.stream(a).map(row -> vector(n, j -> row[j] * factors[j])).toArray(double[][]::new),
        b,
        vector(n, j -> lower[j] / factors[j]),
        vector(n, j -> upper[j] / factors[j]),
        Arrays.stream(rows)
            .map(row -> vector(n, j -> row[j] * factors[j]))
            .toArray(double[][]::new),
        levels,
        optimum);
  }

  /** Adds to the column of whole numbers, which the intercept makes up for. */
  Regression withOffset(double offset) {
    double[][] moved =
        Arrays.stream(a)
            .map(row -> vector(row.length, j -> row[j] + (j == 1 ? offset : 0)))
            .toArray(double[][]::new);
    return new Regression(loss, region, moved, b, lower, upper, rows, levels, optimum);
  }

  /** Puts a far limit in the place of each infinite one. */
  Regression within(double limit) {
    double[] least = Arrays.stream(lower).map(side -> Math.max(side, -limit)).toArray();
    double[] most = Arrays.stream(upper).map(side -> Math.min(side, limit)).toArray();
    return new Regression(loss, region, a, b, least, most, rows, levels, optimum);
  }

  /** Appends a free variable whose column adds nothing to what free variables can fit. */
  Regression withColumn(ToDoubleFunction<double[]> entry) {
    return new Regression(
        loss,
        region,
        Arrays.stream(a)
            .map(row -> appended(row, entry.applyAsDouble(row)))
            .toArray(double[][]::new),
        b,
        appended(lower, -INFINITY),
        appended(upper, INFINITY),
        Arrays.stream(rows).map(row -> appended(row, 0)).toArray(double[][]::new),
        levels,
        optimum);
  }

  private static double[] appended(double[] row, double last) {
    return vector(row.length + 1, j -> j < row.length ? row[j] : last);
  }

  private Objective objective() {
    DMatrixRMaj matrix = new DMatrixRMaj(a);
    return switch (loss) {
      case L1 -> Objectives.norm(1, matrix, b);
      case L2 -> Objectives.norm(2, matrix, b);
      case L3 -> Objectives.norm(3, matrix, b);
      case LARGEST -> Objectives.norm(INFINITY, matrix, b);
      case QUANTILE -> Objectives.quantile(matrix, b, TAU);
      case HINGE -> Objectives.hinge(matrix, b);
      case MAX_AFFINE -> {
        double[][] pieces = new double[2 * a.length][];
        Arrays.setAll(pieces, i -> Exact.scaled(i % 2 == 0 ? 1 : -1, a[i / 2]));
        yield Objectives.maxAffine(
            new DMatrixRMaj(pieces), vector(pieces.length, i -> (i % 2 == 0 ? -1 : 1) * b[i / 2]));
      }
    };
  }

  private ConvexSet set() {
    if (rows.length > 0) {
      return Sets.polytope(
          new DMatrixRMaj(rows), vector(rows.length, i -> -INFINITY), levels, lower, upper);
    }
    return Arrays.stream(lower).allMatch(Double::isInfinite)
        ? ConvexSet.wholeSpace(dimension())
        : Sets.box(lower, upper);
  }

  Recorder solve(boolean blackBox) {
    Objective f = blackBox ? Functions.scaled(1, objective()) : objective();
    return Recorder.solve(Problem.minimize(f, set()), Options.builder().maxIterations(2000));
  }

  String name() {
    return loss + " on " + region;
  }

  static boolean saysNotUnique(Recorder run) {
    return run.notices.stream().anyMatch(notice -> notice.contains("not unique"));
  }

  Optional<String> untruth(Result result) {
    if (result.status() == Status.FAILED) {
      return Optional.of("a false refusal: " + result.message());
    }
    double[] x = result.x();
    if (IntStream.range(0, x.length).anyMatch(j -> x[j] < lower[j] || x[j] > upper[j])
        || IntStream.range(0, rows.length)
            .anyMatch(i -> dot(rows[i], x) - levels[i] > ACCURACY * absoluteDot(rows[i], x))) {
      return Optional.of("a point outside: " + Arrays.toString(x));
    }
    double tolerance = 1e-9 + (1e-6 + ACCURACY) * optimum;
    if (PlantedProblem.claimsOptimum(result) && !(Math.abs(value(x) - optimum) <= tolerance)) {
      return Optional.of(
          String.format(
              "%s at %s, where f(x) is %s and the optimum %s",
              result.status(), result.objective(), value(x), optimum));
    }
    // A black box's value is its own word, rounding and all.
    if (result.objective() != objective().value(x)
        && !(Math.abs(result.objective() - value(x)) <= tolerance)) {
      return Optional.of("the objective " + result.objective() + " where f(x) is " + value(x));
    }
    if (result.bound().stream().anyMatch(bound -> bound > optimum + ACCURACY * (1 + optimum))) {
      return Optional.of("a false bound: " + result.bound() + " for " + optimum);
    }
    return Optional.empty();
  }
}
