package org.inexp.core.internal.solve;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.inexp.core.LinearOracle;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Lazy;
import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.certificate.Aggregate;
import org.inexp.core.internal.certificate.Bounding;
import org.inexp.core.internal.certificate.Cancellation;
import org.inexp.core.internal.certificate.Certificate;
import org.inexp.core.internal.certificate.Relaxation;
import org.inexp.core.internal.certificate.SaddleBound;
import org.inexp.core.internal.model.Blocks;
import org.inexp.core.internal.model.Cut;
import org.inexp.core.internal.model.FeasibleRegion;
import org.inexp.core.internal.model.Model;
import org.inexp.core.internal.saddle.DualPoint;
import org.inexp.core.internal.saddle.SaddleForm;
import org.inexp.core.internal.warm.Lessons;

/** Turns the aggregates that phases propose into certificates, in the ways that the set allows. */
public final class Prover {
  /** Within this multiple of a variable's size, no digit of a slope is excused. */
  private static final double NEARBY = 16;

  private final CheckedSet set;
  private final FeasibleRegion region;
  private final Model model;
  private final Bracket bracket;
  private final Contradictions contradictions;
  private final Lazy<double[]> curvature = new Lazy<>(this::findCurvature);
  private final Lazy<LinearOracle> blockOracle;

  Prover(Solve solve) {
    set = solve.set();
    region = solve.constraints().region();
    model = solve.model();
    bracket = solve.bracket();
    contradictions = solve.contradictions();
    blockOracle = new Lazy<>(() -> set.blockOracle(model.blocks(), region.knowledge()));
  }

  /** Offers the bound of one LO call, and returns the vertex. The set may have no such answer. */
  public Optional<double[]> prove(Aggregate aggregate) {
    return offer(aggregate, minorant -> set.lowest(minorant.slope()));
  }

  /**
   * Offers a bound that needs no LO call on the polyhedral blocks, and no compact set.
   *
   * @param cuts cuts of d ↦ f(x + d) − f(x) for a feasible x, and side cuts
   * @param weights weights under which their slopes nearly cancel
   * @param noise what the last digits of the data leave of each entry of a slope
   */
  public Cancellation.Balance proveByBalance(
      double[] x, double value, List<? extends Cut> cuts, double[] weights, double[] noise) {

    Cancellation.Goal goal =
        new Cancellation.Goal(
            room(x, value), nearby(x), noise, bracket.tolerance() / 16, value - bracket.bound());
    Cancellation.Balance balance = Cancellation.of(cuts, weights, goal);
    offer(balance.aggregate().movedTo(x, value), relaxation(value));
    return balance;
  }

  /**
   * Offers the bound of weights on the pieces of the model's saddle form.
   *
   * @param dependent whether the data's columns are known to depend on each other to their last
   *     digits, which no weights can then cancel
   */
  public void proveByWeights(SaddleForm form, DualPoint dual, boolean dependent) {
    double[] x = bracket.bestPoint();
    double excused = dependent ? Rounding.INNER_PRODUCT : SaddleBound.EXACT;
    SaddleBound.of(form, dual, x, nearby(x), region.sides(), excused)
        .ifPresent(aggregate -> offer(aggregate, relaxation(bracket.bestValue())));
  }

  /** Offers the minorant of an earlier solve of the same problem, bounded as it was then. */
  void proveAgain(Lessons.Proof earlier) {
    Aggregate aggregate = new Aggregate(earlier.minorant(), new double[0], earlier.prices());
    if (Double.isNaN(earlier.valueAtAnchor())) {
      prove(aggregate);
    } else {
      offer(aggregate, relaxation(earlier.valueAtAnchor()));
    }
  }

  private double[] nearby(double[] x) {
    double[] nearby = new double[x.length];
    for (int j = 0; j < x.length; j++) {
      nearby[j] = NEARBY * Math.max(Math.abs(x[j]), Math.abs(set.start()[j]));
    }
    return nearby;
  }

  /** Returns the bound that a balance would give, were the open entries of its slope 0. */
  public double boundNearby(Cancellation.Balance balance, double[] x, double value) {
    Aggregate flat =
        balance
            .aggregate()
            .withSlope(
                Vectors.difference(balance.aggregate().minorant().slope(), balance.open()), 0);
    return Certificate.of(flat.movedTo(x, value), relaxation(value))
        .map(Certificate::bound)
        .orElse(Double.NEGATIVE_INFINITY);
  }

  /** Returns what the best point has gained by missing rows, at their prices. */
  double gainFromRows() {
    Map<Integer, Double> prices = bracket.certificate().orElseThrow().aggregate().prices();
    if (prices.isEmpty()) {
      return 0;
    }
    double[] activity =
        region.a().preciseResidual(bracket.bestPoint(), new double[region.a().rows()]);
    double[] excess = Vectors.difference(activity, region.rows().clamp(activity));
    return IntStream.range(0, excess.length)
        .mapToDouble(i -> prices.getOrDefault(i, 0.0) * excess[i])
        .sum();
  }

  /** Returns what it may have gained by being rounded out of a set that is no polyhedron. */
  double roundingOfPoint() {
    double[] slope = bracket.certificate().orElseThrow().aggregate().minorant().slope();
    double terms = 0;
    for (int b = 0; b < region.knowledge().size(); b++) {
      Blocks.Block block = model.blocks().list().get(b);
      boolean isExact = region.knowledge().get(b) == FeasibleRegion.Knowledge.INEQUALITIES;
      terms +=
          isExact ? 0 : Vectors.absoluteDot(block.slice(slope), block.slice(bracket.bestPoint()));
    }
    return Math.ulp(1.0) * terms;
  }

  /** Returns a box that holds every feasible point that is no worse than one of this value. */
  private Bounds box(double value) {
    Bounds box = region.sides().copy();
    model.objective().confine(box, value + bracket.tolerance());
    region.curved().forEach(curved -> curved.g().confine(box, curved.level()));
    return box;
  }

  private Relaxation relaxation(double valueAtAnchor) {
    return new Relaxation(box(valueAtAnchor), blockOracle.get(), curvature.get(), valueAtAnchor);
  }

  /** An LO oracle or the curvature of f can limit any slope, so those variables need no room. */
  private Bounds room(double[] x, double value) {
    Bounds room = box(value).map(side -> Vectors.difference(side, x));
    if (region.knowledge().stream().allMatch(known -> known == FeasibleRegion.Knowledge.ORACLE)) {
      return room; // Only a slope that the oracle has found too costly gets here.
    }
    for (int b = 0; b < region.knowledge().size(); b++) {
      Blocks.Block block = model.blocks().list().get(b);
      for (int j = block.start(); j < block.end(); j++) {
        if (region.knowledge().get(b) == FeasibleRegion.Knowledge.ORACLE
            || curvature.get()[j] > 0) {
          room.fix(j, 0);
        }
      }
    }
    return room;
  }

  private double[] findCurvature() {
    double[] found = new double[model.dimension()];
    model.objective().addCurvatureTo(found, 1);
    return found;
  }

  private Optional<double[]> offer(Aggregate aggregate, Bounding way) {
    Optional<Certificate> found = Certificate.of(aggregate, way);
    found.ifPresent(
        certificate -> {
          contradictions.checkBound(
              certificate, certificate.bound(), certificate.magnitude(), bracket.bestValue());
          bracket.offer(certificate);
        });
    return found.map(certificate -> certificate.lowest().point());
  }
}
