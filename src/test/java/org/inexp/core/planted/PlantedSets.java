package org.inexp.core.planted;

import static org.inexp.core.planted.Draws.vector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;
import org.inexp.core.ConvexSet;
import org.inexp.core.set.Sets;
import org.inexp.core.set.SmoothConstraint;

/** Builds each set of the catalogue from its optimality conditions. */
enum PlantedSets {
  WHOLE_SPACE(PlantedSets::wholeSpace),
  BOX(draws -> box(draws, false)),
  OPEN_BOX(draws -> box(draws, true)),
  POLYTOPE(draws -> polytope(draws, false)),
  OPEN_POLYTOPE(draws -> polytope(draws, true)),
  SIMPLEX(PlantedSets::simplex),
  BALL(PlantedSets::ball),
  ELLIPSOID(PlantedSets::ellipsoid),
  CONE(PlantedSets::cone),
  K_SPARSE(PlantedSets::kSparse),
  HULL(PlantedSets::hull),
  BIRKHOFF(PlantedSets::birkhoff),
  NUCLEAR_BALL(PlantedSets::nuclearBall),
  SPECTRAPLEX(PlantedSets::spectraplex),
  CONSTRAINED(PlantedSets::constrained),
  PRODUCT(PlantedSets::product);

  /** A condition may be missed by this share of its own terms, as the manual allows. */
  private static final double SLACK = 1e-9;

  /** The last digits of a coordinate, as a share of it. */
  private static final double SPACING = 1e-14;

  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** Orthonormal rows. */
  private static final double[][] HADAMARD = {
    {.5, .5, .5, .5}, {.5, -.5, .5, -.5}, {.5, .5, -.5, -.5}, {.5, -.5, -.5, .5}
  };

  @SuppressWarnings("ImmutableEnumChecker") // the functions have no state
  private final Function<Draws, PlantedSet> builder;

  PlantedSets(Function<Draws, PlantedSet> builder) {
    this.builder = builder;
  }

  PlantedSet plant(Draws draws) {
    return builder.apply(draws);
  }

  private static PlantedSet wholeSpace(Draws draws) {
    int n = draws.between(1, 5);
    double[] units = draws.units(n);
    return new PlantedSet(
        ConvexSet.wholeSpace(n), draws.point(units), new double[n], units, x -> true);
  }

  /** Sides around some values, with the multipliers of those that touch them. */
  private record Sides(double[] lower, double[] upper, double[] multipliers) {
    static Sides around(double[] values, double[] units, Draws draws, boolean open) {
      int n = values.length;
      Sides sides = new Sides(new double[n], new double[n], new double[n]);
      for (int k = 0; k < n; k++) {
        boolean atLower = draws.oneIn(3);
        boolean atUpper = draws.oneIn(atLower ? 6 : 3);
        sides.lower[k] = atLower ? values[k] : beyond(values[k], -units[k], draws, open);
        sides.upper[k] = atUpper ? values[k] : beyond(values[k], units[k], draws, open);
        sides.multipliers[k] = (atLower ? 1 : atUpper ? -1 : 0) * draws.multiplier() / units[k];
      }
      return sides;
    }

    private static double beyond(double value, double unit, Draws draws, boolean open) {
      if (value * unit < 0 && draws.oneIn(2)) {
        return 0;
      }
      return value + unit * (open && !draws.oneIn(4) ? INFINITY : draws.distance());
    }

    void set(int k, double low, double high, double multiplier) {
      lower[k] = low;
      upper[k] = high;
      multipliers[k] = multiplier;
    }

    boolean hold(int k, double value, double slack) {
      return lower[k] - slack <= value && value <= upper[k] + slack;
    }

    boolean hold(double[] x) {
      return IntStream.range(0, x.length).allMatch(j -> hold(j, x[j], 0));
    }
  }

  private static PlantedSet box(Draws draws, boolean open) {
    double[] units = draws.units(draws.between(1, 5));
    double[] x = draws.point(units);
    Sides sides = Sides.around(x, units, draws, open);
    return new PlantedSet(
        Sets.box(sides.lower, sides.upper), x, sides.multipliers, units, sides::hold);
  }

