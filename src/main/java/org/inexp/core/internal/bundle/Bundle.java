package org.inexp.core.internal.bundle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.certificate.Aggregate;
import org.inexp.core.internal.linalg.Metric;
import org.inexp.core.internal.model.Minorant;
import org.inexp.core.internal.qp.Capacity;
import org.inexp.core.internal.qp.CutRow;
import org.inexp.core.internal.qp.HullQp;
import org.inexp.core.internal.qp.ProximalQp;
import org.inexp.core.internal.qp.Row;
import org.inexp.core.internal.solve.Contradictions;
import org.inexp.core.internal.solve.Solve;
import org.inexp.core.internal.solve.TrialPoint;

/**
 * The stability centre x̂ and the cuts, whose maximum is the model of f. It keeps its QP up to
 * date. Each cut is lowered by its own rounding, so the QP shuns those that came from huge values.
 */
final class Bundle {
  /** One cutting-plane model serves for the whole of f. */
  static final int GROUPS = 1;

  /** A cut that had no weight in so many iterations is dropped. */
  private static final int IDLE_ITERATIONS = 100;

  /** A cut, with the magnitude of the terms that went into its linearisation error. */
  private static final class Entry {
    final CutRow cut;
    double magnitude;
    int idle;

    Entry(CutRow cut, double magnitude) {
      this.cut = cut;
      this.magnitude = magnitude;
    }
  }

  private final Capacity capacity;
  private final Contradictions contradictions;
  private final List<Entry> entries = new ArrayList<>();
  private final SideRows side;
  private ProximalQp qp;
  private double[] center;
  private double value;

  Bundle(Solve solve, MasterProblem master, Capacity capacity, TrialPoint first) {
    qp = master.qp();
    side = new SideRows(solve.constraints().region(), qp, capacity);
    this.capacity = capacity;
    contradictions = solve.contradictions();
    center = first.cut().anchor();
    value = first.value();
    addCut(first.cut());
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
    entries.forEach(entry -> qp.add(entry.cut));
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
    return Stream.<Row>concat(entries.stream().map(entry -> entry.cut), side.rows()).toList();
  }

  /** Returns f(x̂) less the model at x. */
  double predictedDecrease(double[] x) {
    double[] step = Vectors.difference(x, center);
    return -entries.stream().mapToDouble(entry -> entry.cut.at(step)).max().orElseThrow();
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
    return aggregate(rows()).movedTo(center, value);
  }

  /** Returns the aggregate of some cuts, as a function of the step from the centre. */
  private Aggregate aggregate(List<? extends Row> some) {
    return Aggregate.of(new double[center.length], some, Row.weights(some));
  }

  List<CutRow> cuts() {
    return cuts(entries);
  }

  /**
   * Returns the mean norm of the active slopes, which may far exceed the norm of their mean. It is
   * at least the rounding of the steepest of them, even if that one has next to no weight.
   */
  double slopeNorm() {
    double steepest =
        entries.stream()
            .filter(entry -> entry.cut.weight() > 0)
            .mapToDouble(entry -> entry.cut.norm())
            .max()
            .orElse(0);
    return Math.max(weighted(entries, entry -> entry.cut.norm()), Math.ulp(1.0) * steepest);
  }

  double latestSlopeNorm() {
    return entries.get(entries.size() - 1).cut.norm();
  }

  private static double weighted(List<Entry> some, ToDoubleFunction<Entry> quantity) {
    double sum = 0;
    for (Entry entry : some) {
      sum += entry.cut.weight() > 0 ? entry.cut.weight() * quantity.applyAsDouble(entry) : 0;
    }
    return sum;
  }

  /**
   * Holds every cut against a new value of f, and moves the centre there if the step is serious.
   */
  void visit(double[] x, double objective, boolean serious) {
    double[] step = Vectors.difference(x, center);
    double scale = Vectors.norm(step) + Vectors.norm(x);
    double change = Math.abs(objective - value);
    for (Entry entry : entries) {
      double rise = entry.cut.at(step);
      contradictions.checkCut(
          value + rise, entry.magnitude + change + entry.cut.euclideanNorm() * scale, x, objective);
      if (serious) {
        double magnitude = entry.cut.magnitudeAt(step) + change;
        entry.cut.setError(objective - value - rise + Rounding.LAST_DIGITS * magnitude);
        entry.magnitude += magnitude;
      }
    }
    if (serious) {
      center = x;
      value = objective;
      qp.moveCenter(x);
    }
  }

  /** Adds a cut and returns its error at the centre. */
  double addCut(Minorant cut) {
    side.prune();
    prune();
    return enter(cut);
  }

  /** Adds more cuts while they displace none that is in use, and returns how many. */
  int offerCuts(List<Minorant> more) {
    int added = 0;
    while (added < more.size() && (!isFull() || dropIdlest())) {
      enter(more.get(added++));
    }
    return added;
  }

  private double enter(Minorant cut) {
    double magnitude = cut.magnitudeAt(center);
    double error =
        (value - cut.value())
            - Vectors.dotDifference(cut.slope(), center, cut.anchor())
            + Rounding.LAST_DIGITS * magnitude;
    Entry entry = new Entry(new CutRow(0, cut.slope(), error), magnitude);
    double scale = Vectors.norm(cut.anchor()) + Vectors.distance(cut.anchor(), center);
    contradictions.checkCut(
        value - error, magnitude + entry.cut.euclideanNorm() * scale, center, value);
    entries.add(entry);
    qp.add(entry.cut);
    return error;
  }

  /** Drops long-unused cuts. At the cap the idlest goes, or the lighter half is merged into one. */
  private void prune() {
    entries.forEach(entry -> entry.idle = entry.cut.weight() > 0 ? 0 : entry.idle + 1);
    entries.stream().filter(entry -> entry.idle > IDLE_ITERATIONS).toList().forEach(this::drop);
    if (isFull() && !dropIdlest()) {
      merge(Capacity.lighterHalf(entries, entry -> entry.cut.weight()));
    }
  }

  private boolean isFull() {
    return capacity.isReachedBy(
        entries.size(), entries.stream().mapToLong(entry -> entry.cut.bytes()).sum());
  }

  /** Drops the cut that has been unused for longest, or returns false if all are in use or new. */
  private boolean dropIdlest() {
    Entry idlest = entries.stream().max(Comparator.comparingInt(entry -> entry.idle)).orElseThrow();
    if (idlest.idle > 0) {
      drop(idlest);
    }
    return idlest.idle > 0;
  }

  private static List<CutRow> cuts(List<Entry> some) {
    return some.stream().map(entry -> entry.cut).toList();
  }

  private void drop(Entry entry) {
    entries.remove(entry);
    qp.remove(entry.cut);
  }

  private void merge(List<Entry> light) {
    Minorant aggregate = aggregate(cuts(light)).minorant();
    double magnitude = weighted(light, entry -> entry.magnitude) / weighted(light, entry -> 1);
    Entry mean = new Entry(new CutRow(0, aggregate.slope(), -aggregate.value()), magnitude);
    qp.merge(cuts(light), mean.cut);
    entries.removeAll(light);
    entries.add(mean);
  }
}
