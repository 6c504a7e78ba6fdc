package org.inexp.core.internal.qp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.CompactVector;
import org.inexp.core.internal.linalg.Metric;
import org.inexp.core.internal.linalg.TriangularFactor;
import org.inexp.core.internal.qp.Hull.Atom;

/**
 * The proximal QP within the convex hull of the centre and some vertices of the set.
 *
 * <p>It works on inner products alone, so a pivot costs nothing in the dimension. The Cholesky
 * factor R of the active atoms' Gram matrix gives orthonormal coordinates u = Rλ for their weights
 * λ. In these the active rows, and Σλ = 1 before them, are ordinary equations. A constant added to
 * the Gram matrix makes it definite for affinely independent atoms.
 */
public final class HullQp extends ProximalQp {
  /** An atom that was unused in so many solves is dropped. */
  private static final int IDLE_ATOM = 300;

  /** An atom is dependent if the support leaves no more than this share of its square. */
  private static final double DEPENDENT = 1e-10;

  /** A slack beyond this multiple of its estimated rounding is real. */
  private static final double MOST_NOISE = 256;

  /**
   * The Gram matrix is factorised anew when a squared offset passes its constant by this factor.
   */
  private static final double RADIUS_GROWTH = 16;

  /** A point that was added, and its weight in the solution. */
  public record Share(CompactVector vertex, double weight) {}

  private final Hull hull;
  private final Capacity capacity;

  /** Inner products of the inequalities' offsets and slopes, by index; 0 between two rows. */
  private final SymmetricTable products = new SymmetricTable();

  private final List<Atom> atoms = new ArrayList<>();
  private final List<Atom> support = new ArrayList<>();
  private final TriangularFactor gram = new TriangularFactor();
  private ActiveRows rows = new ActiveRows(0, slopeNorms);
  private Atom center;

  /** The constant added to the Gram matrix: about the largest squared offset. */
  private double squaredRadius;

  /** The rounding seen in the atoms' slacks, as a multiple of the estimate, and in which solve. */
  private double seenNoise = 1;

  private long seenIn;
  private double[] highestCuts = new double[0];
  private boolean overCapacity;

  public HullQp(double[] center, double[] vertex, int groups, Capacity capacity) {
    this(center, vertex, groups, capacity, Metric.EUCLIDEAN);
  }

  public HullQp(double[] center, double[] vertex, int groups, Capacity capacity, Metric metric) {
    super(groups, metric);
    hull = new Hull(center, vertex, metric);
    this.capacity = capacity;
    this.center = enter(hull.atom(center));
    addVertex(vertex);
  }

  /** Tells whether a vertex has so few nonzeros that only they are stored. */
  public static boolean isSparse(double[] vertex) {
    return CompactVector.of(vertex).isSparse();
  }

  @Override
  public void add(Row row) {
    row.measureIn(metric);
    double[] entries = new double[inequalities.size() + 1];
    double[] dense = row.slope.dense();
    for (Atom atom : atoms) {
      entries[atom.index] = atom.offset.dot(row.slope, dense);
    }
    products.add(entries);
    enlist(row);
  }

  /** Adds a point of the set, unless it is there already. */
  public void addVertex(double[] vertex) {
    find(vertex);
  }

  @Override
  public void moveCenter(double[] point) {
    List<ConstraintRow> constraints = all(ConstraintRow.class);
    if (!constraints.isEmpty()) {
      double[] move = Vectors.difference(point, center.point.dense());
      constraints.forEach(row -> row.recenter(move, point));
    }
    Atom old = center;
    center = find(point);
    if (!old.active && !old.equals(center) && !old.point.isSparse() && atoms.contains(old)) {
      discard(old);
    }
  }

  private Atom find(double[] point) {
    Atom fresh = hull.atom(point);
    for (Atom atom : atoms) {
      if (atom.point.sameAs(fresh.point)) {
        atom.lastUsed = solves;
        return atom;
      }
    }
    prune();
    return enter(fresh);
  }

  private Atom enter(Atom atom) {
    enlist(atom);
    atoms.add(atom);
    double[] dense = atom.offset.dense();
    double[] entries = new double[inequalities.size()];
    for (Inequality other : inequalities) {
      entries[other.index] =
          (other instanceof Row row ? row.slope : ((Atom) other).offset).dot(atom.offset, dense);
    }
    products.add(entries);
    if (entries[atom.index] > RADIUS_GROWTH * squaredRadius) {
      squaredRadius = entries[atom.index];
      stale = true;
    }
    return atom;
  }

