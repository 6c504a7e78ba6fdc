package org.inexp.core.internal.bundle;

import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.bundle.CutPool.Entry;
import org.inexp.core.internal.certificate.Aggregate;
import org.inexp.core.internal.linalg.Metric;
import org.inexp.core.internal.model.Grouping;
import org.inexp.core.internal.model.Minorant;
import org.inexp.core.internal.qp.Capacity;
import org.inexp.core.internal.qp.CutRow;
import org.inexp.core.internal.qp.HullQp;
import org.inexp.core.internal.qp.ProximalQp;
import org.inexp.core.internal.qp.Row;
import org.inexp.core.internal.solve.Contradictions;
import org.inexp.core.internal.solve.Solve;
import org.inexp.core.internal.solve.TrialPoint;
import org.inexp.core.internal.warm.Lessons;

/**
 * The stability centre x̂ and the cuts. The model of f is the sum, over the groups of terms, of the
 * maximum of each group's cuts. It keeps its QP up to date. Each cut is lowered by its own
 * rounding, so the QP shuns those that came from huge values.
 */
final class Bundle {

  private final CutPool pool;
  private final Contradictions contradictions;
  private final List<Supplier<String>> names;
  private final SideRows side;
  private ProximalQp qp;
  private double[] center;
  private double value;

  /** Each group's share of that value. */
  private double[] values;

  private double[] latestSlope;

  Bundle(Solve solve, MasterProblem master, Capacity capacity, TrialPoint first) {
    qp = master.qp();
    side = new SideRows(solve.constraints().region(), qp, capacity);
    pool = new CutPool(qp, capacity, first.parts().size());
    contradictions = solve.contradictions();
    center = first.cut().anchor();
    value = first.value();
    values = valuesOf(first);
    Grouping grouping = solve.objective().grouping();
    names =
        IntStream.range(0, grouping.size())
            .<Supplier<String>>mapToObj(g -> () -> grouping.name(g))
            .toList();
    latestSlope = first.cut().slope();
    addCuts(first);
  }

  private static double[] valuesOf(TrialPoint found) {
    return found.parts().stream().mapToDouble(TrialPoint.Part::value).toArray();
  }

  double[] center() {
    return center;
  }

  /** Returns f(x̂). */
  double value() {
    return value;
  }

  SideRows side() {
    return side;
  }

  boolean isOverHull() {
    return qp instanceof HullQp;
  }

  Metric metric() {
    return qp.metric();
  }

  /** Hands the cuts to a new master problem with the same centre. */
  void moveTo(MasterProblem master) {
    qp = master.qp();
    pool.moveTo(qp);
    side.moveTo(qp);
  }

  /** Solves the QP, and tells whether its active set has changed. */
  boolean solve(double t) {
    return side.solve(t, center);
  }

  /** Returns what is known of the objective, and then of each curved constraint. */
  List<Evidence> evidence() {
    return Stream.<List<? extends Row>>concat(Stream.of(cuts()), side.curvedCuts())
        .map(Evidence::of)
        .toList();
  }

  /** Returns the cuts, and then the rows of the conditions. */
  List<Row> rows() {
    return Stream.<Row>concat(cuts().stream(), side.rows()).toList();
  }

  /** Returns f(x̂) less the model at x. */
  double predictedDecrease(double[] x) {
    return -Vectors.sum(rises(x));
  }

  /** Returns each group's model at x, less the group's value at the centre. */
  private double[] rises(double[] x) {
    double[] step = Vectors.difference(x, center);
    double[] rises = Vectors.constant(values.length, Double.NEGATIVE_INFINITY);
    for (Entry entry : pool.entries()) {
      rises[entry.cut.group()] = Math.max(rises[entry.cut.group()], entry.cut.at(step));
    }
    return rises;
  }

  /** Returns each group's model at x. */
  double[] models(double[] x) {
    return Vectors.plus(values, 1, rises(x));
  }

  /** Returns the aggregate under the QP's multipliers, quickly. It steers, but cannot prove. */
  Minorant roughAggregate() {
    List<Row> rows = rows();
    double error = 0;
    for (Row row : rows) {
      error += row.weight() > 0 ? row.weight() * row.error() : 0;
    }
    return new Minorant(
        center, value - error, Row.meanSlope(rows), Math.abs(value) + Math.abs(error));
  }

  /** Returns that aggregate with a slope that is fit for a proof. */
  Aggregate aggregate() {
    List<Row> rows = rows();
    return Aggregate.of(new double[center.length], rows, Row.weights(rows)).movedTo(center, value);
  }

