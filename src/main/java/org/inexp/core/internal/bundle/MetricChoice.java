package org.inexp.core.internal.bundle;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.linalg.Matrices;
import org.inexp.core.internal.linalg.Metric;
import org.inexp.core.internal.linalg.Units;
import org.inexp.core.internal.model.ConvexFunction;
import org.inexp.core.internal.model.Design;
import org.inexp.core.internal.model.FeasibleRegion;
import org.inexp.core.internal.model.Minorant;
import org.inexp.core.internal.qp.Row;
import org.inexp.core.internal.scaling.Decorrelation;
import org.inexp.core.internal.scaling.Profile;
import org.inexp.core.internal.solve.CheckedCeiling;
import org.inexp.core.internal.solve.Solve;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the metric of the proximal term, from the catalogue's data and from the slopes that a
 * user's functions have given. It only steers: points, cuts and proofs stay in the user's
 * variables.
 */
final class MetricChoice {
  /** Units that differ by less than this do no harm. */
  private static final double HARMLESS_SPREAD = 8;

  private static final double HARMLESS_SPREAD_IN_A_SET = 64;
  private static final double WORTH_A_CHANGE = 3;

  /** One slope in so many has an entry that is this small, for each variable. */
  private static final double CHANCE = 1000;

  /**
   * Likewise for a correlation. Bounds, and a set's own projection, work best without a triangle.
   */
  private static final double HARMLESS_STRETCH = 4;

  private static final double HARMLESS_STRETCH_IN_A_SET = 100;
  private static final double HARMLESS_STRETCH_OF_SLOPES = 1e3;

  /** So few variables are decorrelated at once. More must first take some iterations. */
  private static final int FEW_VARIABLES = 32;

  /**
   * In a large compact set a metric would make sparse vertices dense, so it waits for many cuts.
   */
  private static final int MANY_VARIABLES = 1000;

  private static final int MANY_CUTS = 100;

  /** A variable is taken to change f by at least this share of it, from one bound to the other. */
  private static final double LEAST_EFFECT = 1e-3;

  /** The slopes that are looked at may have so many entries in all. */
  private static final int MOST_ENTRIES = 2_000_000;

  /** So many pairs of LO calls show the set's shape. */
  private static final int WIDTH_PROBES = 6;

  /** One variable in so many may have faint slopes by chance. */
  private static final int FAINT_BY_CHANCE = 30;

  private final Solve solve;
  private final ConvexFunction objective;
  private final FeasibleRegion region;
  private final int n;
  private final boolean isOpaque;
  private @Nullable Decorrelation decorrelation;
  private Metric unitsOfDecorrelation = Metric.EUCLIDEAN;
  private double[] widths = new double[0];

  MetricChoice(Solve solve) {
    this.solve = solve;
    objective = solve.model().objective();
    region = solve.constraints().region();
    n = solve.model().dimension();
    isOpaque =
        objective.isOpaque() || region.curved().stream().anyMatch(curved -> curved.g().isOpaque());
  }

  /**
   * Returns a metric that suits the problem clearly better than the current one, or else that.
   *
   * @param evidence that of the objective, and then that of each curved constraint if there is any
   * @param insistent whether a stall makes any change worth trying
   */
  Metric estimate(
      Metric current, List<Evidence> evidence, double[] x, double value, boolean insistent) {
    int count = evidence.get(0).slopes().size();
    if (!insistent
        && n > MANY_VARIABLES
        && count < MANY_CUTS
        && !region.isPolyhedral()
        && solve.set().hasOracle()) {
      return current;
    }
    Profile profile = profile(evidence, x, value);
    double[] sizes = Units.completed(profile.sizes(), linearRows());
    double[] least = leastSizes(value);
    double[] capped =
        IntStream.range(0, n).mapToDouble(j -> Math.max(sizes[j], least[j])).toArray();
    double[] units = Units.ofSizes(capped);
    boolean isDue = insistent || count >= cutsBeforeDecorrelation();
    if (isDue && Decorrelation.isAffordable(profile.designs(), n)) {
      boolean isFresh =
          decorrelation == null
              || isOpaque
              || Units.spread(units, unitsOfDecorrelation) > HARMLESS_SPREAD;
      if (isFresh) {
        decorrelation = Decorrelation.of(profile.designs(), capped, least);
        unitsOfDecorrelation = Metric.ofUnits(units);
        solve.columnNotices().tellOf(decorrelation);
      }
      Metric triangular = Objects.requireNonNull(decorrelation).metric();
      if (triangular.stretch() > harmlessStretch(profile, insistent)) {
        return triangular;
      }
    }
    if (!current.isDiagonal() && !isDue) {
      return current;
    }
    // Of many variables, some have faint slopes only because they lie near their best values.
    if (Units.spreadWithout(isOpaque && !insistent ? n / FAINT_BY_CHANCE : 0, units)
        <= harmlessSpread(profile.independentSlopes(), insistent)) {
      return Metric.EUCLIDEAN;
    }
    return current.isEuclidean()
            || !current.isDiagonal()
            || Units.spread(units, current) > WORTH_A_CHANGE
        ? Metric.ofUnits(units)
        : current;
  }

  /** Among a few slopes, some entry is small by chance. A set's own projection is Euclidean. */
  private double harmlessSpread(int slopes, boolean insistent) {
    double byChance = !insistent ? Math.pow(CHANCE * n, 1 / Math.sqrt(slopes)) : 1;
    return byChance
        * (region.isPolyhedral() || insistent ? HARMLESS_SPREAD : HARMLESS_SPREAD_IN_A_SET);
  }