  private static PlantedSet polytope(Draws draws, boolean open) {
    double[] units = draws.units(draws.between(2, 5));
    double[] x = draws.point(units);
    double[][] a = new double[draws.between(1, 6)][];
    Arrays.setAll(a, i -> i == 0 ? draws.row(units) : draws.rowAfter(a[i - 1], units));
    // A variable that only the first row stops, far from where it starts, and that gains little.
    boolean farWall = draws.oneIn(3);
    double far = Math.scalb(1.0, draws.spread());
    if (farWall) {
      x[0] = draws.between(1, 7) * far * units[0];
      IntStream.range(0, a.length).forEach(i -> a[i][0] = i == 0 ? 1 / units[0] : 0);
    }
    double[] activity = vector(a.length, i -> Exact.held(Exact.dot(a[i], x)));
    double[] rowUnits =
        vector(a.length, i -> Math.scalb(1.0, Math.getExponent(terms(a[i], units) + 0x1p-70)));
    Sides rows = Sides.around(activity, rowUnits, draws, true);
    Sides bounds = Sides.around(x, units, draws, open);
    if (farWall) {
      rows.set(0, -INFINITY, activity[0], -1 / far);
      bounds.set(0, 0, open ? INFINITY : x[0] * far, 0);
    }
    double[] slope = bounds.multipliers;
    for (int i = 0; i < a.length; i++) {
      slope = Exact.plus(slope, rows.multipliers[i], a[i]);
    }
    Predicate<double[]> holds =
        z ->
            bounds.hold(z)
                && IntStream.range(0, a.length)
                    .allMatch(
                        i ->
                            rows.hold(i, Exact.dot(a[i], z).doubleValue(), SLACK * terms(a[i], z)));
    ConvexSet set =
        Sets.polytope(new DMatrixRMaj(a), rows.lower, rows.upper, bounds.lower, bounds.upper);
    return new PlantedSet(set, x, slope, units, holds, true, open);
  }

  private static double terms(double[] row, double[] x) {
    return IntStream.range(0, x.length).mapToDouble(j -> Math.abs(row[j] * x[j])).sum();
  }

  private static PlantedSet simplex(Draws draws) {
    int n = draws.between(2, 6);
    double[] x = vector(n, j -> j == 0 || draws.oneIn(3) ? draws.positive() : 0);
    double radius = Arrays.stream(x).reduce(0, Exact::sum);
    double level = draws.sign() * draws.multiplier();
    double[] slope = vector(n, j -> x[j] > 0 ? level : Exact.sum(level, draws.multiplier()));
    Predicate<double[]> holds =
        z ->
            Arrays.stream(z).allMatch(entry -> entry >= 0)
                && Math.abs(Arrays.stream(z).sum() - radius) <= SLACK * radius;
    return new PlantedSet(Sets.simplex(n, radius), x, slope, draws.units(n), holds);
  }

  private static PlantedSet ball(Draws draws) {
    int p = draws.between(1, 4);
    // Points of whole length: 3 + 4 + 5 = 12, 1² + 2² + 2² = 3², 3³ + 4³ + 5³ = 6³.
    double[] sizes = p == 2 ? new double[] {1, 2, 2, 0} : new double[] {3, 4, 5, 0};
    double unit = draws.scale();
    double radius = unit * new double[] {12, 3, 6, 5}[p - 1];
    double[] offset = vector(4, j -> draws.sign() * sizes[j] * unit);
    double[] center = draws.point(draws.units(4));
    double multiplier = draws.multiplier();
    double[] slope =
        vector(
            4,
            j ->
                -multiplier
                    * Math.signum(offset[j])
                    * (p == 4 ? (j == 2 ? 1 : 0) : Math.pow(sizes[j], p - 1)));
    double exponent = p == 4 ? INFINITY : p;
    Predicate<double[]> holds =
        z -> {
          DoubleStream shares =
              IntStream.range(0, 4)
                  .mapToDouble(j -> Math.abs(z[j] - center[j]) - SPACING * Math.abs(center[j]))
                  .map(distance -> Math.max(0, distance) / radius);
          return (p == 4 ? shares.max().orElseThrow() : shares.map(s -> Math.pow(s, p)).sum())
              <= 1 + SLACK;
        };
    return new PlantedSet(
        Sets.ball(exponent, radius, center),
        Exact.plus(center, 1, offset),
        slope,
        vector(4, j -> unit),
        holds);
  }

  /** {x : ‖L(x − center)‖ ≤ 1} for a triangular L that takes the solution's offset to e₁. */
  private record Quadric(double[][] l, double[] center, double[] solution, double[] units) {
    static Quadric around(double[] solution, double[] units, Draws draws) {
      int n = units.length;
      double[][] l = new double[n][n];
      double[] offset = new double[n];
      for (int i = 0; i < n; i++) {
        double thinness = Math.scalb(1.0, draws.between(0, draws.spread() / 5));
        for (int j = 0; j < i; j++) {
          l[i][j] = draws.between(-2, 2) * thinness / units[j];
        }
        l[i][i] = thinness / units[i];
        offset[i] = ((i == 0 ? 1 : 0) - Exact.held(Exact.dot(l[i], offset))) / l[i][i];
      }
      return new Quadric(l, Exact.plus(solution, -1, offset), solution, units);
    }

