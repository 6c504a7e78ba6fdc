package org.inexp.core.internal.interior;

import java.util.Arrays;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Vectors;

/**
 * The finite sides of the weights' box, each with a pair of positive numbers whose product the
 * method drives to 0. The <i>room</i> is the weight's distance from the side. The <i>excess</i> is
 * the part of the residual that pushes the weight against it: a loss, or an inequality's slack.
 */
final class Sides {
  /** Gondzio's corrector leaves products alone that lie within this factor of their aim. */
  private static final double RANGE = 10;

  final int count;
  final int[] piece;

  /** 1 for an upper side, and −1 for a lower one. */
  final byte[] sign;

  final double[] room;
  final double[] excess;

  /** The product that the next direction aims at, for each side. */
  private final double[] targets;

  Sides(Bounds box) {
    int[] pieces = new int[2 * box.lower().length];
    byte[] signs = new byte[pieces.length];
    int k = 0;
    for (int i = 0; i < box.lower().length; i++) {
      for (int side = -1; side <= 1; side += 2) {
        if (Double.isFinite(box.side(i, side < 0))) {
          pieces[k] = i;
          signs[k++] = (byte) side;
        }
      }
    }
    count = k;
    piece = Arrays.copyOf(pieces, count);
    sign = Arrays.copyOf(signs, count);
    room = new double[count];
    excess = new double[count];
    targets = new double[count];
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

  /** Aims at products of 0. */
  void aimAtZero() {
    Arrays.fill(targets, 0);
  }

  /** Aims at equal products, less a share of the second-order term that a predictor has left. */
  void aimAt(double product, double share, Direction predictor) {
    for (int k = 0; k < count; k++) {
      targets[k] = product + share * sign[k] * predictor.dy[piece[k]] * predictor.dExcess[k];
    }
  }

  /** Corrects the aims of the products that would stray in longer steps along a direction. */
  void recenter(double product, Direction along, double primalStep, double dualStep) {
    for (int k = 0; k < count; k++) {
      double reached =
          (room[k] - dualStep * sign[k] * along.dy[piece[k]])
              * (excess[k] + primalStep * along.dExcess[k]);
      if (reached < product / RANGE) {
        targets[k] += product / RANGE - reached;
      } else if (reached > RANGE * product) {
        targets[k] -= Math.min(RANGE * product, reached - RANGE * product);
      }
    }
  }

  /** Adds the residuals at which the products would meet their aims. */
  void addResiduals(double[] residuals) {
    for (int k = 0; k < count; k++) {
      residuals[piece[k]] += sign[k] * targets[k] / room[k];
    }
  }

  /** Fills in a direction whose weights' changes are known. */
  void complete(Direction direction) {
    double[] dy = direction.dy;
    double primalRate = 0;
    double dualRate = 0;
    double byPrimal = 0;
    double byDual = 0;
    double byBoth = 0;
    for (int k = 0; k < count; k++) {
      double dRoom = -sign[k] * dy[piece[k]];
      double dExcess = (targets[k] - excess[k] * dRoom) / room[k] - excess[k];
      direction.dExcess[k] = dExcess;
      if (dExcess + primalRate * excess[k] < 0) {
        primalRate = -dExcess / excess[k];
      }
      if (dRoom + dualRate * room[k] < 0) {
        dualRate = -dRoom / room[k];
      }
      byPrimal += room[k] * dExcess;
      byDual += excess[k] * dRoom;
      byBoth += dRoom * dExcess;
    }
    direction.measure(primalRate, dualRate, byPrimal, byDual, byBoth);
  }

  void move(Direction direction) {
    double primalStep = direction.primalStep();
    double dualStep = direction.dualStep();
    for (int k = 0; k < count; k++) {
      excess[k] += primalStep * direction.dExcess[k];
      room[k] -= dualStep * sign[k] * direction.dy[piece[k]];
    }
  }
}