  /**
   * Drops long-unused atoms. At the cap the idlest goes, or the lighter half is merged into one.
   */
  private void prune() {
    List<Atom> others = new ArrayList<>(atoms);
    others.remove(center);
    others.stream().filter(atom -> solves - atom.lastUsed > IDLE_ATOM).forEach(this::discard);
    others.removeIf(atom -> solves - atom.lastUsed > IDLE_ATOM);
    if (!capacity.isReachedBy(atoms.size(), atoms.stream().mapToLong(Atom::bytes).sum())) {
      return;
    }
    Atom idlest =
        others.stream()
            .filter(atom -> !atom.active)
            .min(Comparator.comparingLong(atom -> atom.lastUsed))
            .orElse(center);
    if (!idlest.equals(center) && idlest.lastUsed < solves) {
      discard(idlest);
      return;
    }
    List<Atom> light = Capacity.lighterHalf(others, atom -> atom.active ? atom.value : 2);
    Atom mean = hull.atom(hull.mean(light));
    light.forEach(this::discard);
    enter(mean);
    clearActiveSet();
    overCapacity = true;
  }

  private void discard(Atom atom) {
    atoms.remove(atom);
    delist(atom);
  }

  @Override
  void delist(Inequality inequality) {
    products.remove(inequality.index);
    super.delist(inequality);
  }

  @Override
  public double[] point() {
    return hull.mean(support);
  }

  /** Returns the points that make up the solution; or none, if some have had to be merged. */
  List<Share> shares() {
    double total = total(support);
    return overCapacity
        ? List.of()
        : support.stream().map(atom -> new Share(atom.point, atom.value / total)).toList();
  }

  /** Tells whether a solution has ever needed more vertices than the cap allows. */
  public boolean isOverCapacity() {
    return overCapacity;
  }

  /** Returns the cutting-plane model's value at the solution. */
  public double model() {
    return Arrays.stream(highestCuts).sum();
  }

  /** Returns the least value of the Lagrangian at an atom: no bound can be higher. */
  public double leastOfMeanCut() {
    double[] values = new double[inequalities.size()];
    double error = 0;
    for (Row row : active) {
      Vectors.addTo(values, row.weight, products.row(row.index));
      error += row.weight * row.offset;
    }
    return atoms.stream().mapToDouble(atom -> values[atom.index]).min().orElseThrow()
        - values[center.index]
        - error;
  }

  @Override
  void clearActiveSet() {
    super.clearActiveSet();
    support.clear();
    support.add(center);
    center.active = true;
    center.value = 1;
  }

  @Override
  void measureSlacks(double t) {
    double[] sums = sums(weights(false), inequalities.size());
    double[] levels = meanLevels(sums);
    double cost = 0;
    for (Atom atom : support) {
      cost += sums[atom.index] / support.size();
    }
    highestCuts = Vectors.constant(groups(), Double.NEGATIVE_INFINITY);
    for (Inequality next : inequalities) {
      next.slack = slack(next, sums[next.index], levels, cost, t);
      if (next instanceof CutRow cut) {
        highestCuts[cut.group] = Math.max(highestCuts[cut.group], sums[cut.index]);
      }
    }
  }

  // With a loop of its own, the JIT would compile this and all that it calls as one piece, which
  // takes longer than many a solve.
  @Override
  void setTargets(double t) {
    double[] primal = residuals(active, 1);
    primal[0] = total(support) - 1;
    ActiveRows.Solution change =
        rows.solve(gram.solveTransposed(residuals(support, 0)), primal, shortfalls(t));
    addToTargets(support, gram.solve(change.step()), 0);
    addToTargets(active, change.multipliers(), 1);
    setInactiveTargets(t);
  }

  /** Returns the negated slacks, after so many zeros. */
  private static double[] residuals(List<? extends Inequality> active, int first) {
    double[] residuals = new double[first + active.size()];
    for (int i = 0; i < active.size(); i++) {
      residuals[first + i] = -active.get(i).slack;
    }
    return residuals;
  }

  private static double total(List<? extends Inequality> active) {
    double total = 0;
    for (Inequality inequality : active) {
      total += inequality.value;
    }
    return total;
  }

  private static void addToTargets(List<? extends Inequality> active, double[] changes, int first) {
    for (int i = 0; i < active.size(); i++) {
      active.get(i).target = active.get(i).value + changes[first + i];
    }
  }

  /** At the targets a group's active cuts have one level, and all active atoms one cost. */
  private void setInactiveTargets(double t) {
    int inactive = moveInactiveFirst();
    double[] weights = weights(true);
    double[] sums = sums(weights, inactive);
    double[] levels = levels(cut -> Vectors.dot(weights, products.row(cut.index)) - cut.offset);
    double cost = Vectors.dot(weights, products.row(support.get(0).index));
    for (int i = 0; i < inactive; i++) {
      inequalities.get(i).target = slack(inequalities.get(i), sums[i], levels, cost, t);
    }
  }

