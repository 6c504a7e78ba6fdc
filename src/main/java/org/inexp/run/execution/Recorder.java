package org.inexp.run.execution;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.inexp.core.InnerIteration;
import org.inexp.core.Iteration;
import org.inexp.core.Listener;
import org.inexp.core.Result;
import org.inexp.core.internal.solve.Onlooker;
import org.inexp.input.ProblemLoader;
import org.inexp.run.Run;
import org.inexp.run.history.Geometry;
import org.inexp.run.history.InnerTrace;
import org.inexp.run.history.LogLine;
import org.inexp.run.history.OuterTrace;
import org.inexp.run.survey.StepRecorder;
import org.inexp.run.table.RowQueue;
import org.jspecify.annotations.Nullable;

/**
 * Notes what a solve reports. The solver's thread only copies numbers here; another thread packs
 * and stores them.
 */
final class Recorder implements Listener, Onlooker, ProblemLoader.Messages {
  /** The outer iterations that are all kept, and the inner ones that are kept at all. */
  static final int ROW_LIMIT = 2_000_000;

  /** Past the limit, kept iterations lie this fraction of their index apart: 70,000 at the most. */
  private static final int THINNING = 10_000;

  private final boolean keepsTrace;
  private final int rowLimit;
  private final RowQueue outerRows = OuterTrace.newQueue();
  private final RowQueue innerRows = InnerTrace.newQueue();
  private final double[] row = new double[OuterTrace.Column.values().length];
  private final AtomicReference<@Nullable Iteration> latest = new AtomicReference<>();

  private final List<LogLine> log = new ArrayList<>();
  private volatile @Nullable Supplier<Result> resultSoFar;
  private volatile boolean ended;

  // The solver's thread alone uses these.
  private @Nullable StepRecorder steps;
  private double[] start = new double[0];

  private long nextKept;
  private int lastKept = -1;
  private int innerCount;

  Recorder(boolean keepsTrace, int rowLimit) {
    this.keepsTrace = keepsTrace;
    this.rowLimit = rowLimit;
  }

  void begin(int dimension) {
    steps = keepsTrace && dimension == 2 ? new StepRecorder() : null;
  }

  @Override
  public void onStart(Supplier<Result> soFar) {
    resultSoFar = soFar;
  }

  @Override
  public void onIteration(Iteration iteration) {
    if (keepsTrace && iteration.index() >= nextKept) {
      keep(iteration);
    }
    if (steps != null) {
      steps.add(iteration);
    }
    if (start.length == 0) {
      start = iteration.point();
    }
    latest.setRelease(iteration);
  }

  private void keep(Iteration iteration) {
    OuterTrace.fill(row, iteration);
    outerRows.add(row);
    if (iteration.index() >= rowLimit) {
      if (lastKept < rowLimit) {
        notice(limitNotice("iterations; from here on the trace keeps only a sample of them"));
      }
      nextKept = iteration.index() + Math.max(2L, iteration.index() / THINNING);
    }
    lastKept = iteration.index();
  }

  @Override
  public void onInnerIteration(InnerIteration inner) {
    if (steps != null) {
      steps.add(inner);
    }
    if (keepsTrace && innerCount <= rowLimit) {
      if (innerCount++ < rowLimit) {
        InnerTrace.fill(row, inner);
        innerRows.add(row);
      } else {
        notice(
            limitNotice("Frank-Wolfe iterations; of later projections only the totals are kept"));
      }
    }
  }

  private String limitNotice(String rest) {
    return String.format(Locale.ROOT, "The run has passed %,d %s.", rowLimit, rest);
  }

  /** Keeps the last iteration, and ignores what a plugin prints from now on. */
  void end() {
    Iteration last = latest.get();
    if (keepsTrace && last != null && last.index() > lastKept) {
      keep(last);
    }
    ended = true;
  }

  @Override
  public void onNotice(String message) {
    notice(message);
  }

  @Override
  public void notice(String text) {
    add(new LogLine(LogLine.Kind.NOTICE, text));
  }

  @Override
  public void log(String line) {
    add(new LogLine(LogLine.Kind.CONSOLE, line));
  }

  private synchronized void add(LogLine line) {
    if (!ended) {
      log.add(line);
    }
  }

  synchronized List<LogLine> logFrom(int line) {
    return List.copyOf(log.subList(line, log.size()));
  }

  /** Returns x₀, or nothing before the first iteration. */
  double[] start() {
    return start;
  }

  List<Geometry.Step> steps() {
    return steps == null ? List.of() : steps.steps();
  }

  /** Returns the best point and the figures as they are now, once the solver has started. */
  Optional<Result> resultSoFar() {
    return Optional.ofNullable(resultSoFar).map(Supplier::get);
  }

  /** Returns the run with the rows and lines that have arrived. For one thread at a time. */
  Run drainInto(Run run) {
    return run.withHistory(
        run.trace().plus(outerRows.drain()), run.inner().plus(innerRows.drain()), logFrom(0));
  }
}
