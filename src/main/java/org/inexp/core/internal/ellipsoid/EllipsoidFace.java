package org.inexp.core.internal.ellipsoid;

import java.util.ArrayList;
import java.util.List;
import org.inexp.core.internal.Checkpoint;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.TriangularFactor;
import org.jspecify.annotations.Nullable;

/**
 * An active set: a guess of which coordinates are zero. On that face of the orthant, the minimiser
 * of ½(x − x̄)ᵀQ(x − x̄) + t·cᵀx is affine in t. The factor of Q's free block is kept by updates.
 */
final class EllipsoidFace {
  /** A value is negative only beyond this share of its two terms, which nearly cancel at a tie. */
  private static final double TIE = 1e-13;

  /** An update costs about as much as so many rows of a new factorisation. */
  private static final int UPDATE_COST = 10;

  private final EllipsoidForm form;
  private final boolean[] isFree;
  private final List<Integer> free = new ArrayList<>();
  private final TriangularFactor factor = new TriangularFactor();
  private @Nullable PathStart start;

  /** The minimiser x̄ + offset at t = 0. The multipliers are the active entries of Q·offset. */
  record PathStart(double[] offset, double[] gradient, double level) {}

  /** x changes by t·direction, the multipliers by t·slopes, and the level by t²·growth. */
  record SolutionPath(PathStart start, double[] direction, double[] slopes, double growth) {
    double[] offsetAt(double t) {
      return Vectors.plus(start.offset, t, direction);
    }

    /** Returns the t at which the form has the given value: NaN if it starts above it. */
    double tAtLevel(double value) {
      return Math.sqrt((value - start.level) / growth);
    }
  }

  /** Starts with every coordinate at zero. */
  EllipsoidFace(EllipsoidForm form) {
    this.form = form;
    isFree = new boolean[form.center.length];
  }

  SolutionPath path(double[] c) {
    Checkpoint.pass();
    double[] direction = newtonStep(c);
    double[] slopes = Vectors.plus(c, 1, form.times(direction));
    return new SolutionPath(start(), direction, slopes, Math.abs(Vectors.dot(c, direction)));
  }

  private PathStart start() {
    if (start == null) {
      double[] offset = new double[form.center.length];
      for (int i = 0; i < offset.length; i++) {
        offset[i] = isFree[i] ? 0 : -form.center[i];
      }
      double[] gradient = form.times(offset);
      double[] correction = newtonStep(gradient);
      Vectors.addTo(offset, 1, correction);
      Vectors.addTo(gradient, 1, form.times(correction));
      start = new PathStart(offset, gradient, Vectors.dot(offset, gradient));
    }
    return start;
  }

  /** Lists the coordinates to flip for just the positive entries of a point to be free. */
  List<Integer> differencesFrom(double[] point) {
    List<Integer> different = new ArrayList<>();
    for (int i = 0; i < point.length; i++) {
      if (isFree[i] != (point[i] > 0)) {
        different.add(i);
      }
    }
    return different;
  }

  /** Returns −Q⁻¹b on the free coordinates, and zeros elsewhere. */
  private double[] newtonStep(double[] b) {
    double[] solved = factor.solve(factor.solveTransposed(freePart(b)));
    double[] result = new double[b.length];
    for (int i = 0; i < solved.length; i++) {
      result[free.get(i)] = -solved[i];
    }
    return result;
  }

  private double[] freePart(double[] vector) {
    double[] part = new double[free.size()];
    for (int i = 0; i < part.length; i++) {
      part[i] = vector[free.get(i)];
    }
    return part;
  }

  /**
   * Lists the coordinates that are free but negative at t, or held at zero by a negative
   * multiplier. A multiplier that is lost in the rounding of Q·offset is a tie, and stays; the
   * estimate of that rounding is multiplied by the leniency.
   */
  List<Integer> wrongSigns(SolutionPath path, double t, double leniency) {
    double terms =
        Vectors.absoluteDot(form.roots, path.start.offset)
            + t * Vectors.absoluteDot(form.roots, path.direction);
    List<Integer> wrong = new ArrayList<>();
    for (int i = 0; i < form.center.length; i++) {
      double base = isFree[i] ? form.center[i] + path.start.offset[i] : path.start.gradient[i];
      double change = t * (isFree[i] ? path.direction[i] : path.slopes[i]);
      double noise = isFree[i] ? 0 : leniency * Math.ulp(1.0) * form.roots[i] * terms;
      if (base + change < -noise - TIE * (Math.abs(base) + Math.abs(change))) {
        wrong.add(i);
      }
    }
    return wrong;
  }

  /** Frees those of the coordinates that were zero, and fixes the others. */
  void flip(List<Integer> coordinates) {
    start = null;
    coordinates.forEach(i -> isFree[i] = !isFree[i]);
    if (UPDATE_COST * coordinates.size() > free.size()) {
      free.removeIf(i -> !isFree[i]);
      coordinates.stream().filter(i -> isFree[i]).forEach(free::add);
      refactor();
      return;
    }
    for (int position = free.size() - 1; position >= 0; position--) {
      if (!isFree[free.get(position)]) {
        free.remove(position);
        factor.remove(position);
      }
    }
    coordinates.stream().filter(i -> isFree[i]).forEach(this::append);
  }

  private void append(int coordinate) {
    Checkpoint.pass();
    double[] row = form.rows[coordinate];
    double[] above = factor.solveTransposed(freePart(row));
    double pivot = row[coordinate] - Vectors.dot(above, above);
    free.add(coordinate);
    if (pivot > 0) {
      factor.append(above, Math.sqrt(pivot));
    } else {
      refactor();
    }
  }

  private void refactor() {
    if (!factor.factor(form.rows, free.stream().mapToInt(Integer::intValue).toArray())) {
      throw EllipsoidForm.notDefinite();
    }
  }
}
