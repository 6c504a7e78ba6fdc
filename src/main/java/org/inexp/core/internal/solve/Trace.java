package org.inexp.core.internal.solve;

import org.inexp.core.InnerIteration;
import org.inexp.core.Iteration;
import org.inexp.core.Iteration.Event;
import org.inexp.core.Listener;
import org.inexp.core.Subgradient;
import org.inexp.core.internal.Vectors;
import org.jspecify.annotations.Nullable;

/** Gathers each iteration's facts as the method learns them, and tells the listener. */
public final class Trace {
  private static final Projected NO_STEP = Projected.exact(new double[0]);

  private final Solve solve;
  private final Listener listener;
  private final int sign;
  private int index = -1;
  private double @Nullable [] point;
  private double value;
  private Event event = Event.NONE;
  private double epsilon;
  private double subgradientNorm;
  private double level;
  private double delta;
  private int levels;

  Trace(Solve solve, Listener listener, int sign) {
    this.solve = solve;
    this.listener = listener;
    this.sign = sign;
  }

  /** Returns k, which is also the number of steps taken to reach xₖ. */
  int index() {
    return Math.max(0, index);
  }

  int levels() {
    return levels;
  }

  /** Opens the next iteration at xₖ. */
  public void open(double[] x, double objective, Event decision) {
    index++;
    point = x;
    value = objective;
    event = decision;
    epsilon = Double.NaN;
    subgradientNorm = Double.NaN;
    level = Double.NaN;
    delta = Double.NaN;
    if (decision == Event.DESCENT || decision == Event.OSCILLATION || decision == Event.RESTART) {
      levels++;
    }
  }

  public void subgradient(Subgradient s) {
    epsilon = s.epsilon();
    subgradientNorm = Vectors.norm(s.vector());
  }

  public void level(double target, double distance) {
    level = target;
    delta = distance;
  }

  /** Reports a Frank-Wolfe iteration of the open iteration. Moving the start belongs to none. */
  public void inner(int number, double gap, double tolerance, double[] w, double[] vertex) {
    if (point != null) {
      listener.onInnerIteration(new InnerIteration(index, number, gap, tolerance, w, vertex));
    }
  }

  /** Closes the open iteration with its step. */
  public void close(double stepSize, double[] trial, Projected projected) {
    report(stepSize, trial, projected, projected.point());
  }

  /** Closes the open iteration, if there is one, as the last. */
  void finish() {
    report(Double.NaN, null, NO_STEP, null);
  }

  private void report(
      double stepSize, double @Nullable [] trial, Projected projected, double @Nullable [] next) {
    double[] x = point;
    if (x == null) {
      return;
    }
    point = null;
    Standing standing = solve.standing();
    listener.onIteration(
        new Iteration(
            index,
            solve.budget().seconds(),
            signed(value),
            signed(standing.value()),
            Double.isFinite(standing.bound()) ? signed(standing.bound()) : Double.NaN,
            stepSize,
            epsilon,
            subgradientNorm,
            projected.iterations(),
            projected.gap(),
            projected.tolerance(),
            signed(level),
            delta,
            solve.objective().calls(),
            solve.set().calls(),
            event,
            x,
            trial,
            next));
  }

  /** Returns a value in the problem's own sense; adding 0 turns −0 into 0. */
  double signed(double internal) {
    return sign * internal + 0.0;
  }
}
