package org.inexp.core.internal.qp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.qp.Hull.Atom;

/**
 * The proximal QP over the convex hull of the centre and some vertices of the set.
 *
 * <p>It works on inner products alone, so a pivot costs nothing in the dimension. The Cholesky
 * factor R of the basic atoms' Gram matrix gives orthonormal coordinates u = Rλ for their weights
 * λ. In these the tight cuts, and Σλ = 1 before them, are ordinary rows. A constant added to the
 * Gram matrix makes it definite for affinely independent atoms.
 */
public final class HullQp extends ProximalQp {
  private static final int IDLE_ATOM = 300;

  /** An atom is dependent if the support leaves no more than this share of its square. */
  private static final double DEPENDENT = 1e-10;

  private static final double MOST_NOISE = 256;

  private final Hull hull;
  private final Capacity capacity;

  /** Inner products of the pairs' offsets and slopes, by index; 0 between two cuts. */
  private final SymmetricTable products = new SymmetricTable();

  private final List<Atom> atoms = new ArrayList<>();
  private final List<Atom> support = new ArrayList<>();
  private final TriangularFactor gram = new TriangularFactor();
  private TightRows rows = new TightRows(0, 1);
  private Atom center;

  /** The constant added to the Gram matrix: about the largest squared offset. */
  private double squaredSize;

  /** The rounding seen in the atoms' slacks, as a multiple of the estimate, and in which solve. */
  private double seenNoise = 1;

  private long seenIn;
  private double model;
  private boolean outgrown;

  public HullQp(double[] center, double[] vertex, Capacity capacity) {
    hull = new Hull(center, vertex);
    this.capacity = capacity;
    this.center = enter(hull.atom(center));
    addVertex(vertex);
  }

  /** Tells whether a vertex has so few nonzeros that only they are stored. */
  public static boolean isSparse(double[] vertex) {
    return CompactVector.of(vertex).isSparse();
  }

  @Override
  public void add(Cut cut) {
    double[] row = new double[pairs.size() + 1];
    double[] dense = cut.slope.dense();
    for (Atom atom : atoms) {
      row[atom.index] = atom.offset.dot(cut.slope, dense);
    }
    products.add(row);
    enlist(cut);
  }

  /** Adds a point of the set, unless it is there already. */
  public void addVertex(double[] vertex) {
    find(vertex);
  }

