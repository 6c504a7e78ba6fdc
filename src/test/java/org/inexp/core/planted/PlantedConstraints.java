package org.inexp.core.planted;

import static org.inexp.core.internal.Vectors.absoluteDot;
import static org.inexp.core.internal.Vectors.difference;
import static org.inexp.core.internal.Vectors.dot;
import static org.inexp.core.planted.Draws.vector;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.inexp.core.Constraint;
import org.inexp.core.ConvexSet;
import org.inexp.core.Functions;
import org.inexp.core.Objective;
import org.inexp.core.objective.Objectives;
import org.inexp.core.set.Sets;

/** Builds each kind of side constraint through a given point, with its outward normal there. */
enum PlantedConstraints {
  AT_MOST,
  AT_LEAST,
  EQUATION,
  CATALOGUE,
  BLACK_BOX,
  CONCAVE,
  SMOOTH,
  IN_BOX,
  IN_POLYTOPE,
  IN_BALL,
  IN_ELLIPSOID,
  REDUNDANT_EQUATIONS,
  SQUEEZED_ROW,
  ZERO_RESIDUAL,
  TOUCHING_BALLS;

  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** Returns the kinds that can leave room inside. */
  static Set<PlantedConstraints> roomy() {
    return EnumSet.range(AT_MOST, IN_ELLIPSOID);
  }

  /**
   * One constraint, as g(x) ≤ level.
   *
   * @param normal a positive multiple of a subgradient of g at the planted point
   * @param excess g − level, or its size for an equation
   * @param terms the size of the terms in that
   */
  record Side(
      Constraint constraint,
      double[] normal,
      ToDoubleFunction<double[]> excess,
      ToDoubleFunction<double[]> terms) {
    boolean isEquation() {
      return constraint.lower() == constraint.upper();
    }

    /** Returns the excess as a share of the terms. */
    double miss(double[] x) {
      double over = excess.applyAsDouble(x);
      return over == 0 ? 0 : over / terms.applyAsDouble(x);
    }
  }

  /**
   * Where a constraint goes.
   *
   * @param inward a direction that equations leave nearly free, or zero
   * @param slack how far the point lies inside an inequality
   */
  record Site(double[] x, double[] units, double[] inward, double slack) {
    int n() {
      return x.length;
    }
  }

  List<Side> plant(Site site, Draws draws) {
    double[] row = draws.row(site.units);
    int pivot = draws.between(0, site.n() - 1);
    row[pivot] = row[pivot] == 0 ? draws.sign() / site.units[pivot] : row[pivot];
    return switch (this) {
      case AT_MOST -> List.of(inequality(row, 1, site, draws));
      case AT_LEAST -> List.of(inequality(row, -1, site, draws));
      case EQUATION -> List.of(equation(alongInward(row, site), site));
      case CATALOGUE, BLACK_BOX, CONCAVE -> List.of(curved(row, site, draws));
      case SMOOTH -> List.of(softMaximum(row, site, draws));
      case IN_BOX -> List.of(box(site, draws));
      case IN_POLYTOPE -> List.of(polytope(row, site, draws));
      case IN_BALL -> List.of(ball(site, draws));
      case IN_ELLIPSOID -> List.of(ellipsoid(pivot, site, draws));
      case REDUNDANT_EQUATIONS -> {
        double[] other = draws.oneIn(2) ? row : draws.row(site.units);
        yield List.of(
            equation(row, site), equation(other, site), equation(Exact.plus(row, 2, other), site));
      }
      case SQUEEZED_ROW ->
          List.of(inequality(row, 1, site, draws), inequality(row, -1, site, draws));
      case ZERO_RESIDUAL -> List.of(zeroResidual(row, site, draws));
      case TOUCHING_BALLS -> {
        double[] offset = vector(site.n(), j -> j == pivot ? site.units[j] : 0);
        yield List.of(
            ball(2, offset, site.units[pivot], offset, site),
            ball(
                2,
                Exact.scaled(-2, offset),
                2 * site.units[pivot],
                Exact.scaled(-1, offset),
                site));
      }
    };
  }

  private static Side inequality(double[] row, int sign, Site site, Draws draws) {
    double constant = draws.oneIn(3) ? draws.between(-7, 7) : 0;
    double activity = Exact.sum(Exact.held(Exact.dot(row, site.x)), sign * site.slack);
    double level = Exact.sum(activity, constant);
    Objective g = Objectives.linear(row, constant);
    return new Side(
        sign > 0 ? Constraint.atMost(g, level) : Constraint.atLeast(g, level),
        Exact.scaled(sign, row),
        z -> sign * (dot(row, z) - activity),
        z -> absoluteDot(row, z) + Math.abs(level) + Math.abs(constant));
  }

