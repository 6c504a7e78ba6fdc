package org.inexp.core.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Lazy;
import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.lp.PolytopeSolver;
import org.inexp.core.internal.lp.PolytopeStep;
import org.inexp.core.internal.model.Blocks;
import org.inexp.core.internal.model.FeasibleRegion;
import org.inexp.core.internal.model.Minorant;

/**
 * The side constraints as a phase sees them. It turns the solution of a relaxed problem into a
 * feasible point, by moving it towards an anchor that meets the curved constraints with room to
 * spare.
 */
public final class CheckedConstraints {
  /**
   * A correction for the rows may change a variable by this share and leave the point in the set.
   */
  private static final double LARGEST_CORRECTION = 1e-11;

  /** A row that is missed by this share of its terms needs no correction. */
  private static final double CLOSELY = 1e-13;

  /** After so many halvings a step is given up. */
  private static final int HALVINGS = 40;

  /** A cut of a curved constraint, which is numbered among those. */
  public record Learned(int constraint, Minorant cut) {}

  /** A feasible point, and the cuts that were found on the way to it. */
  public record Repair(double[] point, boolean isMoved, List<Learned> cuts) {}

  private final FeasibleRegion region;
  private final Blocks blocks;
  private final List<CheckedCeiling> ceilings;
  private final Lazy<Bounds> bounds;
  private final Lazy<PolytopeSolver> linear;
  private List<CheckedCeiling.Reading> atAnchor = List.of();
  private Predicate<double[]> domain = x -> true;

  CheckedConstraints(FeasibleRegion region, Blocks blocks) {
    this.region = region;
    this.blocks = blocks;
    ceilings = region.curved().stream().map(CheckedCeiling::new).toList();
    bounds = new Lazy<>(region::tightestBounds);
    linear = new Lazy<>(() -> new PolytopeSolver(region.a(), region.rows(), bounds.get()));
  }

  public FeasibleRegion region() {
    return region;
  }

  public List<CheckedCeiling> ceilings() {
    return ceilings;
  }

  /** Returns a point that meets all rows and bounds, or throws if none is found. */
  public double[] pointOfRows() {
    return linear.get().feasiblePoint();
  }

  /** Returns the proximal step within all rows and bounds, unless its QP is not solved. */
  public Optional<PolytopeStep> stepWithinRows(PolytopeStep.Program program) {
    return linear.get().step(program);
  }

  /** Fixes the anchor: a point of the set that meets the rows, and the rest as well as may be. */
  public void anchorAt(double[] x) {
    atAnchor = ceilings.stream().map(ceiling -> ceiling.at(x)).toList();
  }

  /** Keeps the steps to where the objective is defined. */
  void keepWithin(Predicate<double[]> defined) {
    domain = defined;
  }

  public boolean areDefinedAt(double[] x) {
    return ceilings.stream().allMatch(ceiling -> Double.isFinite(ceiling.at(x).excess()));
  }

  /**
   * Returns a point that is in the set and on the rows up to rounding, with that rounding undone.
   */
  public double[] restore(double[] x) {
    double[] inSet = blocks.restore(x);
    if (!region.hasSideRows() || (!region.isPolyhedral() && meetsRowsClosely(inSet))) {
      return inSet;
    }
    double[] corrected = linear.get().restore(inSet);
    return region.isPolyhedral() || differByRounding(corrected, inSet) ? corrected : inSet;
  }

  private static boolean differByRounding(double[] a, double[] b) {
    double noise = Rounding.INNER_PRODUCT * Vectors.maxAbs(b);
    return IntStream.range(0, a.length)
        .allMatch(
            j ->
                Math.abs(a[j] - b[j]) <= (a[j] == 0 ? noise : LARGEST_CORRECTION * Math.abs(b[j])));
  }

  /**
   * Tells whether a point from {@link #restore} meets the set's rows and the linear constraints.
   */
  public boolean meetsRows(double[] x) {
    return blocks.admits(x)
        && (!region.hasSideRows() || (isWithinBounds(x) && linear.get().meetsRows(x)));
  }

