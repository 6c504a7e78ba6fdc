package org.inexp.core.internal.weights;

import java.util.ArrayList;
import java.util.List;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.CompensatedSums;
import org.inexp.core.internal.saddle.DualPoint;
import org.inexp.core.internal.saddle.Pieces;
import org.inexp.core.internal.saddle.SaddleForm;
import org.inexp.core.internal.saddle.Slope;
import org.inexp.core.internal.saddle.SmoothPart;

/**
 * A saddle form with some of its weights fixed at a side. Its optimum lies below the whole form's,
 * and equals it where each of those is the side that its residual points to.
 *
 * @param kept the pieces whose weights are not fixed, in rising order
 * @param fixed the weights that are, and 0 for the others
 */
record Screen(SaddleForm whole, SaddleForm reduced, int[] kept, double[] fixed) {
  static Screen none(SaddleForm form) {
    return new Screen(form, form, new int[0], new double[0]);
  }

  /** The fixed pieces become two linear terms, which hold their sum to twice the digits. */
  static Screen of(SaddleForm whole, boolean[] keeps, double[] fixed) {
    Slope slope = Slope.zero(whole.variables());
    double constant = 0;
    List<Pieces> groups = new ArrayList<>();
    for (int g = 0; g < whole.groups().size(); g++) {
      Pieces group = whole.groups().get(g);
      int[] own = indices(keeps, whole.start(g), group.size());
      double[] weights = whole.part(fixed, g);
      group.addTransposeTimes(weights, slope);
      constant -= Vectors.dot(weights, group.levels());
      groups.add(own.length == group.size() ? group : group.select(own, 1));
    }
    SmoothPart smooth =
        whole
            .smooth()
            .plus(
                List.of(
                    new SmoothPart.Linear(1, slope.sums().rounded(), constant),
                    new SmoothPart.Linear(1, slope.sums().lastDigits(), 0)));
    return new Screen(
        whole,
        new SaddleForm(whole.variables(), smooth, groups),
        indices(keeps, 0, keeps.length),
        fixed);
  }

  /** Lists the true entries of a range, counted from its start. */
  private static int[] indices(boolean[] flags, int start, int length) {
    int count = 0;
    for (int i = 0; i < length; i++) {
      count += flags[start + i] ? 1 : 0;
    }
    int[] indices = new int[count];
    for (int i = 0, k = 0; k < count; i++) {
      indices[k] = i;
      k += flags[start + i] ? 1 : 0;
    }
    return indices;
  }

  boolean isNone() {
    return fixed.length == 0;
  }

  /** Returns weights for the whole form. */
  DualPoint expand(DualPoint dual) {
    if (isNone()) {
      return dual;
    }
    CompensatedSums weights = CompensatedSums.of(fixed);
    for (int k = 0; k < kept.length; k++) {
      weights.add(kept[k], 1, dual.weights(), k);
    }
    return new DualPoint(dual.tangent(), weights);
  }

  boolean isWrongAt(double[] x) {
    return !isNone() && wrongAt(x).length > 0;
  }

  /** Returns the pieces that are fixed at the wrong side for x. */
  int[] wrongAt(double[] x) {
    boolean[] wrong = new boolean[fixed.length];
    for (int g = 0; g < whole.groups().size(); g++) {
      Pieces group = whole.groups().get(g);
      double[] residuals = group.residuals(x);
      for (int i = 0, piece = whole.start(g); i < residuals.length; i++, piece++) {
        wrong[piece] =
            residuals[i] != 0 && fixed[piece] != group.weights().side(i, residuals[i] < 0);
      }
    }
    for (int piece : kept) {
      wrong[piece] = false;
    }
    return indices(wrong, 0, wrong.length);
  }
}
