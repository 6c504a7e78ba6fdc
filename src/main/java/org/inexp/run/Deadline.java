package org.inexp.run;

/** A moment after which optional work is left undone. */
record Deadline(long nanos) {
  static Deadline after(double seconds) {
    return new Deadline(System.nanoTime() + (long) (seconds * 1e9));
  }

  boolean hasPassed() {
    return System.nanoTime() - nanos > 0;
  }
}
