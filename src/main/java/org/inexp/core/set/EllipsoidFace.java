package org.inexp.core.set;

import java.util.ArrayList;
import java.util.List;
import org.inexp.core.internal.Checkpoint;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.qp.TriangularFactor;
import org.jspecify.annotations.Nullable;

/**
 * A guess of which coordinates are zero. On such a face of the orthant, the minimiser of ½(x −
 * x̄)ᵀQ(x − x̄) + t·cᵀx is affine in t. The factor of Q's free block follows the guess by updates.
 */
final class EllipsoidFace {
  private final EllipsoidForm form;
  private final double[] center;
  private final boolean[] isFree;
  private final List<Integer> free = new ArrayList<>();
  private final TriangularFactor factor = new TriangularFactor();
  private @Nullable Base base;

  /** The minimiser at t = 0, which no cost changes, with Q·offset and the form's value there. */
  private record Base(double[] offset, double[] gradient, double level) {}

  /**
   * The minimiser x̄ + offset + t·direction, where (x − x̄)ᵀQ(x − x̄) = level + t²·growth.
   *
   * @param multipliers those of the bounds x ≥ 0 at t = 0
   * @param multiplierSlopes their change with t
   */
  record Line(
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
    double reach(double value) {
      return Math.sqrt((value - level) / growth);
    }
  }

  /** Starts with every coordinate at zero. */
  EllipsoidFace(EllipsoidForm form, double[] center) {
    this.form = form;
    this.center = center;
    isFree = new boolean[center.length];
  }

  Line line(double[] c) {
    Checkpoint.pass();
    Base start = base();
    double[] direction = descend(c);
    double[] slopes = Vectors.plus(c, 1, form.times(direction));
    double growth = Math.abs(Vectors.dot(c, direction));
    return new Line(start.offset, direction, start.gradient, slopes, start.level, growth);
  }

  /** Returns Q·offset. For a point of this face it reads only the free rows of Q. */
  double[] gradient(double[] offset) {
    Base start = base();
    return Vectors.plus(start.gradient, 1, form.times(Vectors.difference(offset, start.offset)));
  }

  private Base base() {
    if (base == null) {
      double[] offset = new double[center.length];
      for (int i = 0; i < offset.length; i++) {
        offset[i] = isFree[i] ? 0 : -center[i];
      }
      double[] gradient = form.times(offset);
      double[] correction = descend(gradient);
      Vectors.addTo(offset, 1, correction);
      Vectors.addTo(gradient, 1, form.times(correction));
      base = new Base(offset, gradient, Vectors.dot(offset, gradient));
    }
    return base;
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
  private double[] descend(double[] b) {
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
  List<Integer> wrongSigns(Line line, double t) {
    return wrongSigns(line, t, 1);
  }

  /** The same, with the estimate of that rounding multiplied by the leniency. */
  List<Integer> wrongSigns(Line line, double t, double leniency) {
    double[] roots = form.roots();
    double terms =
        Vectors.absoluteDot(roots, line.offset) + t * Vectors.absoluteDot(roots, line.direction);
    List<Integer> wrong = new ArrayList<>();
    for (int i = 0; i < center.length; i++) {
      double base = isFree[i] ? center[i] + line.offset[i] : line.multipliers[i];
      double change = t * (isFree[i] ? line.direction[i] : line.multiplierSlopes[i]);
      double noise = isFree[i] ? 0 : leniency * Math.ulp(1.0) * roots[i] * terms;
      if (base + change < -noise - 1e-13 * (Math.abs(base) + Math.abs(change))) {
        wrong.add(i);
      }
    }
    return wrong;
  }

  /** Frees those of the coordinates that were zero, and fixes the others. */
  void flip(List<Integer> coordinates) {
    base = null;
    coordinates.forEach(i -> isFree[i] = !isFree[i]);
    // An update costs about as much as ten rows of a new factorisation.
    if (10 * coordinates.size() > free.size()) {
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
