package org.inexp.core.internal.qp;

/** A Givens rotation. */
record Rotation(double cosine, double sine) {
  /** Returns the rotation that turns (keep, remove) into (length, 0). */
  static Rotation zeroing(double keep, double remove) {
    double scale = Math.max(Math.abs(keep), Math.abs(remove));
    if (scale == 0) {
      return new Rotation(1, 0);
    }
    double a = keep / scale;
    double b = remove / scale;
    double length = Math.sqrt(a * a + b * b);
    return new Rotation(a / length, b / length);
  }

  /** Rotates two vectors into each other, over a range of their entries. */
  void apply(double[] first, double[] second, int from, int to) {
    double c = cosine;
    double s = sine;
    for (int i = from; i < to; i++) {
      double a = first[i];
      double b = second[i];
      first[i] = c * a + s * b;
      second[i] = c * b - s * a;
    }
  }

  /** Rotates two neighbouring entries of one vector. */
  void applyAt(double[] vector, int index) {
    double a = vector[index];
    double b = vector[index + 1];
    vector[index] = cosine * a + sine * b;
    vector[index + 1] = cosine * b - sine * a;
  }
}
