package org.inexp.core.planted;

import static org.inexp.core.internal.Vectors.absoluteDot;
import static org.inexp.core.internal.Vectors.dot;
import static org.inexp.core.internal.Vectors.plus;
import static org.inexp.core.planted.Draws.vector;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.inexp.core.ConvexSet;
import org.inexp.core.Functions;
import org.inexp.core.Projection;

/**
 * Sets as a plugin gives them, by an LO oracle or a projection alone, each with a planted point.
 */
enum UserSets {
  ORACLE_ONLY,
  PROJECTION_ONLY,
  HYPERPLANE,
  HALFSPACE,
  ORTHANT,
  OWN_CONE,
  PSD_CONE;

  private static final double SLACK = 1e-9;

  PlantedSet plant(Draws draws) {
    return switch (this) {
      case ORACLE_ONLY -> {
        PlantedSet known =
            draws
                .pick(
                    EnumSet.of(
                        PlantedSets.BOX,
                        PlantedSets.SIMPLEX,
                        PlantedSets.BALL,
                        PlantedSets.K_SPARSE,
                        PlantedSets.BIRKHOFF))
                .plant(draws);
        yield mixed(known);
      }
      case PROJECTION_ONLY -> {
        PlantedSet known =
            draws
                .pick(
                    EnumSet.of(
                        PlantedSets.BOX,
                        PlantedSets.OPEN_BOX,
                        PlantedSets.SIMPLEX,
                        PlantedSets.BALL))
                .plant(draws);
        // The 3-norm ball has no projection.
        yield known.set().projection().isPresent() ? projected(known) : plant(draws);
      }
      case HYPERPLANE -> flat(draws, true);
      case HALFSPACE -> flat(draws, false);
      case ORTHANT -> orthant(draws);
      case OWN_CONE -> projected(PlantedSets.CONE.plant(draws));
      case PSD_CONE -> semidefinite(draws);
    };
  }

  static ConvexSet of(int n, Projection projection) {
    return new ConvexSet() {
      @Override
      public int dimension() {
        return n;
      }

      @Override
      public Optional<Projection> projection() {
        return Optional.of(projection);
      }
    };
  }

  /** Returns {x : ⟨row, x⟩ = level}, or that with ≥. */
  static ConvexSet flat(double[] row, double level, boolean equation) {
    return of(
        row.length,
        v -> {
          double lack = level - dot(row, v);
          return plus(v, (equation ? lack : Math.max(0, lack)) / dot(row, row), row);
        });
  }

  private static PlantedSet flat(Draws draws, boolean equation) {
    double[] units = draws.units(draws.between(2, 5));
    double[] x = draws.point(units);
    double[] row = draws.row(units);
    row[0] = draws.positive() / units[0];
    double level = Exact.held(Exact.dot(row, x));
    return new PlantedSet(
        flat(row, level, equation),
        x,
        Exact.scaled(draws.multiplier() * (equation ? draws.sign() : 1), row),
        units,
        z -> {
          double lack = level - dot(row, z);
          return (equation ? Math.abs(lack) : lack)
              <= SLACK * (absoluteDot(row, z) + absoluteDot(row, units));
        });
  }

  static ConvexSet orthant(int n) {
    return of(n, v -> vector(n, j -> Math.max(0, v[j])));
  }

  private static PlantedSet orthant(Draws draws) {
    int n = draws.between(2, 6);
    double[] units = draws.units(n);
    double[] x = vector(n, j -> draws.oneIn(2) ? 0 : draws.between(1, 7) * units[j]);
    return new PlantedSet(
        orthant(n),
        x,
        vector(n, j -> x[j] > 0 ? 0 : draws.multiplier() / units[j]),
        units,
        z -> Arrays.stream(z).allMatch(entry -> entry >= 0));
  }

  /** Returns the positive semidefinite 2 × 2 matrices, flattened. */
  static ConvexSet semidefinite() {
    return of(
        4,
        v -> {
          double mean = (v[0] + v[3]) / 2;
          double half = (v[0] - v[3]) / 2;
          double off = (v[1] + v[2]) / 2;
          double radius = Math.hypot(half, off);
          if (radius <= mean) {
            return new double[] {v[0], off, off, v[3]};
          }
          if (radius <= -mean) {
            return new double[4];
          }
          double share = (mean + radius) / (2 * radius);
          return new double[] {
            share * (radius + half), share * off, share * off, share * (radius - half)
          };
        });
  }

  /** The solution uuᵀ and the slope vvᵀ have u ⊥ v. */
  private static PlantedSet semidefinite(Draws draws) {
    double a = draws.between(1, 3);
    double b = draws.between(-3, 3);
    return new PlantedSet(
        semidefinite(),
        Exact.scaled(draws.multiplier(), new double[] {a * a, a * b, a * b, b * b}),
        Exact.scaled(draws.multiplier(), new double[] {b * b, -a * b, -a * b, a * a}),
        vector(4, j -> 1),
        z ->
            Math.hypot(z[0] - z[3], z[1] + z[2]) + Math.abs(z[1] - z[2])
                <= (z[0] + z[3]) * (1 + SLACK));
  }

  private static PlantedSet projected(PlantedSet known) {
    return new PlantedSet(
        Functions.projectionOnly(known.set()),
        known.solution(),
        known.slope(),
        known.units(),
        known.holds());
  }

  /** A mixture of vertices keeps to a bound only up to rounding. */
  private static PlantedSet mixed(PlantedSet known) {
    return new PlantedSet(
        Functions.oracleOnly(known.set()),
        known.solution(),
        known.slope(),
        known.units(),
        z -> {
          if (known.holds().test(z)) {
            return true;
          }
          double[] near =
              known.set().projection().map(onto -> onto.project(z)).orElse(known.solution());
          return IntStream.range(0, z.length)
              .allMatch(j -> Math.abs(z[j] - near[j]) <= SLACK * Math.abs(z[j]));
        });
  }
}