    double[] image(double[] x) {
      return vector(
          l.length, i -> Exact.dot(l[i], x).subtract(Exact.dot(l[i], center)).doubleValue());
    }

    double[] transposeTimes(double[] y) {
      return vector(l.length, j -> Exact.dot(vector(l.length, i -> l[i][j]), y).doubleValue());
    }

    DMatrixRMaj q() {
      double[][] q = new double[l.length][l.length];
      for (double[] row : l) {
        Arrays.setAll(q, i -> Exact.plus(q[i], row[i], row));
      }
      return new DMatrixRMaj(q);
    }

    boolean holds(double[] x) {
      double[] y = image(x);
      double[] normal = transposeTimes(y);
      double[] offset = vector(x.length, j -> x[j] - center[j]);
      double formTerms = Arrays.stream(l).mapToDouble(row -> Math.pow(terms(row, offset), 2)).sum();
      return terms(y, y) <= 1 + SLACK + SPACING * (terms(normal, x) + formTerms);
    }
  }

  private static PlantedSet ellipsoid(Draws draws) {
    double[] units = draws.units(draws.between(2, 5));
    boolean nonnegative = draws.oneIn(2);
    double[] x = Arrays.stream(draws.point(units)).map(v -> nonnegative && v < 0 ? 0 : v).toArray();
    Quadric quadric = Quadric.around(x, units, draws);
    double[] ofBounds =
        vector(x.length, j -> nonnegative && x[j] == 0 ? draws.multiplier() / units[j] : 0);
    return new PlantedSet(
        Sets.ellipsoid(quadric.q(), quadric.center, nonnegative),
        x,
        Exact.plus(ofBounds, -draws.multiplier(), quadric.l[0]),
        units,
        z -> quadric.holds(z) && (!nonnegative || Arrays.stream(z).allMatch(v -> v >= 0)));
  }

  /** An ellipsoid as a smooth inequality, cut by an equation through its centre. */
  private static PlantedSet constrained(Draws draws) {
    int n = draws.between(2, 3);
    double[] units = draws.units(n);
    Quadric quadric = Quadric.around(draws.point(units), units, draws);
    SmoothConstraint inequality =
        new SmoothConstraint() {
          @Override
          public double value(double[] x) {
            return terms(quadric.image(x), quadric.image(x)) / 2 - 0.5;
          }

          @Override
          public double[] gradient(double[] x) {
            return quadric.transposeTimes(quadric.image(x));
          }
        };
    double[] row = draws.oneIn(2) ? quadric.l[1] : new double[n];
    double side = Exact.held(Exact.dot(row, quadric.center));
    double[] slope = Exact.scaled(-draws.multiplier(), quadric.l[0]);
    return new PlantedSet(
        Sets.constrained(
            List.of(inequality),
            new DMatrixRMaj(new double[][] {row}),
            new double[] {side},
            vector(n, j -> -INFINITY),
            vector(n, j -> INFINITY)),
        quadric.solution,
        Exact.plus(slope, draws.multiplier(), row),
        units,
        z ->
            quadric.holds(z)
                && Math.abs(Exact.dot(row, z).doubleValue() - side) <= SLACK * terms(row, z));
  }

  private static PlantedSet cone(Draws draws) {
    return new PlantedSet(
        Sets.secondOrderCone(3),
        Exact.scaled(draws.multiplier(), new double[] {5, 3, 4}),
        Exact.scaled(draws.multiplier(), new double[] {5, -3, -4}),
        draws.units(3),
        z -> Math.hypot(z[1], z[2]) <= z[0] * (1 + SLACK));
  }

  private static PlantedSet kSparse(Draws draws) {
    int n = draws.between(3, 6);
    int k = draws.between(1, n - 1);
    double radius = draws.positive();
    double[] sizes = DoubleStream.generate(draws::multiplier).limit(n).sorted().toArray();
    double[] signs = vector(n, j -> draws.sign());
    Predicate<double[]> holds =
        z ->
            Arrays.stream(z).allMatch(entry -> Math.abs(entry) <= radius)
                && terms(z, signs) <= k * radius * (1 + SLACK);
    return new PlantedSet(
        Sets.kSparse(n, k, radius),
        vector(n, j -> j < n - k ? 0 : -signs[j] * radius),
        vector(n, j -> signs[j] * sizes[j]),
        draws.units(n),
        holds);
  }