  /**
   * Orders the inequalities so that a pivot reads only the start of each row, and counts that
   * start.
   */
  private int moveInactiveFirst() {
    int inactive = inequalities.size() - support.size() - active.size();
    for (int front = 0, back = inactive; front < inactive; front++) {
      if (inequalities.get(front).active) {
        while (inequalities.get(back).active) {
          back++;
        }
        products.swap(front, back);
        Collections.swap(inequalities, front, back);
        inequalities.get(front).index = front;
        inequalities.get(back).index = back;
      }
    }
    return inactive;
  }

  /**
   * Returns the weights by index. The centre's is less 1, so that the atoms' add up to the step.
   */
  private double[] weights(boolean atTargets) {
    double[] weights = new double[inequalities.size()];
    for (Inequality inequality : inequalities) {
      weights[inequality.index] =
          inequality.active && atTargets ? inequality.target : inequality.multiplier();
    }
    weights[center.index] -= 1;
    return weights;
  }

  /**
   * Returns, for the first inequalities, a row's value or t times an atom's cost ⟨g + d/t, offset⟩.
   */
  private double[] sums(double[] weights, int count) {
    double[] sums = products.times(weights, count);
    for (int i = 0; i < count; i++) {
      sums[i] -= inequalities.get(i) instanceof Row row ? row.offset : 0;
    }
    return sums;
  }

  /** Returns an inequality's slack, given its sum, and sets its noise. */
  private double slack(Inequality inequality, double sum, double[] levels, double cost, double t) {
    double radius = Math.sqrt(squaredRadius);
    if (inequality instanceof Row row) {
      double level = row.groupEntry(levels);
      double norms = row.norm + row.groupEntry(slopeNorms);
      row.noise = NOISE * (norms * radius + Math.abs(row.offset) + Math.abs(level));
      return level - sum;
    }
    inequality.noise = atomNoise() * NOISE * (radius + t * slopeNorm) * radius;
    return sum - cost;
  }

  private double atomNoise() {
    return seenIn == solves ? seenNoise : 1;
  }

  /**
   * An atom in the support's affine hull has a slack of exactly 0. Inside the set that is every
   * atom, and they would otherwise enter one after another, without end.
   */
  @Override
  boolean entersByRounding(Inequality entering) {
    double noise = 2 * atomNoise() * -entering.target / entering.noise;
    if (!(entering instanceof Atom atom) || !(noise <= MOST_NOISE)) {
      return false;
    }
    double[] above = gram.solveTransposed(onSupport(atom, squaredRadius));
    double square = products.row(atom.index)[atom.index] + squaredRadius;
    if (square - Vectors.dot(above, above) > DEPENDENT * square) {
      return false;
    }
    seenNoise = noise;
    seenIn = solves;
    return true;
  }

  @Override
  boolean pivot(Inequality inequality) {
    if (inequality instanceof Row row) {
      if (!row.active) {
        return load(row) && active.add(row);
      }
      rows.remove(1 + active.indexOf(row));
      return active.remove(row);
    }
    Atom atom = (Atom) inequality;
    if (!atom.active) {
      extendSupport(atom);
      return true;
    }
    if (rows.isFull() || support.size() == 1) {
      return false;
    }
    int position = support.indexOf(atom);
    support.remove(position);
    rows.removeCoordinate(gram.remove(position), position);
    return true;
  }

  private void extendSupport(Atom atom) {
    double[] above = extendGram(atom);
    double diagonal = gram.row(above.length)[above.length];
    double[] entries = rows.products(above);
    entries[0] = (1 - entries[0]) / diagonal;
    for (int i = 0; i < active.size(); i++) {
      entries[1 + i] = (products.row(atom.index)[active.get(i).index] - entries[1 + i]) / diagonal;
    }
    rows.addCoordinate(entries);
  }

  private double[] extendGram(Atom atom) {
    double constant = squaredRadius > 0 ? squaredRadius : 1;
    double[] above = gram.solveTransposed(onSupport(atom, constant));
    double square = products.row(atom.index)[atom.index] + constant;
    gram.append(above, Math.sqrt(Math.max(square - Vectors.dot(above, above), NOISE * square)));
    support.add(atom);
    return above;
  }

  private double[] onSupport(Inequality inequality, double constant) {
    double[] row = products.row(inequality.index);
    double[] entries = new double[support.size()];
    for (int j = 0; j < entries.length; j++) {
      entries[j] = row[support.get(j).index] + constant;
    }
    return entries;
  }

  private boolean load(Row row) {
    return rows.add(row, gram.solveTransposed(onSupport(row, 0)));
  }

  @Override
  boolean factorize() {
    List<Atom> kept = List.copyOf(support);
    support.clear();
    gram.clear();
    kept.forEach(this::extendGram);
    rows = new ActiveRows(support.size(), slopeNorms);
    rows.add(gram.solveTransposed(Vectors.constant(support.size(), 1)));
    return active.stream().allMatch(this::load);
  }

  @Override
  boolean liftsSuit() {
    return rows.suits(slopeNorms);
  }
}
