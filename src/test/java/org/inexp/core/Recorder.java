package org.inexp.core;

import java.util.ArrayList;
import java.util.List;

/** Solves a problem and keeps all that the listener hears. */
public final class Recorder implements Listener {
  public final List<Iteration> iterations = new ArrayList<>();
  public final List<InnerIteration> inner = new ArrayList<>();
  public final List<String> notices = new ArrayList<>();
  public Result result;

  public static Recorder solve(Problem problem, Options.Builder options) {
    Recorder recorder = new Recorder();
    recorder.result = Solver.solve(problem, options.build(), recorder, new Control());
    return recorder;
  }

  /** Returns the iterations that took a step. */
  public List<Iteration> steps() {
    return iterations.stream().filter(iteration -> iteration.next() != null).toList();
  }

  @Override
  public void onIteration(Iteration iteration) {
    iterations.add(iteration);
  }

  @Override
  public void onInnerIteration(InnerIteration iteration) {
    inner.add(iteration);
  }

  @Override
  public void onNotice(String message) {
    notices.add(message);
  }
}