  /** The corners of a box, and its planted point among them. */
  private static PlantedSet hull(Draws draws) {
    int n = draws.between(1, 4);
    double[] units = draws.units(n);
    double[] x = draws.point(units);
    Sides sides = Sides.around(x, units, draws, false);
    double[][] corners = new double[1 << n][];
    Arrays.setAll(
        corners, i -> vector(n, j -> (i >> j) % 2 == 0 ? sides.lower[j] : sides.upper[j]));
    Predicate<double[]> holds =
        z -> IntStream.range(0, n).allMatch(j -> sides.hold(j, z[j], SLACK * Math.abs(z[j])));
    return new PlantedSet(Sets.hull(new DMatrixRMaj(corners)), x, sides.multipliers, units, holds);
  }

  private static PlantedSet birkhoff(Draws draws) {
    int size = draws.between(2, 4);
    List<Integer> columns = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(columns, new Random(draws.random().nextLong()));
    double[] x = vector(size * size, e -> columns.get(e / size) == e % size ? 1 : 0);
    double[] prices = vector(2 * size, k -> draws.sign() * draws.multiplier());
    double[] slope =
        vector(
            x.length,
            e ->
                Exact.sum(
                    Exact.sum(prices[e / size], prices[size + e % size]),
                    (1 - x[e]) * draws.multiplier()));
    Predicate<double[]> holds =
        z -> {
          double[] sums = new double[2 * size];
          for (int e = 0; e < z.length; e++) {
            sums[e / size] += z[e];
            sums[size + e % size] += z[e];
          }
          return Arrays.stream(z).allMatch(entry -> entry >= 0)
              && Arrays.stream(sums).allMatch(sum -> Math.abs(sum - 1) <= SLACK);
        };
    return new PlantedSet(Sets.birkhoff(size), x, slope, vector(x.length, e -> 1), holds);
  }

  /** Returns Σ valuesₖ·uₖvₖᵀ, flattened, with the Hadamard rows as v. */
  private static double[] spectral(double[] values, boolean symmetric) {
    double[] matrix = new double[16];
    for (int k = 0; k < values.length; k++) {
      double[] u = HADAMARD[symmetric ? k : 3 - k];
      double[] v = HADAMARD[k];
      matrix = Exact.plus(matrix, values[k], vector(16, e -> u[e / 4] * v[e % 4]));
    }
    return matrix;
  }

  private static double nuclearNorm(double[] x) {
    return Arrays.stream(SingularOps_DDRM.singularValues(new DMatrixRMaj(4, 4, true, x))).sum();
  }

  private static PlantedSet nuclearBall(Draws draws) {
    double radius = draws.positive();
    double[] values = DoubleStream.generate(() -> -draws.multiplier()).limit(4).sorted().toArray();
    return new PlantedSet(
        Sets.nuclearBall(4, 4, radius),
        spectral(new double[] {radius}, false),
        spectral(values, false),
        vector(16, e -> 1),
        z -> nuclearNorm(z) <= radius * (1 + SLACK));
  }

  /** A matrix is symmetric and semidefinite just when its trace is its nuclear norm. */
  private static PlantedSet spectraplex(Draws draws) {
    double[] values =
        DoubleStream.generate(() -> draws.sign() * draws.multiplier()).limit(4).sorted().toArray();
    return new PlantedSet(
        Sets.spectraplex(4),
        spectral(new double[] {1}, true),
        spectral(values, true),
        vector(16, e -> 1),
        z -> Math.abs(z[0] + z[5] + z[10] + z[15] - 1) <= SLACK && nuclearNorm(z) <= 1 + SLACK);
  }

  private static PlantedSet product(Draws draws) {
    PlantedSet first = draws.pick(EnumSet.range(WHOLE_SPACE, BIRKHOFF)).plant(draws);
    PlantedSet second = draws.pick(EnumSet.range(WHOLE_SPACE, BIRKHOFF)).plant(draws);
    int split = first.solution().length;
    return new PlantedSet(
        Sets.product(List.of(first.set(), second.set())),
        joined(first.solution(), second.solution()),
        joined(first.slope(), second.slope()),
        joined(first.units(), second.units()),
        z ->
            first.holds().test(Arrays.copyOf(z, split))
                && second.holds().test(Arrays.copyOfRange(z, split, z.length)),
        first.hasRows() || second.hasRows(),
        first.hasRays() || second.hasRays());
  }

  private static double[] joined(double[] first, double[] second) {
    return DoubleStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
  }
}
