package org.inexp.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.inexp.core.internal.Vectors;
import org.inexp.core.objective.Objectives;
import org.inexp.core.set.Sets;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/**
 * A random sum of maxima of affine functions over a box, a simplex or an ℓ₁ ball, with its optimum
 * from ojAlgo's LP solver. Its subgradients spend as much of their ε as they can.
 */
public final class PolyhedralProblem implements Objective {
  private enum Shape {
    BOX,
    SIMPLEX,
    L1_BALL
  }

  private final int n;
  private final Shape shape;
  private final double radius;

  /** By term and piece: the slope, and then the constant. */
  private final double[][][] pieces;

  public final double optimum;
  public final double[] solution;

  /** The same function, made of the catalogue's terms. */
  public final Objective catalogue;

  /** Makes a problem of up to 10 variables. */
  public PolyhedralProblem(long seed) {
    this(seed, false);
  }

  /** A wide one has 100 variables or more, and is an ℓ₁ distance plus a linear term. */
  public PolyhedralProblem(long seed, boolean wide) {
    Random random = new Random(seed * 7919);
    shape = Shape.values()[(int) (seed % 3)];
    radius = 0.5 + 3 * random.nextDouble();
    n = (wide ? 100 : 2) + random.nextInt(9);
    pieces =
        wide
            ? new double[n + 1][2][n + 1]
            : new double[1 + random.nextInt(5)][2 + random.nextInt(10)][n + 1];
    catalogue = wide ? drawDistance(random) : drawMaxima(random);
    Optimisation.Result answer = model().minimise();
    if (!answer.getState().isOptimal()) {
      throw new AssertionError("ojAlgo found no optimum for seed " + seed);
    }
    optimum = answer.getValue();
    solution = Arrays.copyOf(answer.toRawCopy1D(), n);
  }

  private Objective drawMaxima(Random random) {
    boolean ties = random.nextBoolean();
    List<Objective> terms = new ArrayList<>();
    for (double[][] term : pieces) {
      for (double[] piece : term) {
        Arrays.setAll(piece, i -> ties ? random.nextInt(5) - 2 : random.nextGaussian());
      }
      terms.add(
          Objectives.maxAffine(
              CommonOps_DDRM.extract(new DMatrixRMaj(term), 0, term.length, 0, n),
              Arrays.stream(term).mapToDouble(piece -> piece[n]).toArray()));
    }
    return Objectives.sum(terms, Vectors.constant(terms.size(), 1));
  }

  private Objective drawDistance(Random random) {
    double weight = 0.5 + random.nextDouble();
    double[] b = random.doubles(n, -0.1, 0.1).toArray();
    double[] c = random.doubles(n, -weight, weight).toArray();
    for (int j = 0; j < n; j++) {
      for (int side = 0; side < 2; side++) {
        pieces[j][side][j] = side == 0 ? weight : -weight;
        pieces[j][side][n] = -pieces[j][side][j] * b[j];
        pieces[n][side][j] = c[j];
      }
    }
    return Objectives.sum(
        List.of(Objectives.norm(1, b), Objectives.linear(c, 0)), new double[] {weight, 1});
  }

  private ExpressionsBasedModel model() {
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    Variable[] x = new Variable[n];
    Arrays.setAll(
        x, i -> model.addVariable().lower(shape == Shape.SIMPLEX ? 0 : -radius).upper(radius));
    if (shape != Shape.BOX) {
      Expression total =
          model.addExpression().upper(radius).lower(shape == Shape.SIMPLEX ? radius : 0);
      for (Variable entry : x) {
        Variable size = shape == Shape.SIMPLEX ? entry : model.addVariable().lower(0);
        total.set(size, 1);
        if (shape == Shape.L1_BALL) {
          model.addExpression().lower(0).set(size, 1).set(entry, 1);
          model.addExpression().lower(0).set(size, 1).set(entry, -1);
        }
      }
    }
    for (double[][] term : pieces) {
      Variable top = model.addVariable().lower(-1000).weight(1);
      for (double[] piece : term) {
        Expression above = model.addExpression().lower(piece[n]).set(top, 1);
        for (int i = 0; i < n; i++) {
          above.set(x[i], -piece[i]);
        }
      }
    }
    return model;
  }

  public ConvexSet set() {
    return switch (shape) {
      case BOX -> Sets.box(Vectors.constant(n, -radius), Vectors.constant(n, radius));
      case SIMPLEX -> Sets.simplex(n, radius);
      case L1_BALL -> Sets.ball(1, radius, new double[n]);
    };
  }

  public Problem problem() {
    return Problem.minimize(this, set());
  }

  public double diameter() {
    return radius
        * switch (shape) {
          case BOX -> 2 * Math.sqrt(n);
          case SIMPLEX -> Math.sqrt(2);
          case L1_BALL -> 2;
        };
  }

  /** Tells whether x is feasible. Bounds hold exactly, and sums to rounding. */
  public boolean isFeasible(double[] x) {
    double sum = Arrays.stream(x).map(Math::abs).sum();
    return switch (shape) {
      case BOX -> Vectors.maxAbs(x) <= radius;
      case SIMPLEX ->
          Arrays.stream(x).allMatch(value -> value >= 0) && Math.abs(sum - radius) <= 1e-11;
      case L1_BALL -> sum <= radius + 1e-11;
    };
  }

  private double at(double[] piece, double[] x) {
    return Vectors.dot(x, piece) + piece[n];
  }

  private double top(double[][] term, double[] x) {
    return Arrays.stream(term).mapToDouble(piece -> at(piece, x)).max().orElseThrow();
  }

  @Override
  public double value(double[] x) {
    return Arrays.stream(pieces).mapToDouble(term -> top(term, x)).sum();
  }

  @Override
  public Subgradient subgradient(double[] x, double epsilon) {
    double[] slope = new double[n];
    for (double[][] term : pieces) {
      double floor = top(term, x) - epsilon / pieces.length;
      double[] lowest =
          Arrays.stream(term)
              .filter(piece -> at(piece, x) >= floor)
              .min(Comparator.comparingDouble(piece -> at(piece, x)))
              .orElseThrow();
      Vectors.addTo(slope, 1, lowest);
    }
    return new Subgradient(slope, epsilon);
  }

  /** Returns a matrix of standard normal entries. */
  public static DMatrixRMaj gaussian(int rows, int columns, Random random) {
    DMatrixRMaj matrix = new DMatrixRMaj(rows, columns);
    Arrays.setAll(matrix.data, i -> random.nextGaussian());
    return matrix;
  }
}
