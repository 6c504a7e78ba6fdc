package org.inexp.core.internal.linalg;

/** A Givens rotation. */
public record Rotation(double cosine, double sine) {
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

  /** Rotates each entry of a vector, from the first on, with the next one. */
  static void applyInTurn(Rotation[] rotations, double[] vector, int first) {
    double carried = vector[first];
    for (int i = 0; i < rotations.length; i++) {
      double next = vector[first + i + 1];
      vector[first + i] = rotations[i].cosine * carried + rotations[i].sine * next;
      carried = rotations[i].cosine * next - rotations[i].sine * carried;
    }
    vector[first + rotations.length] = carried;
  }
}
