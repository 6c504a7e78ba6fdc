package org.inexp.core.internal.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.inexp.core.InnerIteration;
import org.inexp.core.Iteration;
import org.inexp.core.Iteration.Event;
import org.inexp.core.Listener;
import org.inexp.core.Phase;
import org.inexp.core.Subgradient;
import org.inexp.core.internal.Vectors;
import org.jspecify.annotations.Nullable;

/** Gathers each iteration's facts as a phase learns them, and tells the listener. */
public final class Trace {
  private static final Projected NO_STEP = Projected.exact(new double[0]);

  /** A solve that ends within its opening has used one cut, and no projection. */
  private static final Phase OPENING = new Phase("bundle", "none", 0);

  private final Solve solve;
  private final Listener listener;

  /** The phases so far, each with the index of its first iteration. Another thread may look. */
  private final List<Phase> starts = new CopyOnWriteArrayList<>();

  private int index = -1;
  private double @Nullable [] point;
  private double value;
  private Event event = Event.NONE;
  private double epsilon;
  private double subgradientNorm;
  private double level;
  private double delta;
  private int levels;

  Trace(Solve solve, Listener listener) {
    this.solve = solve;
    this.listener = listener;
  }

  /** Returns k, which is also the number of steps taken to reach xₖ. */
  public int index() {
    return Math.max(0, index);
  }

  int levels() {
    return levels;
  }

  /** Notes that a phase goes on from the open iteration. The first takes over the opening. */
  public void begin(String name, String projection) {
    Phase last = starts.isEmpty() ? null : starts.get(starts.size() - 1);
    if (last == null || !(last.name().equals(name) && last.projection().equals(projection))) {
      starts.add(new Phase(name, projection, last == null ? 0 : index()));
    }
  }

  List<Phase> plan() {
    List<Phase> begun = starts.isEmpty() && index >= 0 ? List.of(OPENING) : List.copyOf(starts);
    List<Phase> plan = new ArrayList<>();
    for (int i = 0; i < begun.size(); i++) {
      Phase phase = begun.get(i);
      int end = i + 1 < begun.size() ? begun.get(i + 1).iterations() : index();
      plan.add(new Phase(phase.name(), phase.projection(), end - phase.iterations()));
    }
    return List.copyOf(plan);
  }

  /** Tells whether a phase has run, and left its last iteration open. */
  public boolean isOpen() {
    return point != null;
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
    Bracket bracket = solve.bracket();
    listener.onIteration(
        new Iteration(
            index,
            solve.budget().seconds(),
            signed(value),
            signed(bracket.bestValue()),
            Double.isFinite(bracket.bound()) ? signed(bracket.bound()) : Double.NaN,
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

  private double signed(double internal) {
    return solve.model().signed(internal);
  }
}
