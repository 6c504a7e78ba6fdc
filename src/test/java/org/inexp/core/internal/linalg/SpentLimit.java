package org.inexp.core.internal.linalg;

import org.inexp.core.internal.Checkpoint;

/** A budget that ends the work at its first checkpoint. */
final class SpentLimit implements Checkpoint.Limit {
  @Override
  public void enforce() {
    throw new IllegalStateException("spent");
  }

  @Override
  public double secondsLeft() {
    return 0;
  }
}
