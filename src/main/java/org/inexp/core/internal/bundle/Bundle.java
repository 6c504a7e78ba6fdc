package org.inexp.core.internal.bundle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.certificate.Aggregate;
import org.inexp.core.internal.certificate.CutMean;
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
    // Each further group takes one place for a cut in use, and one for its next.
    this.capacity =
        new Capacity(capacity.count() + 2 * (first.parts().size() - 1), capacity.bytes());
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
    return -Vectors.sum(rises(x));
  }

  /** Returns each group's model at x, less the group's value at the centre. */
  private double[] rises(double[] x) {
    double[] step = Vectors.difference(x, center);
    double[] rises = Vectors.constant(values.length, Double.NEGATIVE_INFINITY);
    for (Entry entry : entries) {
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
    return metric().slopeNorm(latestSlope);
  }

  /** Returns the mean norm of all slopes, which needs no solution of the QP. */
  double typicalSlopeNorm() {
    return entries.stream().mapToDouble(entry -> entry.cut.norm()).average().orElseThrow();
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
  void visit(double[] x, TrialPoint found, boolean serious) {
    double[] step = Vectors.difference(x, center);
    double scale = Vectors.norm(step) + Vectors.norm(x);
    double[] next = valuesOf(found);
    for (Entry entry : entries) {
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
    age();
    makeRoom(values.length);
    latestSlope = found.cut().slope();
    double error = 0;
    for (int g = 0; g < values.length; g++) {
      Entry entry = entry(g, found.parts().get(g).cut());
      error += entry.cut.error();
      // One term often repeats its cut while others change. A repeat of the whole informs the
      // metric.
      if (values.length == 1 || !renews(entry)) {
        enter(entry);
      }
    }
    return error;
  }

  /** Adds a cut of one group, whatever it displaces. */
  void addCut(int group, Minorant cut) {
    entries.forEach(entry -> entry.idle = entry.cut.weight() > 0 ? 0 : Math.max(1, entry.idle));
    makeRoom(1);
    enter(entry(group, cut));
  }

  /** At the cap the idlest cuts go, and then the light ones are merged. */
  private void makeRoom(int needed) {
    while (lacksRoom(needed) && entries.size() > values.length) {
      if (!dropIdlest()) {
        mergeInFullestGroup();
      }
    }
  }

  /** Adds more cuts while they displace none that is in use, and returns how many. */
  int offerCuts(int group, List<Minorant> more) {
    int added = 0;
    for (Minorant cut : more) {
      Entry entry = entry(group, cut);
      if (!renews(entry) && (!lacksRoom(1) || dropIdlest())) {
        enter(entry);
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

  private void enter(Entry entry) {
    entries.add(entry);
    qp.add(entry.cut);
  }

  /** Lets a cut with the same slope stand for a new one, at the higher level of the two. */
  private boolean renews(Entry fresh) {
    for (Entry known : entries) {
      if (known.cut.isParallelTo(fresh.cut)) {
        known.idle = 0;
        if (fresh.cut.error() < known.cut.error()) {
          known.cut.setError(fresh.cut.error());
          known.cut.setPrimal(fresh.cut.primal());
          known.magnitude = fresh.magnitude;
        }
        return true;
      }
    }
    return false;
  }

  /** Drops long-unused cuts. */
  private void age() {
    entries.forEach(entry -> entry.idle = entry.cut.weight() > 0 ? 0 : entry.idle + 1);
    entries.stream().filter(entry -> entry.idle > IDLE_ITERATIONS).toList().forEach(this::drop);
  }

  /** Returns the cuts for another solve, those in use first. */
  List<Lessons.KeptCut> kept() {
    return entries.stream()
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

  private boolean lacksRoom(int needed) {
    return capacity.isReachedBy(
        entries.size() + needed - 1, entries.stream().mapToLong(entry -> entry.cut.bytes()).sum());
  }

  /** Drops the cut that has been unused for longest, or returns false if all are in use or new. */
  private boolean dropIdlest() {
    Optional<Entry> idlest =
        entries.stream()
            .filter(entry -> entry.idle > 0 && !(entry.cut.weight() > 0))
            .max(Comparator.comparingInt(entry -> entry.idle));
    idlest.ifPresent(this::drop);
    return idlest.isPresent();
  }

  private static List<CutRow> cuts(List<Entry> some) {
    return some.stream().map(entry -> entry.cut).toList();
  }

  private void drop(Entry entry) {
    entries.remove(entry);
    qp.remove(entry.cut);
  }

  /**
   * Replaces the lighter half of a group's cuts by their mean, which carries their mean solution.
   */
  private void mergeInFullestGroup() {
    List<Entry> fullest =
        Collections.max(
            entries.stream().collect(Collectors.groupingBy(entry -> entry.cut.group())).values(),
            Comparator.comparingInt(List::size));
    List<Entry> light = Capacity.lighterHalf(fullest, entry -> entry.cut.weight());
    // Cuts that are all new have no weights yet, and count alike.
    boolean weighted = weighted(light, entry -> 1) > 0;
    CutMean sum = new CutMean(new double[center.length]);
    double magnitude = 0;
    for (Entry entry : light) {
      double weight = weighted ? entry.cut.weight() : 1;
      sum.add(weight, entry.cut);
      magnitude += weight * entry.magnitude;
    }
    Minorant aggregate = sum.minorant();
    Entry mean =
        new Entry(
            new CutRow(light.get(0).cut.group(), aggregate.slope(), -aggregate.value()),
            magnitude / sum.weight());
    mean.cut.setPrimal(aggregate.primal());
    qp.merge(cuts(light), mean.cut);
    entries.removeAll(light);
    entries.add(mean);
  }
}