  List<CutRow> cuts() {
    return pool.cuts();
  }

  /**
   * Returns the mean norm of the active slopes, which may far exceed the norm of their mean. It is
   * at least the rounding of the steepest of them, even if that one has next to no weight.
   */
  double slopeNorm() {
    double steepest =
        pool.entries().stream()
            .filter(entry -> entry.cut.weight() > 0)
            .mapToDouble(entry -> entry.cut.norm())
            .max()
            .orElse(0);
    double mean = 0;
    for (CutRow cut : cuts()) {
      mean += cut.weight() > 0 ? cut.weight() * cut.norm() : 0;
    }
    return Math.max(mean, Math.ulp(1.0) * steepest);
  }

  double latestSlopeNorm() {
    return metric().slopeNorm(latestSlope);
  }

  /** Returns the mean norm of all slopes, which needs no solution of the QP. */
  double typicalSlopeNorm() {
    return pool.entries().stream().mapToDouble(entry -> entry.cut.norm()).average().orElseThrow();
  }

  /**
   * Holds every cut against a new value of f, and moves the centre there if the step is serious.
   */
  void visit(double[] x, TrialPoint found, boolean serious) {
    double[] step = Vectors.difference(x, center);
    double scale = Vectors.norm(step) + Vectors.norm(x);
    double[] next = valuesOf(found);
    for (Entry entry : pool.entries()) {
      int g = entry.cut.group();
      double change = Math.abs(next[g] - values[g]);
      double rise = entry.cut.at(step);
      contradictions.checkCut(
          names.get(g),
          values[g] + rise,
          entry.magnitude + change + entry.cut.euclideanNorm() * scale,
          x,
          next[g]);
      if (serious) {
        double magnitude = entry.cut.magnitudeAt(step) + change;
        entry.cut.setError(next[g] - values[g] - rise + Rounding.LAST_DIGITS * magnitude);
        entry.magnitude += magnitude;
      }
    }
    if (serious) {
      center = x;
      value = found.value();
      values = next;
      qp.moveCenter(x);
    }
  }

  /** Adds each group's cut, and returns the error of their sum at the centre. */
  double addCuts(TrialPoint found) {
    side.prune();
    pool.age();
    pool.makeRoom(values.length);
    latestSlope = found.cut().slope();
    double error = 0;
    for (int g = 0; g < values.length; g++) {
      Entry entry = entry(g, found.parts().get(g).cut());
      error += entry.cut.error();
      // A term often repeats its cut. A repeat of the whole is kept as evidence for the metric.
      if (values.length == 1 || !pool.renews(entry)) {
        pool.enter(entry);
      }
    }
    return error;
  }

  /** Adds a cut of one group, whatever it displaces. */
  void addCut(int group, Minorant cut) {
    pool.releaseUnused();
    pool.makeRoom(1);
    pool.enter(entry(group, cut));
  }

  /** Adds more cuts while they displace none that is in use, and returns how many. */
  int offerCuts(int group, List<Minorant> more) {
    int added = 0;
    for (Minorant cut : more) {
      Entry entry = entry(group, cut);
      if (!pool.renews(entry) && pool.findsFreePlace()) {
        pool.enter(entry);
        added++;
      }
    }
    return added;
  }

  private Entry entry(int group, Minorant cut) {
    double magnitude = cut.magnitudeAt(center);
    double error =
        (values[group] - cut.value())
            - Vectors.dotDifference(cut.slope(), center, cut.anchor())
            + Rounding.LAST_DIGITS * magnitude;
    Entry entry = new Entry(new CutRow(group, cut.slope(), error), magnitude);
    entry.cut.setPrimal(cut.primal());
    double scale = Vectors.norm(cut.anchor()) + Vectors.distance(cut.anchor(), center);
    contradictions.checkCut(
        names.get(group),
        values[group] - error,
        magnitude + entry.cut.euclideanNorm() * scale,
        center,
        values[group]);
    return entry;
  }

  /** Returns the cuts for another solve, those in use first. */
  List<Lessons.KeptCut> kept() {
    return pool.entries().stream()
        .sorted(Comparator.comparingInt(entry -> entry.cut.weight() > 0 ? -1 : entry.idle))
        .map(
            entry ->
                new Lessons.KeptCut(
                    entry.cut.group(),
                    entry.cut.compactSlope(),
                    values[entry.cut.group()] - entry.cut.error(),
                    entry.magnitude
                        + Math.abs(values[entry.cut.group()])
                        + Math.abs(entry.cut.error()),
                    entry.cut.primal()))
        .toList();
  }
}
