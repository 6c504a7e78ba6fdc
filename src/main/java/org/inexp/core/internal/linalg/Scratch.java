package org.inexp.core.internal.linalg;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** A work array that is kept between calls. Callers that overlap each get their own. */
public final class Scratch {
  private final int length;
  private final AtomicReference<double @Nullable []> spare = new AtomicReference<>();

  public Scratch(int length) {
    this.length = length;
  }

  /** Returns an array with arbitrary contents. */
  public double[] borrow() {
    double[] array = spare.getAndSet(null);
    return array == null ? new double[length] : array;
  }

  public void giveBack(double[] array) {
    spare.set(array);
  }
}
