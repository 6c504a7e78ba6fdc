package org.inexp.core.internal.interior;

import org.inexp.core.internal.Bounds;
import java.util.Arrays;
import org.inexp.core.internal.Vectors;

/**
 * The finite sides of the weights' box, each with a pair of positive numbers whose product the
 * method drives to 0. The <i>room</i> is the weight's distance from the side. The <i>excess</i> is
 * the part of the residual that pushes the weight against it: a loss, or an inequality's slack.
 */
final class Sides {
  final int count;
  final int[] piece;

  /** 1 for an upper side, and −1 for a lower one. */
  final double[] sign;

  final double[] room;
  final double[] excess;

  /** A change of both numbers of each side. */
  record Change(double[] room, double[] excess) {}

  Sides(Bounds box) {
    int[] pieces = new int[2 * box.lower().length];
    double[] signs = new double[pieces.length];
    int k = 0;
    for (int i = 0; i < box.lower().length; i++) {
      for (int side = -1; side <= 1; side += 2) {
        if (Double.isFinite(box.side(i, side < 0))) {
          pieces[k] = i;
          signs[k++] = side;
        }
      }
    }
    count = k;
    piece = Arrays.copyOf(pieces, count);
    sign = Arrays.copyOf(signs, count);
    room = new double[count];
    excess = new double[count];
  }

  /** Returns the duality gap of a feasible iterate. */
  double gap() {
    return Vectors.dot(room, excess);
  }

  /** Adds, for each piece, how much its residual moves with its weight. */
  void addCompliance(double[] theta) {
    for (int k = 0; k < count; k++) {
      theta[piece[k]] += excess[k] / room[k];
    }
  }

  /** Adds the residuals at which the products would meet their targets. */
  void addResiduals(double[] targets, double[] residuals) {
    for (int k = 0; k < count; k++) {
      residuals[piece[k]] += sign[k] * targets[k] / room[k];
    }
  }

  /** Returns Newton's change towards the targets, given that of the weights. */
  Change change(double[] targets, double[] dy) {
    double[] ds = new double[count];
    double[] dz = new double[count];
    for (int k = 0; k < count; k++) {
      ds[k] = -sign[k] * dy[piece[k]];
      dz[k] = (targets[k] - excess[k] * ds[k]) / room[k] - excess[k];
    }
    return new Change(ds, dz);
  }

  /** Returns the longest step, up to 2, that keeps some values positive. */
  static double longestStep(double[] values, double[] changes) {
    double step = 2;
    for (int k = 0; k < values.length; k++) {
      if (values[k] + step * changes[k] < 0) {
        step = -values[k] / changes[k];
      }
    }
    return step;
  }

  /** Returns the products after a step. */
  double[] products(Change change, double primalStep, double dualStep) {
    double[] products = new double[count];
    for (int k = 0; k < count; k++) {
      products[k] = (room[k] + dualStep * change.room[k]) * (excess[k] + primalStep * change.excess[k]);
    }
    return products;
  }
}
