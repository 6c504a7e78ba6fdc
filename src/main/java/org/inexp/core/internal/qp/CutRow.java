package org.inexp.core.internal.qp;

import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.CompactVector;
import org.inexp.core.internal.model.Primal;

/**
 * A cut of one term fₖ, which lies below fₖ(x̂ + d) − fₖ(x̂). Its offset is the linearisation
 * error. The cuts of a term form a group, whose maximum is the cutting-plane model of that term.
 */
public final class CutRow extends Row {
  final int group;
  private Primal primal = Primal.NONE;

  /** Creates a cut in a group, counted from 0. The array must not change afterwards. */
  public CutRow(int group, double[] slope, double error) {
    super(CompactVector.of(slope), Vectors.norm(slope), error);
    this.group = group;
  }

  @Override
  public int group() {
    return group;
  }

  @Override
  public Primal primal() {
    return primal;
  }

  public void setPrimal(Primal solutions) {
    primal = solutions;
  }

  @Override
  public long bytes() {
    return super.bytes() + primal.bytes();
  }

  /** Tells whether another cut differs from it by a constant at most. */
  public boolean isParallelTo(CutRow other) {
    return group == other.group
        && euclideanNorm() == other.euclideanNorm()
        && given.sameAs(other.given);
  }

  /** Sets the linearisation error, after the centre has moved. */
  public void setError(double error) {
    offset = error;
  }

  @Override
  double groupEntry(double[] byGroup) {
    return byGroup[group];
  }

  @Override
  void addToGroup(double[] byGroup, double amount) {
    byGroup[group] += amount;
  }
}