  private static Side equation(double[] row, Site site) {
    double level = Exact.held(Exact.dot(row, site.x));
    return new Side(
        Constraint.equalTo(Objectives.linear(row, 0), level),
        row,
        z -> Math.abs(dot(row, z) - level),
        z -> absoluteDot(row, z) + Math.abs(level));
  }

  /**
   * Changes one entry, to a multiple of 2⁻¹⁶ in its unit, so that the row ignores the direction.
   */
  private static double[] alongInward(double[] row, Site site) {
    int pivot = 0;
    for (int j = 1; j < row.length; j++) {
      if (Math.abs(site.inward[j] / site.units[j])
          > Math.abs(site.inward[pivot] / site.units[pivot])) {
        pivot = j;
      }
    }
    double[] turned = row.clone();
    if (site.inward[pivot] != 0) {
      turned[pivot] = 0;
      double grain = 0x1p-16 / site.units[pivot];
      turned[pivot] = grain * Math.rint(-dot(turned, site.inward) / site.inward[pivot] / grain);
    }
    return turned;
  }

  private Side curved(double[] row, Site site, Draws draws) {
    PlantedSet halfspace =
        new PlantedSet(ConvexSet.wholeSpace(site.n()), site.x, row, site.units, z -> true);
    PlantedObjectives.Planted planted =
        draws.pick(EnumSet.allOf(PlantedObjectives.class)).plant(halfspace, draws);
    Objective g = planted.objective();
    double level = Exact.sum(Exact.held(planted.optimum()), site.slack);
    Constraint constraint =
        this == CONCAVE
            ? Constraint.atLeast(Functions.accurate(-1, g), -level)
            : Constraint.atMost(this == CATALOGUE ? g : Functions.accurate(1, g), level);
    return new Side(
        constraint,
        row,
        z -> g.value(z) - level,
        z -> Math.abs(level) + absoluteDot(steepest(g, z, site.units), z));
  }

  /** Returns the largest size of each entry of the subgradients around a point. */
  static double[] steepest(Objective g, double[] x, double[] units) {
    double[] sizes = new double[x.length];
    for (int k = 0; k < 2 * x.length; k++) {
      double[] nearby = x.clone();
      nearby[k / 2] += (k % 2 == 0 ? 1 : -1) * (units[k / 2] + Math.abs(x[k / 2]));
      double[] slope = g.subgradient(nearby, 0).vector();
      Arrays.setAll(sizes, j -> Math.max(sizes[j], Math.abs(slope[j])));
    }
    return sizes;
  }

  /** Returns ⟨row, d⟩ + log cosh ⟨bend, d⟩ with d = z − x, whose gradient at x is the row. */
  static Objective softMaximum(double[] row, double[] bend, double[] x) {
    return Functions.of(
        z -> {
          double t = Math.abs(dot(bend, difference(z, x)));
          return dot(row, difference(z, x)) + t + Math.log1p(Math.expm1(-2 * t) / 2);
        },
        z -> {
          double share = Math.tanh(dot(bend, difference(z, x)));
          return vector(x.length, j -> row[j] + share * bend[j]);
        });
  }

  private static Side softMaximum(double[] row, Site site, Draws draws) {
    double[] bend = draws.row(site.units);
    Objective g = softMaximum(row, bend, site.x);
    return new Side(
        Constraint.atMost(g, site.slack),
        row,
        z -> g.value(z) - site.slack,
        z -> site.slack + absoluteDot(row, z) + absoluteDot(bend, z) + absoluteDot(row, site.x));
  }

  private static Side box(Site site, Draws draws) {
    int n = site.n();
    double[] sides = vector(n, j -> draws.oneIn(n) ? draws.sign() : 0);
    double[] lower = vector(n, j -> site.x[j] - reach(sides[j] < 0, site, draws) * site.units[j]);
    double[] upper = vector(n, j -> site.x[j] + reach(sides[j] > 0, site, draws) * site.units[j]);
    return new Side(
        Constraint.in(Sets.box(lower, upper)),
        vector(n, j -> sides[j] / site.units[j]),
        z ->
            IntStream.range(0, n)
                .mapToDouble(
                    j ->
                        Math.max(lower[j] - z[j], z[j] - upper[j])
                            / Math.max(Double.MIN_NORMAL, Math.abs(z[j])))
                .max()
                .orElseThrow(),
        z -> 1);
  }