  @Override
  public void moveCenter(double[] point) {
    Atom old = center;
    center = find(point);
    if (!old.basic && !old.equals(center) && !old.point.isSparse() && atoms.contains(old)) {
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
    makeRoom();
    return enter(fresh);
  }

  private Atom enter(Atom atom) {
    enlist(atom);
    atoms.add(atom);
    double[] dense = atom.offset.dense();
    double[] row = new double[pairs.size()];
    for (Pair pair : pairs) {
      row[pair.index] =
          (pair instanceof Cut cut ? cut.slope : ((Atom) pair).offset).dot(atom.offset, dense);
    }
    products.add(row);
    if (row[atom.index] > 16 * squaredSize) {
      squaredSize = row[atom.index];
      stale = true;
    }
    return atom;
  }

  /**
   * Drops long-unused atoms. At the cap the idlest goes, or the lighter half is merged into one.
   */
  private void makeRoom() {
    List<Atom> others = new ArrayList<>(atoms);
    others.remove(center);
    others.stream().filter(atom -> solves - atom.lastUsed > IDLE_ATOM).forEach(this::discard);
    others.removeIf(atom -> solves - atom.lastUsed > IDLE_ATOM);
    if (!capacity.isReachedBy(atoms.size(), atoms.stream().mapToLong(Atom::bytes).sum())) {
      return;
    }
    Atom idlest =
        others.stream()
            .filter(atom -> !atom.basic)
            .min(Comparator.comparingLong(atom -> atom.lastUsed))
            .orElse(center);
    if (!idlest.equals(center) && idlest.lastUsed < solves) {
      discard(idlest);
      return;
    }
    List<Atom> light =
        others.stream()
            .sorted(Comparator.comparingDouble(atom -> atom.basic ? atom.value : 2))
            .limit(others.size() / 2 + 1)
            .toList();
    Atom mean = hull.atom(hull.mean(light));
    light.forEach(this::discard);
    enter(mean);
    clearBasis();
    outgrown = true;
  }

  private void discard(Atom atom) {
    atoms.remove(atom);
    delist(atom);
  }

  @Override
  void delist(Pair pair) {
    products.remove(pair.index);
    super.delist(pair);
  }

  @Override
  public double[] point() {
    return hull.mean(support);
  }

  /** Tells whether a solution has ever needed more vertices than the cap allows. */
  public boolean isOutgrown() {
    return outgrown;
  }

  /** Returns the value of the highest cut at the solution. */
  public double model() {
    return model;
  }

  /** Returns the least value of the cuts' weighted mean at an atom: no bound can be higher. */
  public double leastOfMeanCut() {
    double[] values = new double[pairs.size()];
    double error = 0;
    for (Cut cut : tight) {
      Vectors.addTo(values, cut.weight, products.row(cut.index));
      error += cut.weight * cut.error;
    }
    return atoms.stream().mapToDouble(atom -> values[atom.index]).min().orElseThrow()
        - values[center.index]
        - error;
  }

  @Override
  void clearBasis() {
    super.clearBasis();
    support.clear();
    support.add(center);
    center.basic = true;
    center.value = 1;
  }

  @Override
  void measure(double t) {
    double[] sums = sums(weights(false), pairs.size());
    double level = cutLevel(sums);
    double cost = 0;
    for (Atom atom : support) {
      cost += sums[atom.index] / support.size();
    }
    model = Double.NEGATIVE_INFINITY;
    for (Pair pair : pairs) {
      pair.slack = slack(pair, sums[pair.index], level, cost, t);
      model = pair instanceof Cut ? Math.max(model, sums[pair.index]) : model;
    }
  }

  // With a loop of its own, the JIT would compile this and all that it calls as one piece, which
  // takes longer than many a solve.
  @Override
  void aim(double t) {
    double[] excess = pulls(tight, 1);
    excess[0] = total(support) - 1;
    TightRows.Solution change =
        rows.solve(gram.solveTransposed(pulls(support, 0)), excess, t - cutTotal());
    setTargets(support, gram.solve(change.step()), 0);
    setTargets(tight, change.multipliers(), 1);
    aimNonbasic(t);
  }

  /** Returns the basic pairs' negated slacks, after so many zeros. */
  private static double[] pulls(List<? extends Pair> basic, int first) {
    double[] pulls = new double[first + basic.size()];
    for (int i = 0; i < basic.size(); i++) {
      pulls[first + i] = -basic.get(i).slack;
    }
    return pulls;
  }

  private static double total(List<? extends Pair> basic) {
    double total = 0;
    for (Pair pair : basic) {
      total += pair.value;
    }
    return total;
  }

  private static void setTargets(List<? extends Pair> basic, double[] changes, int first) {
    for (int i = 0; i < basic.size(); i++) {
      basic.get(i).target = basic.get(i).value + changes[first + i];
    }
  }

  /** At the targets all tight cuts have one level, and all basic atoms one cost. */
  private void aimNonbasic(double t) {
    int nonbasic = moveNonbasicFirst();
    double[] weights = weights(true);
    double[] sums = sums(weights, nonbasic);
    Cut heaviest = heaviestCut();
    double level = Vectors.dot(weights, products.row(heaviest.index)) - heaviest.error;
    double cost = Vectors.dot(weights, products.row(support.get(0).index));
    for (int i = 0; i < nonbasic; i++) {
      pairs.get(i).target = slack(pairs.get(i), sums[i], level, cost, t);
    }
  }

  /** Orders the pairs so that a pivot reads only the start of each row, and counts that start. */
  private int moveNonbasicFirst() {
    int nonbasic = pairs.size() - support.size() - tight.size();
    for (int front = 0, back = nonbasic; front < nonbasic; front++) {
      if (pairs.get(front).basic) {
        while (pairs.get(back).basic) {
          back++;
        }
        products.swap(front, back);
        Collections.swap(pairs, front, back);
        pairs.get(front).index = front;
        pairs.get(back).index = back;
      }
    }
    return nonbasic;
  }

  /**
   * Returns the weights by index. The centre's is less 1, so that the atoms' add up to the step.
   */
  private double[] weights(boolean atTargets) {
    double[] weights = new double[pairs.size()];
    for (Pair pair : pairs) {
      weights[pair.index] = pair.basic && atTargets ? pair.target : pair.share();
    }
    weights[center.index] -= 1;
    return weights;
  }

  /** Returns, for the first pairs, a cut's value or t times an atom's cost ⟨g + d/t, offset⟩. */
  private double[] sums(double[] weights, int count) {
    double[] sums = products.times(weights, count);
    for (int i = 0; i < count; i++) {
      sums[i] -= pairs.get(i) instanceof Cut cut ? cut.error : 0;
    }
    return sums;
  }

  /** Returns a pair's slack, given its sum, and sets its noise. */
  private double slack(Pair pair, double sum, double level, double cost, double t) {
    double size = Math.sqrt(squaredSize);
    if (pair instanceof Cut cut) {
      cut.noise = NOISE * ((cut.norm + slopeSize) * size + Math.abs(cut.error) + Math.abs(level));
      return level - sum;
    }
    pair.noise = atomNoise() * NOISE * (size + t * slopeSize) * size;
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
  boolean dismisses(Pair entering) {
    double noise = 2 * atomNoise() * -entering.target / entering.noise;
    if (!(entering instanceof Atom atom) || !(noise <= MOST_NOISE)) {
      return false;
    }
    double[] above = gram.solveTransposed(onSupport(atom, squaredSize));
    double square = products.row(atom.index)[atom.index] + squaredSize;
    if (square - Vectors.dot(above, above) > DEPENDENT * square) {
      return false;
    }
    seenNoise = noise;
    seenIn = solves;
    return true;
  }

  @Override
  boolean update(Pair pair) {
    if (pair instanceof Cut cut) {
      if (!cut.basic) {
        return load(cut) && tight.add(cut);
      }
      rows.remove(1 + tight.indexOf(cut));
      return tight.remove(cut);
    }
    Atom atom = (Atom) pair;
    if (!atom.basic) {
      extendSupport(atom);
      return true;
    }
    if (!rows.hasRoom() || support.size() == 1) {
      return false;
    }
    int position = support.indexOf(atom);
    support.remove(position);
    rows.removeCoordinate(gram.removeRotating(position), position);
    return true;
  }

  private void extendSupport(Atom atom) {
    double[] above = extendGram(atom);
    double diagonal = gram.row(above.length)[above.length];
    double[] entries = rows.products(above);
    entries[0] = (1 - entries[0]) / diagonal;
    for (int i = 0; i < tight.size(); i++) {
      entries[1 + i] = (products.row(atom.index)[tight.get(i).index] - entries[1 + i]) / diagonal;
    }
    rows.addCoordinate(entries);
  }

  private double[] extendGram(Atom atom) {
    double constant = squaredSize > 0 ? squaredSize : 1;
    double[] above = gram.solveTransposed(onSupport(atom, constant));
    double square = products.row(atom.index)[atom.index] + constant;
    gram.append(above, Math.sqrt(Math.max(square - Vectors.dot(above, above), NOISE * square)));
    support.add(atom);
    return above;
  }

  private double[] onSupport(Pair pair, double constant) {
    double[] row = products.row(pair.index);
    double[] entries = new double[support.size()];
    for (int j = 0; j < entries.length; j++) {
      entries[j] = row[support.get(j).index] + constant;
    }
    return entries;
  }

  private boolean load(Cut cut) {
    if (!rows.hasRoom()) {
      return false;
    }
    rows.add(gram.solveTransposed(onSupport(cut, 0)), true);
    return true;
  }

  @Override
  boolean factorize() {
    List<Atom> basic = List.copyOf(support);
    support.clear();
    gram.clear();
    basic.forEach(this::extendGram);
    rows = new TightRows(support.size(), slopeSize);
    rows.add(gram.solveTransposed(Vectors.constant(support.size(), 1)), false);
    return tight.stream().allMatch(this::load);
  }

  @Override
  boolean liftSuits() {
    return rows.suits(slopeSize);
  }
}
