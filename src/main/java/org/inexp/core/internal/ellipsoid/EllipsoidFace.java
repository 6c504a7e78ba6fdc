package org.inexp.core.internal.ellipsoid;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.inexp.core.internal.Checkpoint;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.qp.TriangularFactor;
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
  private final double[] center;
  private final boolean[] isFree;
  private final List<Integer> free = new ArrayList<>();
  private final TriangularFactor factor = new TriangularFactor();
  private @Nullable PathStart base;

  /** The minimiser at t = 0, which no cost changes, with Q·offset and the form's value there. */
  private record PathStart(double[] offset, double[] gradient, double level) {}

  /**
   * The minimiser x̄ + offset + t·direction, where (x − x̄)ᵀQ(x − x̄) = level + t²·growth.
   *
   * @param multipliers those of the bounds x ≥ 0 at t = 0
   * @param multiplierSlopes their change with t
   */
  record SolutionPath(
      double[] offset,
      double[] direction,
      double[] multipliers,
      double[] multiplierSlopes,
      double level,
      double growth) {
    double[] offsetAt(double t) {
      return Vectors.plus(offset, t, direction);
    }

    /** Returns the t at which the form has the given value: NaN if it starts above it. */
    double tAtLevel(double value) {
      return Math.sqrt((value - level) / growth);
    }
  }

  /** Starts with every coordinate at zero. */
  EllipsoidFace(EllipsoidForm form) {
    this.form = form;
    center = form.center();
    isFree = new boolean[center.length];
  }

  SolutionPath path(double[] c) {
    Checkpoint.pass();
    PathStart start = start();
    double[] direction = newtonStep(c);
    double[] slopes = Vectors.plus(c, 1, form.times(direction));
    double growth = Math.abs(Vectors.dot(c, direction));
    return new SolutionPath(start.offset, direction, start.gradient, slopes, start.level, growth);
  }

  /** Returns Q·offset. For a point of this face it reads only the free rows of Q. */
  double[] gradient(double[] offset) {
    PathStart start = start();
    return Vectors.plus(start.gradient, 1, form.times(Vectors.difference(offset, start.offset)));
  }

  private PathStart start() {
    if (base == null) {
      double[] offset = new double[center.length];
      for (int i = 0; i < offset.length; i++) {
        offset[i] = isFree[i] ? 0 : -center[i];
      }
      double[] gradient = form.times(offset);
      double[] correction = newtonStep(gradient);
      Vectors.addTo(offset, 1, correction);
      Vectors.addTo(gradient, 1, form.times(correction));
      base = new PathStart(offset, gradient, Vectors.dot(offset, gradient));
    }
    return base;
  }

  /** Lists the coordinates to flip for just the positive entries of a point to be free. */
  List<Integer> differencesFrom(double[] point) {
    return IntStream.range(0, point.length)
        .filter(i -> isFree[i] != (point[i] > 0))
        .boxed()
        .toList();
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
   * multiplier. A multiplier that is lost in the rounding of Q·offset is a tie, and stays.
   */
  List<Integer> wrongSigns(SolutionPath path, double t) {
    return wrongSigns(path, t, 1);
  }

  /** The same, with the estimate of that rounding multiplied by the leniency. */
  List<Integer> wrongSigns(SolutionPath path, double t, double leniency) {
    double[] roots = form.roots();
    double terms =
        Vectors.absoluteDot(roots, path.offset) + t * Vectors.absoluteDot(roots, path.direction);
    List<Integer> wrong = new ArrayList<>();
    for (int i = 0; i < center.length; i++) {
      double base = isFree[i] ? center[i] + path.offset[i] : path.multipliers[i];
      double change = t * (isFree[i] ? path.direction[i] : path.multiplierSlopes[i]);
      double noise = isFree[i] ? 0 : leniency * Math.ulp(1.0) * roots[i] * terms;
      if (base + change < -noise - TIE * (Math.abs(base) + Math.abs(change))) {
        wrong.add(i);
      }
    }
    return wrong;
  }

  /** Frees those of the coordinates that were zero, and fixes the others. */
  void flip(List<Integer> coordinates) {
    base = null;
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
    double[] row = form.rows()[coordinate];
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
    if (!factor.factor(form.rows(), free.stream().mapToInt(Integer::intValue).toArray())) {
      throw EllipsoidForm.notDefinite();
    }
  }
}