  private static double reach(boolean touches, Site site, Draws draws) {
    return touches ? site.slack : draws.oneIn(2) ? INFINITY : draws.distance();
  }

  private static Side polytope(double[] row, Site site, Draws draws) {
    double[][] a = {row, draws.rowAfter(row, site.units)};
    double[] upper =
        vector(
            2,
            i ->
                Exact.sum(
                    Exact.held(Exact.dot(a[i], site.x)), site.slack + i * draws.multiplier()));
    return new Side(
        Constraint.in(
            Sets.polytope(
                new DMatrixRMaj(a),
                vector(2, i -> -INFINITY),
                upper,
                vector(site.n(), j -> -INFINITY),
                vector(site.n(), j -> INFINITY))),
        row,
        z ->
            IntStream.range(0, 2)
                .mapToDouble(
                    i ->
                        (dot(a[i], z) - upper[i])
                            / (absoluteDot(a[i], z) + Math.abs(upper[i]) + Double.MIN_NORMAL))
                .max()
                .orElseThrow(),
        z -> 1);
  }

  private static Side ball(Site site, Draws draws) {
    int n = site.n();
    int first = draws.between(0, n - 1);
    double unit = site.units[first];
    double[] offset =
        vector(n, j -> draws.sign() * unit * (j == first ? 4 : j == (first + 1) % n ? 3 : 0));
    return switch (n == 1 ? 0 : draws.between(0, 3)) {
      case 0 ->
          ball(INFINITY, offset, 4 * unit, vector(n, j -> j == first ? offset[j] / unit : 0), site);
      case 1 -> ball(1, offset, 7 * unit, vector(n, j -> Math.signum(offset[j])), site);
      default -> ball(2, offset, 5 * unit, Exact.scaled(1 / unit, offset), site);
    };
  }

  private static Side ball(double p, double[] offset, double length, double[] normal, Site site) {
    double[] center = Exact.plus(site.x, -1, offset);
    double radius = Exact.sum(length, site.slack);
    return new Side(
        Constraint.in(Sets.ball(p, radius, center)),
        normal,
        z -> norm(p, difference(z, center)) - radius,
        z -> radius + norm(p, z));
  }

  static double norm(double p, double[] v) {
    return p == INFINITY
        ? Arrays.stream(v).map(Math::abs).max().orElseThrow()
        : Math.pow(Arrays.stream(v).map(entry -> Math.pow(Math.abs(entry), p)).sum(), 1 / p);
  }

  /** Q is the normal's square and a diagonal without the pivot, along which the centre lies. */
  private static Side ellipsoid(int pivot, Site site, Draws draws) {
    int n = site.n();
    double[] normal =
        vector(n, j -> (j == pivot ? draws.sign() : draws.between(-2, 2)) / site.units[j]);
    double[] offset = vector(n, j -> j == pivot ? (site.slack > 0 ? 0.5 : 1) / normal[j] : 0);
    double[] center = Exact.plus(site.x, -1, offset);
    double[] diagonal = vector(n, j -> j == pivot ? 0 : 1 / (site.units[j] * site.units[j]));
    double[][] q = new double[n][];
    Arrays.setAll(q, i -> Exact.plus(vector(n, j -> j == i ? diagonal[i] : 0), normal[i], normal));
    return new Side(
        Constraint.in(Sets.ellipsoid(new DMatrixRMaj(q), center, false)),
        normal,
        z -> {
          double[] d = difference(z, center);
          return dot(d, vector(n, i -> dot(q[i], d))) - 1;
        },
        z -> 1 + 2 * absoluteDot(z, vector(n, i -> absoluteDot(q[i], difference(z, center)))));
  }

  private static Side zeroResidual(double[] row, Site site, Draws draws) {
    double[][] a = {row, draws.row(site.units)};
    double[] b = vector(2, i -> Exact.held(Exact.dot(a[i], site.x)));
    double p = draws.pick(List.of(1.0, 2.0, INFINITY));
    return new Side(
        Constraint.atMost(Objectives.norm(p, new DMatrixRMaj(a), b), 0),
        row,
        z -> norm(p, vector(2, i -> dot(a[i], z) - b[i])),
        z -> absoluteDot(a[0], z) + absoluteDot(a[1], z) + norm(1, b));
  }
}
