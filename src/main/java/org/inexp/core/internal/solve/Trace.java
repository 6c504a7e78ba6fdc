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
import org.inexp.core.internal.model.Model;
import org.jspecify.annotations.Nullable;

/** Gathers each iteration's facts as a phase learns them, and tells the listener. */
public final class Trace {
  private static final Projected NO_STEP = Projected.exact(new double[0]);

  /** A phase, and its first iteration. */
  private record Start(PhaseKind kind, String projection, int index) {}

  private final Solve solve;
  private final Listener listener;
  private final Model model;
  private final double scale;

  /** Another thread may look. */
  private final List<Start> starts = new CopyOnWriteArrayList<>();

  private boolean inInitialCut;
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
    model = solve.model();
    scale = model.scale();
  }

  /** Returns k, which is also the number of steps taken to reach xₖ. */
  public int index() {
    return Math.max(0, index);
  }

  int levels() {
    return levels;
  }

  /**
   * Notes an {@link InitialCut}. A solve that ends before its phase begins has projected nothing.
   */
  void beginInitialCut() {
    begin(PhaseKind.BUNDLE, "none");
    inInitialCut = true;
  }

  /** Notes what takes the step from the open iteration. An initial cut counts to that phase. */
  public void begin(PhaseKind kind, String projection) {
    int last = starts.size() - 1;
    if (inInitialCut) {
      starts.set(last, new Start(kind, projection, starts.get(last).index));
    } else if (last < 0
        || !(starts.get(last).kind == kind && starts.get(last).projection.equals(projection))) {
      starts.add(new Start(kind, projection, index()));
    }
    inInitialCut = false;
  }

  /** Returns the phases of a solve that has taken so many steps. */
  List<Phase> plan(int steps) {
    List<Start> begun = List.copyOf(starts);
    List<Phase> plan = new ArrayList<>();
    for (int i = 0; i < begun.size(); i++) {
      Start start = begun.get(i);
      int end = i + 1 < begun.size() ? Math.min(steps, begun.get(i + 1).index) : steps;
      plan.add(new Phase(start.kind.label(), start.projection, Math.max(0, end - start.index)));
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
      listener.onInnerIteration(
          new InnerIteration(index, number, scale * gap, scale * tolerance, w, vertex));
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
            model.reported(value),
            model.reported(bracket.bestValue()),
            Double.isFinite(bracket.bound()) ? model.reported(bracket.bound()) : Double.NaN,
            stepSize / scale,
            scale * epsilon,
            scale * subgradientNorm,
            projected.iterations(),
            scale * projected.gap(),
            scale * projected.tolerance(),
            model.reported(level),
            scale * delta,
            solve.objective().calls(),
            solve.set().calls(),
            event,
            x,
            trial,
            next));
  }
}
