package org.inexp.core.internal.bundle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.inexp.core.internal.certificate.CutMean;
import org.inexp.core.internal.model.Minorant;
import org.inexp.core.internal.qp.Capacity;
import org.inexp.core.internal.qp.CutRow;
import org.inexp.core.internal.qp.ProximalQp;

/** The cuts that are kept, within a cap, as rows of the QP. */
final class CutPool {
  /** A cut that had no weight in so many iterations is dropped. */
  private static final int IDLE_ITERATIONS = 100;

  /** A cut, with the magnitude of the terms that went into its linearisation error. */
  static final class Entry {
    final CutRow cut;
    double magnitude;
    int idle;

    Entry(CutRow cut, double magnitude) {
      this.cut = cut;
      this.magnitude = magnitude;
    }
  }

  private final Capacity capacity;
  private final int groups;
  private final List<Entry> entries = new ArrayList<>();
  private ProximalQp qp;

  CutPool(ProximalQp qp, Capacity capacity, int groups) {
    this.qp = qp;
    this.groups = groups;
    // Each further group takes one place for a cut in use, and one for its next.
    this.capacity = new Capacity(capacity.count() + 2 * (groups - 1), capacity.bytes());
  }

  List<Entry> entries() {
    return entries;
  }

  List<CutRow> cuts() {
    return cuts(entries);
  }

  void moveTo(ProximalQp other) {
    qp = other;
    entries.forEach(entry -> qp.add(entry.cut));
  }

  /** Lets the cuts without weight be displaced, though no iteration has passed. */
  void releaseUnused() {
    entries.forEach(entry -> entry.idle = entry.cut.weight() > 0 ? 0 : Math.max(1, entry.idle));
  }

  /** Tells whether one more cut fits, if need be in the place of an idle one. */
  boolean findsFreePlace() {
    return !lacksRoom(1) || dropIdlest();
  }

  /** At the cap the idlest cuts go, and then the light ones are merged. */
  void makeRoom(int needed) {
    while (lacksRoom(needed) && entries.size() > groups) {
      if (!dropIdlest()) {
        mergeInFullestGroup();
      }
    }
  }

  void enter(Entry entry) {
    entries.add(entry);
    qp.add(entry.cut);
  }

  /** Lets a cut with the same slope stand for a new one, at the higher level of the two. */
  boolean renews(Entry fresh) {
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
  void age() {
    entries.forEach(entry -> entry.idle = entry.cut.weight() > 0 ? 0 : entry.idle + 1);
    entries.stream().filter(entry -> entry.idle > IDLE_ITERATIONS).toList().forEach(this::drop);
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
    boolean weighted = light.stream().anyMatch(entry -> entry.cut.weight() > 0);
    CutMean sum = new CutMean(new double[light.get(0).cut.compactSlope().length()]);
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
