package org.inexp.core.internal.saddle;

import java.util.ArrayList;
import java.util.List;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.CompensatedSums;
import org.inexp.core.internal.linalg.DataMatrix;

/** The linear and quadratic terms of an objective, each with its weight and the user's own data. */
public record SmoothPart(List<Linear> linear, List<Quadratic> quadratic) {
  /** weight·(cᵀx + constant), over the first variables. */
  public record Linear(double weight, double[] c, double constant) {}

  /** weight·½xᵀQx, over the first variables. Q need not be symmetric. */
  public record Quadratic(double weight, DataMatrix q) {}

  /** Returns it with more linear terms. */
  public SmoothPart plus(List<Linear> more) {
    List<Linear> all = new ArrayList<>(linear);
    all.addAll(more);
    return new SmoothPart(all, quadratic);
  }

  /** Visits entries that add up to the Hessian, where (i, j) stands for (j, i) too. */
  public void forEachCurvature(DataMatrix.EntryVisitor visitor) {
    for (Quadratic term : quadratic) {
      term.q.forEachNonzero(
          (i, j, entry) -> visitor.visit(i, j, (i == j ? entry : entry / 2) * term.weight));
    }
  }

  public double[] hessianTimes(double[] x) {
    double[] product = new double[x.length];
    for (Quadratic term : quadratic) {
      int n = term.q.rows();
      double[] own = Vectors.resized(x, n);
      Vectors.addTo(product, term.weight / 2, term.q.times(own), 0, n);
      Vectors.addTo(product, term.weight / 2, term.q.transposeTimes(own), 0, n);
    }
    return product;
  }

  public double[] gradient(double[] x) {
    double[] gradient = hessianTimes(x);
    for (Linear term : linear) {
      Vectors.addTo(gradient, term.weight, term.c, 0, term.c.length);
    }
    return gradient;
  }

  /** Returns the value at 0. */
  public double constant() {
    double constant = 0;
    for (Linear term : linear) {
      constant += term.weight * term.constant;
    }
    return constant;
  }

  public double value(double[] x) {
    double value = Vectors.dot(hessianTimes(x), x) / 2;
    for (Linear term : linear) {
      value += term.weight * (Vectors.dot(term.c, 0, x, 0, term.c.length) + term.constant);
    }
    return value;
  }

  /**
   * Adds the tangent at a point, to twice the digits.
   *
   * @param atZero takes the tangent's value at 0, as its one entry
   */
  public void addTangent(CompensatedSums point, Slope slope, Slope atZero) {
    for (Linear term : linear) {
      for (int j = 0; j < term.c.length; j++) {
        slope.add(j, term.weight, term.c[j]);
      }
      atZero.add(0, term.weight, term.constant);
    }
    double[] high = point.rounded();
    double[] low = point.lastDigits();
    for (Quadratic term : quadratic) {
      Slope twice = Slope.zero(term.q.rows());
      term.q.forEachNonzero(
          (i, j, entry) -> {
            twice.add(i, entry, high[j]);
            twice.add(i, entry, low[j]);
            twice.add(j, entry, high[i]);
            twice.add(j, entry, low[i]);
          });
      CompensatedSums form = new CompensatedSums(1);
      for (int j = 0; j < term.q.rows(); j++) {
        slope.sums().add(j, term.weight / 2, twice.sums(), j);
        slope.terms()[j] += term.weight / 2 * twice.terms()[j];
        form.add(0, high[j], twice.sums(), j);
        form.add(0, low[j], twice.sums(), j);
        atZero.terms()[0] += term.weight / 4 * twice.terms()[j] * Math.abs(high[j]);
      }
      atZero.sums().add(0, -term.weight / 4, form, 0);
    }
  }
}