  /** A triangle costs as much as many iterations, and in a curved set it seldom pays. */
  private int cutsBeforeDecorrelation() {
    if (isOpaque || (n > FEW_VARIABLES && !region.isPolyhedral() && solve.set().hasOracle())) {
      return 2 * n + 2;
    }
    return n <= FEW_VARIABLES ? 0 : n / 4;
  }

  /** Tells whether a Euclidean metric that has served so far might be replaced. */
  boolean mayReplaceEuclidean(int cuts) {
    return isOpaque
        || !region.curved().isEmpty()
        || region.isPolyhedral()
        || cuts >= (n > MANY_VARIABLES ? MANY_CUTS : cutsBeforeDecorrelation());
  }

  /** Data with no more rows than columns look correlated by chance. */
  private double harmlessStretch(Profile profile, boolean insistent) {
    if (insistent || (!isOpaque && solve.set().isWholeSpace() && region.a().rows() == 0)) {
      return HARMLESS_STRETCH;
    }
    boolean isTall =
        profile.designs().stream()
                .mapToLong(
                    design -> design.kind() == Design.Kind.GRAM ? 2L * n : design.rows().rows())
                .sum()
            >= 2L * n;
    return (isOpaque ? HARMLESS_STRETCH_OF_SLOPES : HARMLESS_STRETCH_IN_A_SET) * (isTall ? 1 : n);
  }

  /** Returns the units in which the rows that make up the last step have terms of like size. */
  Metric ofActiveRows(Bundle bundle) {
    double[] terms = new double[n];
    for (Row row : bundle.rows()) {
      double[] slope = row.weight() > 0 ? row.slope() : new double[0];
      for (int j = 0; j < slope.length; j++) {
        terms[j] += row.weight() * Math.abs(slope[j]);
      }
    }
    return Metric.ofUnits(Units.ofSizes(Units.completed(terms, allRows())));
  }

  /** Returns the units in which the set is about as wide along each variable, by its LO oracle. */
  Metric ofWidths() {
    double[] sizes = Arrays.stream(widths()).map(width -> width > 0 ? 1 / width : 0).toArray();
    return Metric.ofUnits(Units.ofSizes(Units.completed(sizes, allRows())));
  }

  /** Returns how far each variable ranges over a few opposite vertices, or 0. */
  private double[] widths() {
    if (widths.length == 0) {
      widths = new double[n];
      Random random = new Random(0);
      for (int pair = 0; pair < WIDTH_PROBES; pair++) {
        double[] c = new double[n];
        // Each probe gives most weight to the variables that have seemed narrow.
        double widest = Vectors.maxAbs(widths);
        Arrays.setAll(
            c,
            j ->
                random.nextGaussian() * (widest > 0 ? widest / (widths[j] + Math.ulp(widest)) : 1));
        solve
            .set()
            .explore(c)
            .ifPresent(
                low ->
                    solve
                        .set()
                        .explore(Vectors.scaled(-1, c))
                        .ifPresent(
                            high ->
                                Arrays.setAll(
                                    widths,
                                    j ->
                                        Math.max(
                                            widths[j],
                                            Math.abs(high.point()[j] - low.point()[j])))));
      }
    }
    return widths;
  }

  /** Returns the units that balance all rows alike, those of the conditions with the data's. */
  Metric balanced() {
    return Metric.ofUnits(Units.ofSizes(Units.completed(new double[n], allRows())));
  }

  private List<DataMatrix> allRows() {
    return Stream.concat(
            Stream.of(region.a()),
            objective.designs().map(design -> Matrices.view(1, n, design.norms())))
        .toList();
  }

  private Profile profile(List<Evidence> evidence, double[] x, double value) {
    Profile profile = new Profile(n);
    if (objective.kind() != ConvexFunction.Kind.AFFINE) {
      profile.add(designs(objective, evidence.get(0).slopes()), Math.abs(value), 1);
    }
    for (int c = 0; c < region.curved().size(); c++) {
      CheckedCeiling ceiling = solve.constraints().ceilings().get(c);
      Evidence known = c + 1 < evidence.size() ? evidence.get(c + 1) : Evidence.NONE;
      List<double[]> own =
          !known.slopes().isEmpty()
              ? known.slopes()
              : ceiling.at(x).cuts().stream().map(Minorant::slope).toList();
      profile.add(
          designs(ceiling.curved().g(), own),
          Math.abs(ceiling.curved().level()),
          known.multiplier());
    }
    return profile;
  }

  private Stream<Design> designs(ConvexFunction f, List<double[]> slopes) {
    int count = Math.min(slopes.size(), Math.max(1, Math.min(4 * n + 20, MOST_ENTRIES / n)));
    return f.isOpaque() && count > 0
        ? Stream.concat(
            f.designs(),
            Stream.of(Profile.ofSlopes(slopes.subList(slopes.size() - count, slopes.size()))))
        : f.designs();
  }

  private List<DataMatrix> linearRows() {
    return objective.kind() == ConvexFunction.Kind.AFFINE ? allRows() : List.of(region.a());
  }

  /** A faint variable gets a long unit, which is of no use beyond its bounds. */
  private double[] leastSizes(double value) {
    Bounds sides = region.sides();
    double effect =
        objective.kind() == ConvexFunction.Kind.AFFINE ? 0 : LEAST_EFFECT * Math.abs(value);
    return IntStream.range(0, n)
        .mapToDouble(j -> sides.isFixed(j) ? 0 : effect / (sides.upper()[j] - sides.lower()[j]))
        .map(size -> Double.isFinite(size) ? size : 0)
        .toArray();
  }

  /** Returns what the last digits of the data leave of a slope, where columns are dependent. */
  double[] noise(double[] x) {
    return decorrelation == null || decorrelation.dependent().isEmpty()
        ? new double[n]
        : decorrelation.noise(objective.designs(), x);
  }
}
