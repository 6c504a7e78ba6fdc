package org.inexp.plugin;

import java.util.concurrent.TimeUnit;
import org.inexp.core.Control;
import org.jspecify.annotations.Nullable;

/** Decides, on a thread of its own, when a call into a plugin has to be broken off. */
final class Watchdog implements AutoCloseable {
  static final String OUT_OF_MEMORY =
      "it ran out of memory. Look for a list or table that grows without end; if the problem"
          + " really needs more, set INEXP_JAVA_OPTS=-Xmx16g or the like.";

  private static final long POLL_MILLISECONDS = 20;
  private static final double CANCEL_GRACE_SECONDS = 0.2;
  private static final double TIME_GRACE_SECONDS = 1;

  // A slow call is not an endless one: it may take this long, or this multiple of the longest so
  // far.
  private static final double SLOW_CALL_SECONDS = 2;
  private static final double SLOW_CALL_FACTOR = 3;

  // A context has no heap limit of its own, and a full heap would end other threads too.
  private static final double COLLECT_AT_HEAP_SHARE = 0.7;
  private static final double LIVE_HEAP_SHARE = 0.55;

  /** One call into a plugin. Each is a new object, which is how the watchdog tells them apart. */
  interface Call {
    /** Ends the call from outside; the reason completes the sentence "it was stopped: ...". */
    void breakOff(String reason);
  }

  private final Control control;
  private volatile @Nullable Call running;
  private volatile double deadline = Double.POSITIVE_INFINITY;
  private @Nullable Thread thread;

  Watchdog(Control control) {
    this.control = control;
  }

  void limitTime(double seconds) {
    deadline = now() + seconds;
  }

  synchronized void start() {
    if (thread == null) {
      thread = new Thread(this::watch, "plugin-watchdog");
      thread.setDaemon(true);
      thread.start();
    }
  }

  void enter(Call call) {
    running = call;
  }

  void leave() {
    running = null;
  }

  @Override
  public synchronized void close() {
    if (thread != null) {
      thread.interrupt();
    }
  }

  @SuppressWarnings("ReferenceEquality") // calls are told apart by identity
  private void watch() {
    Call watched = null;
    double began = 0;
    double elapsed = 0;
    double longest = 0;
    try {
      while (true) {
        TimeUnit.MILLISECONDS.sleep(POLL_MILLISECONDS);
        Call call = running;
        if (call != watched) {
          longest = Math.max(longest, watched == null ? 0 : elapsed);
          watched = call;
          began = now();
        }
        elapsed = now() - began;
        String reason = call == null ? null : reasonToStop(elapsed, longest);
        if (call != null && reason != null) {
          call.breakOff(reason);
        }
      }
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    }
  }

  private @Nullable String reasonToStop(double elapsed, double longest) {
    if (control.isCancelled() && elapsed > CANCEL_GRACE_SECONDS) {
      return "the run was cancelled.";
    }
    if (now() > deadline + TIME_GRACE_SECONDS
        && elapsed > Math.max(SLOW_CALL_SECONDS, SLOW_CALL_FACTOR * longest)) {
      return "it was still running after the time limit. Look for an endless loop, or allow more"
          + " time.";
    }
    if (heapShare() > COLLECT_AT_HEAP_SHARE) {
      System.gc();
      if (heapShare() > LIVE_HEAP_SHARE) {
        return OUT_OF_MEMORY;
      }
    }
    return null;
  }

  private static double heapShare() {
    Runtime runtime = Runtime.getRuntime();
    return (runtime.totalMemory() - runtime.freeMemory()) / (double) runtime.maxMemory();
  }

  private static double now() {
    return System.nanoTime() / 1e9;
  }
}