  /** Tells whether it meets the linear constraints so well that no correction is worth while. */
  public boolean meetsRowsClosely(double[] x) {
    return meetsRows(x) && linear.get().violation(x) <= CLOSELY;
  }

  /** Tells whether it misses no row by more than that, and a small share of the row's level. */
  public boolean touchesRows(double[] x) {
    double[] activity = region.a().preciseResidual(x, new double[region.a().rows()]);
    double[] within = region.rows().clamp(activity);
    double[] terms = region.a().rowTerms(x);
    return meetsRows(x)
        && IntStream.range(region.setRows(), terms.length)
            .allMatch(
                i ->
                    Math.abs(activity[i] - within[i])
                        <= Rounding.TOLERANCE * Math.abs(within[i]) + CLOSELY * terms[i]);
  }

  private boolean isWithinBounds(double[] x) {
    Bounds box = bounds.get();
    return IntStream.range(0, x.length)
        .allMatch(j -> box.lower()[j] <= x[j] && x[j] <= box.upper()[j]);
  }

  /**
   * Restores x. Should an inaccurate QP have left the rows, it steps back towards a feasible point.
   */
  public double[] withinRows(double[] x, double[] feasible) {
    for (double share = 1; share > 0.01; share /= 4) {
      double[] restored = restore(Vectors.between(feasible, x, share));
      if (meetsRows(restored)) {
        return restored;
      }
    }
    return feasible;
  }

  /** Makes a point that meets the rows meet the curved constraints too, or gives the fallback. */
  public Repair repair(double[] x, double[] fallback) {
    List<Learned> cuts = new ArrayList<>();
    double[] defined = withinDomains(x, fallback);
    double[] point = defined;
    double share = 0;
    for (int attempt = 0; attempt < HALVINGS; attempt++) {
      double needed = shareToAnchor(point, attempt == 0, cuts);
      if (needed == 0) {
        return new Repair(point, !Arrays.equals(point, x), cuts);
      }
      // By convexity one move is enough, but for rounding.
      share +=
          (1 - share)
              * (needed < 0.1
                  ? Math.min(0.5, Math.scalb(needed + Math.ulp(1.0), attempt))
                  : needed);
      if (share >= 1) {
        break;
      }
      point = withinRows(Vectors.between(defined, atAnchor.get(0).x(), share), fallback);
    }
    return new Repair(fallback, true, cuts);
  }

  /**
   * Returns x if all functions are defined there. Otherwise it looks on the way from a feasible
   * point for one that misses a constraint, since only that yields a cut.
   */
  private double[] withinDomains(double[] x, double[] feasible) {
    double[] inside = feasible;
    double[] outside = x;
    double[] tried = x;
    for (int halving = 0; halving < HALVINGS; halving++) {
      double[] point = tried;
      if (!domain.test(point) || !areDefinedAt(point)) {
        outside = point;
      } else if (halving == 0
          || ceilings.isEmpty()
          || ceilings.stream().anyMatch(ceiling -> ceiling.at(point).excess() > 0)) {
        return point;
      } else {
        inside = point;
      }
      tried = withinRows(Vectors.between(inside, outside, 0.5), feasible);
    }
    return inside;
  }

  /** Returns how much of the way to the anchor a point must go; 0 if it is feasible. */
  private double shareToAnchor(double[] x, boolean learn, List<Learned> cuts) {
    double share = 0;
    for (int c = 0; c < ceilings.size(); c++) {
      CheckedCeiling.Reading here = ceilings.get(c).at(x);
      CheckedCeiling.Reading anchor = atAnchor.get(c);
      double room = -anchor.excess();
      if (here.excess()
          <= (room > anchor.allowance() ? 0 : 2 * Math.max(-room, here.allowance()))) {
        continue;
      }
      for (Minorant cut : learn ? here.cuts() : List.<Minorant>of()) {
        ceilings.get(c).check(cut, anchor);
        cuts.add(new Learned(c, cut));
      }
      share =
          Math.max(
              share,
              here.cuts().isEmpty() ? 0.5 : here.excess() / (here.excess() + Math.max(0, room)));
    }
    return share;
  }
}
