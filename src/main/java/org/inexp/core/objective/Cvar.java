package org.inexp.core.objective;

import java.util.Arrays;
import org.inexp.core.Evaluation;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.linalg.Scratch;
import org.inexp.core.internal.linalg.Selection;

/**
 * The conditional value at risk: the mean loss −(Ax)ᵢ over the worst (1 − α)m of m scenarios. A
 * selection finds where that tail ends, and the subgradient reads only the rows in it.
 */
final class Cvar extends ExactObjective {
  private final DataMatrix a;
  private final RowTerms terms;
  private final double tailSize;
  private final Scratch returnsScratch;
  private final Scratch weightsScratch;

  Cvar(DataMatrix a, double alpha) {
    super(a.columns());
    this.a = a;
    terms = new RowTerms(a);
    tailSize = (1 - alpha) * a.rows();
    returnsScratch = new Scratch(a.rows());
    weightsScratch = new Scratch(a.rows());
  }

  @Override
  double termSize(double[] x, Evaluation evaluation) {
    double share = 1 / Math.max(1, tailSize);
    return share
        * terms.ofRowsThatCount(x, evaluation.value() / share, () -> aboveEdge(a.times(x)));
  }

  private double[] aboveEdge(double[] returns) {
    double edge = edge(returns.clone());
    return Arrays.stream(returns).map(value -> value - edge).toArray();
  }

  /** Returns the best return in the tail, and reorders the returns. */
  private double edge(double[] returns) {
    return Selection.select(returns, (int) Math.ceil(tailSize) - 1);
  }

  @Override
  Evaluation at(double[] x) {
    double[] returns = returnsScratch.borrow();
    double[] weights = weightsScratch.borrow();
    a.times(x, returns);
    weighTail(returns, weights);
    Evaluation evaluation = exact(Vectors.dot(weights, returns), a.transposeTimes(weights));
    returnsScratch.giveBack(returns);
    weightsScratch.giveBack(weights);
    return evaluation;
  }

  /** Scenarios below the edge count in full, and those on it share what is left of the tail. */
  private void weighTail(double[] returns, double[] weights) {
    System.arraycopy(returns, 0, weights, 0, returns.length);
    double edge = edge(weights);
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
  }
}
