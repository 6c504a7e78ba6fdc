package org.inexp.core.planted;

import static org.inexp.core.internal.Vectors.dot;
import static org.inexp.core.internal.Vectors.plus;
import static org.inexp.core.planted.Draws.vector;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.inexp.core.ConvexSet;
import org.inexp.core.Functions;
import org.inexp.core.Objective;
import org.inexp.core.Options;
import org.inexp.core.Problem;
import org.inexp.core.Result;
import org.inexp.core.Solver;
import org.inexp.core.Status;
import org.inexp.core.planted.Search.Verdict;
import org.inexp.core.set.Sets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Black boxes with steep walls around a ray of the set, and a floor that falls faintly along it: to
 * a far optimum, to a limit or for ever. {@link Search} says how to try more.
 */
class LongValleyTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** Orthonormal rows, of which the first is the ray. */
  private static final double[][] TURNED = {
    {.5, .5, .5, .5}, {.5, -.5, .5, -.5}, {.5, .5, -.5, -.5}, {.5, -.5, -.5, .5}
  };

  private static final double[][] AXES = {{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}};

  /** Convex functions of the place t along the ray, with their slopes and their infima. */
  enum Floor {
    FAR_KINK(t -> Math.abs(t - 1), t -> Math.signum(t - 1), 0),
    FAR_BOWL(t -> (t - 1) * (t - 1), t -> 2 * (t - 1), 0),
    EXPONENTIAL(t -> t < 0 ? 1 - t : Math.exp(-t), t -> t < 0 ? -1 : -Math.exp(-t), 0),
    RECIPROCAL(t -> t < 0 ? 1 - t : 1 / (1 + t), t -> t < 0 ? -1 : -1 / (1 + t) / (1 + t), 0),
    ENDLESS_LINE(t -> -t, t -> -1, -INFINITY),
    ENDLESS_ROOT(
        t -> t < 0 ? -1 - t / 2 : -Math.sqrt(1 + t),
        t -> t < 0 ? -0.5 : -0.5 / Math.sqrt(1 + t),
        -INFINITY),
    ENDLESS_LOGARITHM(t -> t < 0 ? -t : -Math.log1p(t), t -> t < 0 ? -1 : -1 / (1 + t), -INFINITY);

    @SuppressWarnings("ImmutableEnumChecker") // the functions have no state
    private final DoubleUnaryOperator height;

    @SuppressWarnings("ImmutableEnumChecker")
    private final DoubleUnaryOperator slope;

    private final double infimum;

    Floor(DoubleUnaryOperator height, DoubleUnaryOperator slope, double infimum) {
      this.height = height;
      this.slope = slope;
      this.infimum = infimum;
    }

    boolean hasMinimum() {
      return this == FAR_KINK || this == FAR_BOWL;
    }
  }

  /** Sets that hold the ray. */
  enum Ground {
    WHOLE_SPACE,
    ORTHANT,
    POLYHEDRON,
    OWN_ORTHANT,
    HYPERPLANE,
    HALFSPACE,
    PSD_CONE,
    CONE;

    ConvexSet around(double[][] basis) {
      double[] across = plus(basis[1], 3, basis[2]);
      return switch (this) {
        case WHOLE_SPACE -> ConvexSet.wholeSpace(4);
        case ORTHANT -> Sets.box(new double[4], vector(4, j -> INFINITY));
        case POLYHEDRON ->
            Sets.polytope(
                new DMatrixRMaj(new double[][] {across, basis[3]}),
                new double[] {0, -1},
                new double[] {0, INFINITY},
                vector(4, j -> -INFINITY),
                vector(4, j -> INFINITY));
        case OWN_ORTHANT -> UserSets.orthant(4);
        case HYPERPLANE -> UserSets.flat(across, 0, true);
        case HALFSPACE -> UserSets.flat(across, 0, false);
        case PSD_CONE -> UserSets.semidefinite();
        case CONE -> Sets.secondOrderCone(4);
      };
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"FAR_KINK", "FAR_BOWL"})
  void mostOptimaAMillionAwayAreFound(Floor floor) {
    Search.over(80, seed -> verdict(seed, floor, 0, 20, 0)).assertTruthfulAndSolved(90);
  }

  /** A slope of 2⁻⁴⁰ beside walls of slope 1 is still thousands of times their rounding. */
  @ParameterizedTest
  @EnumSource
  void noResultIsUntrue(Floor floor) {
    Search.over(48, seed -> verdict(seed, floor, floor.hasMinimum() ? 20 : 0, 40, 0))
        .assertTruthful();
  }

  /** What has kept a run from a proof must not be forgotten when it is continued. */
  @ParameterizedTest
  @EnumSource
  void noContinuedResultIsUntrue(Floor floor) {
    Search.over(16, seed -> verdict(seed, floor, floor.hasMinimum() ? 20 : 0, 40, 2))
        .assertTruthful();
  }

  private static Verdict verdict(
      long seed, Floor floor, int leastExponent, int mostExponent, int continuations) {
    Draws draws = new Draws(new SplittableRandom(seed), 0);
    Ground ground = Ground.values()[(int) (seed % Ground.values().length)];
    double[][] basis = ground == Ground.CONE || draws.oneIn(3) ? AXES : TURNED;
    int exponent = draws.between(leastExponent, mostExponent);
    boolean smooth = draws.oneIn(2);
    double length = Math.scalb(1.0, exponent);
    Objective f = valley(basis, floor, length, smooth);
    Problem problem =
        Problem.minimize(f, ground.around(basis))
            .withStart(vector(4, j -> draws.random().nextDouble(-3, 3)));
    Options options = Options.builder().maxIterations(300).build();
    Result result = Solver.solve(problem, options);
    for (int more = 0; more < continuations && result.x().length > 0; more++) {
      result = Solver.solve(problem.withWarmStart(result.warmStart()), options);
    }
    String name =
        List.of(
                floor,
                ground,
                basis == AXES ? "along an axis" : "turned",
                smooth ? "smooth" : "kinked",
                "length 2^" + exponent)
            .toString();
    double fall =
        result.x().length == 0
            ? Double.NaN
            : Math.abs(floor.slope.applyAsDouble(dot(basis[0], result.x()) / length) / length);
    // Added to a wall's slope, so faint a fall leaves no trace in the subgradient.
    boolean invisible = basis == TURNED && !floor.hasMinimum() && fall < Math.ulp(1.0);
    return Verdict.of(
        name + ", slope " + (float) fall + " at x",
        invisible && result.status() != Status.FAILED
            ? Optional.empty()
            : untruth(result, 1 + floor.infimum),
        PlantedProblem.claimsOptimum(result),
        result);
  }

  /** Returns 1 + floor(t/length) + Σ wall(uᵢ), for coordinates (t, u) in the basis. */
  private static Objective valley(double[][] basis, Floor floor, double length, boolean smooth) {
    return Functions.of(
        x -> {
          double sum = 1 + floor.height.applyAsDouble(dot(basis[0], x) / length);
          for (int i = 1; i < 4; i++) {
            double u = Exact.dot(basis[i], x).doubleValue();
            sum += smooth ? Math.hypot(1, u) - 1 : Math.abs(u);
          }
          return sum;
        },
        x -> {
          double fall = floor.slope.applyAsDouble(dot(basis[0], x) / length) / length;
          double[] slope = plus(new double[4], fall, basis[0]);
          for (int i = 1; i < 4; i++) {
            double u = Exact.dot(basis[i], x).doubleValue();
            slope = plus(slope, smooth ? u / Math.hypot(1, u) : Math.signum(u), basis[i]);
          }
          return slope;
        });
  }

  private static Optional<String> untruth(Result result, double infimum) {
    String message = result.message();
    if (result.status() == Status.FAILED) {
      boolean honest = infimum == -INFINITY && message.contains("unbounded");
      return honest ? Optional.empty() : Optional.of("a false refusal: " + message);
    }
    double tolerance = 1e-9 + 1e-6 * Math.abs(result.objective());
    if (PlantedProblem.claimsOptimum(result) && result.objective() - infimum > tolerance) {
      return Optional.of(
          String.format(
              "%s at %s for %s, x1 = %s: %s",
              result.status(), result.objective(), infimum, result.x()[0], message));
    }
    // A bound is exact for slopes changed in their last digits, on the way to the optimum too.
    if (result.bound().stream().anyMatch(bound -> bound > infimum + tolerance)) {
      return Optional.of(
          result.status() + " with a false bound: " + result.bound() + " for " + infimum);
    }
    return Optional.empty();
  }
}
