package org.inexp.run.concurrent;

/** A moment after which optional work is left undone. */
public record Deadline(long nanos) {
  public static Deadline after(double seconds) {
    return new Deadline(System.nanoTime() + (long) (seconds * 1e9));
  }

  public boolean hasPassed() {
    return System.nanoTime() - nanos > 0;
  }
}
