package org.inexp.core.internal.bundle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.inexp.core.Evaluation;
import org.inexp.core.Subgradient;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.qp.Capacity;
import org.inexp.core.internal.qp.Cut;
import org.inexp.core.internal.qp.ProximalQp;
import org.inexp.core.internal.solve.Contradictions;
import org.inexp.core.internal.solve.Minorant;

/** The centre x̂ and the cuts, whose maximum is the model of f. It keeps its QP up to date. */
final class Bundle {
  private static final int IDLE_ITERATIONS = 100;

  /** A cut, with the size of the terms that went into its error. */
  private static final class Entry {
    final Cut cut;
    double size;
    double slopeSize;
    int idle;

    Entry(Cut cut, double size) {
      this.cut = cut;
      this.size = size;
      slopeSize = cut.norm();
    }
  }

  private final Capacity capacity;
  private final Contradictions contradictions;
  private final List<Entry> entries = new ArrayList<>();
  private ProximalQp qp;
  private double[] center;
  private double value;

  Bundle(
      ProximalQp qp,
      Capacity capacity,
      Contradictions contradictions,
      double[] start,
      Evaluation first) {
    this.qp = qp;
    this.capacity = capacity;
    this.contradictions = contradictions;
    center = start;
    value = first.value();
    addCut(start, value, first.subgradient());
  }

  double[] center() {
    return center;
  }

  /** Returns f(x̂). */
  double value() {
    return value;
  }

  /** Hands the cuts to a new QP with the same centre. */
  void moveTo(ProximalQp other) {
    qp = other;
    entries.forEach(entry -> other.add(entry.cut));
  }

  /** Returns f(x̂) less the model at x. */
  double predictedDecrease(double[] x) {
    double[] step = Vectors.difference(x, center);
    return -entries.stream().mapToDouble(entry -> entry.cut.at(step)).max().orElseThrow();
  }

  /** Returns the mean of the cuts under the QP's multipliers. */
  Minorant mean() {
    double[] slope = Cut.meanSlope(cuts(entries), 1);
    double error = 0;
    double size = Math.abs(value);
    double slopeSize = 0;
    for (Entry entry : entries) {
      double weight = entry.cut.weight();
      if (weight > 0) {
        error += weight * entry.cut.error();
        size += weight * entry.size;
        slopeSize += weight * entry.slopeSize;
      }
    }
    return new Minorant(center, value - error, slope, size, slopeSize);
  }

  /**
   * Holds every cut against a new value of f, and moves the centre there if the step is serious.
   */
  void visit(double[] x, double objective, boolean serious) {
    double[] step = Vectors.difference(x, center);
    double length = Vectors.norm(step);
    double scale = Vectors.norm(x);
    for (Entry entry : entries) {
      double rise = entry.cut.at(step);
      double size = entry.size + entry.cut.norm() * length + Math.abs(objective - value);
      contradictions.checkCut(value + rise, size + entry.cut.norm() * scale, x, objective);
      if (serious) {
        entry.cut.setError(objective - value - rise);
        entry.size = size;
      }
    }
    if (serious) {
      center = x;
      value = objective;
      qp.moveCenter(x);
    }
  }

  /** Adds the cut at x and returns its error at the centre. */
  double addCut(double[] x, double objective, Subgradient s) {
    makeRoom();
    return enter(x, objective, s);
  }

  /** Adds more cuts at x while they displace none that is in use, and returns how many. */
  int offerCuts(double[] x, double objective, List<Subgradient> more) {
    int added = 0;
    while (added < more.size() && (!isFull() || dropIdlest())) {
      enter(x, objective, more.get(added++));
    }
    return added;
  }

  private double enter(double[] x, double objective, Subgradient s) {
    Minorant cut = Minorant.cut(x, objective, s);
    double error = (value - objective) + s.epsilon() - Vectors.dotDifference(s.vector(), center, x);
    double size = cut.size() + cut.slopeSize() * Vectors.distance(x, center);
    contradictions.checkCut(value - error, size + cut.slopeSize() * Vectors.norm(x), center, value);
    Entry entry = new Entry(Cut.of(s.vector(), error), size);
    entries.add(entry);
    qp.add(entry.cut);
    return error;
  }

  /** Drops long-unused cuts. At the cap the idlest goes, or the lighter half is merged into one. */
  private void makeRoom() {
    entries.forEach(entry -> entry.idle = entry.cut.weight() > 0 ? 0 : entry.idle + 1);
    entries.stream().filter(entry -> entry.idle > IDLE_ITERATIONS).toList().forEach(this::drop);
    if (isFull() && !dropIdlest()) {
      merge(
          entries.stream()
              .sorted(Comparator.comparingDouble(entry -> entry.cut.weight()))
              .limit(entries.size() / 2 + 1)
              .toList());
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

  private static List<Cut> cuts(List<Entry> some) {
    return some.stream().map(entry -> entry.cut).toList();
  }

  private void drop(Entry entry) {
    entries.remove(entry);
    qp.remove(entry.cut);
  }

  private void merge(List<Entry> light) {
    double total = light.stream().mapToDouble(entry -> entry.cut.weight()).sum();
    double[] slope = Cut.meanSlope(cuts(light), total);
    double error = 0;
    double size = 0;
    double slopeSize = 0;
    for (Entry entry : light) {
      double share = entry.cut.weight() / total;
      error += share * entry.cut.error();
      size += share * entry.size;
      slopeSize += share * entry.slopeSize;
    }
    Entry mean = new Entry(Cut.of(slope, error), size);
    mean.slopeSize = slopeSize;
    qp.merge(cuts(light), mean.cut);
    entries.removeAll(light);
    entries.add(mean);
  }
}
