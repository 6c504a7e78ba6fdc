package org.inexp.core.objective;

import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.CompensatedSums;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.linalg.Scratch;
import org.inexp.core.internal.linalg.Selection;
import org.inexp.core.internal.model.Answer;
import org.inexp.core.internal.model.DataFit;
import org.inexp.core.internal.model.Query;
import org.inexp.core.internal.saddle.Pieces;
import org.inexp.core.internal.saddle.SaddleBuilder;

/**
 * The conditional value at risk: the mean loss −(Ax)ᵢ over the worst (1 − α)m of m scenarios. A
 * selection finds where that tail ends, and the subgradient reads only the rows in it.
 */
final class Cvar extends DataFit {
  private final double tailSize;
  private final Scratch weightsScratch;

  Cvar(DataMatrix a, double alpha) {
    super(a, new double[a.rows()]);
    tailSize = (1 - alpha) * a.rows();
    weightsScratch = new Scratch(a.rows());
  }

  @Override
  protected Answer at(double[] x, Query query) {
    return withResidual(x, query, returns -> at(x, returns, query));
  }

  @Override
  public boolean addTo(SaddleBuilder form, double weight) {
    if (tailSize == b.length) {
      // The tail is all scenarios, which leaves their weights no room.
      form.addLinear(-weight / tailSize, a.preciseTransposeTimes(Vectors.constant(b.length, 1)), 0);
      return true;
    }
    Pieces.Shift valueAtRisk = new Pieces.Shift(form.addVariable(weight), 1);
    form.addLoss(a, b, Bounds.uniform(b.length, -weight / tailSize, 0), valueAtRisk);
    return true;
  }

  @Override
  protected double rowWeight() {
    return 1 / Math.sqrt(Math.max(1, tailSize) * a.rows());
  }

  private Answer at(double[] x, double[] returns, Query query) {
    double[] weights = weightsScratch.borrow();
    double edge = weighTail(returns, weights);
    double value = query.precise() ? preciseMean(weights, x) : Vectors.dot(weights, returns);
    double[] subgradient = slope(weights, query);
    double atTheEdge = query.precise() ? Math.abs(edge) : 0;
    weightsScratch.giveBack(weights);
    double share = 1 / Math.max(1, tailSize);
    return Answer.exact(
        value,
        subgradient,
        atTheEdge + share * cancellation(x, query, value / share, () -> i -> returns[i] - edge));
  }

  /** Gains and losses in the tail may cancel too. */
  private double preciseMean(double[] weights, double[] x) {
    CompensatedSums slope = new CompensatedSums(x.length);
    a.forEachNonzero((i, j, entry) -> slope.add(j, entry, weights[i]));
    return slope.dot(x);
  }

  /**
   * Returns the best return in the tail. Scenarios below that edge count in full, and those on it
   * share what is left of the tail.
   */
  private double weighTail(double[] returns, double[] weights) {
    System.arraycopy(returns, 0, weights, 0, returns.length);
    double edge = Selection.select(weights, (int) Math.ceil(tailSize) - 1);
    int below = 0;
    int ties = 0;
    for (double value : returns) {
      below += value < edge ? 1 : 0;
      ties += value == edge ? 1 : 0;
    }
    double full = -1 / tailSize;
    double shared = full * (tailSize - below) / ties;
    for (int i = 0; i < returns.length; i++) {
      weights[i] = returns[i] > edge ? 0 : returns[i] < edge ? full : shared;
    }
    return edge;
  }
}
