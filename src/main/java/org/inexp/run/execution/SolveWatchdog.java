package org.inexp.run.execution;

import java.util.Optional;
import org.inexp.core.Control;
import org.inexp.run.RunStatus;

/** Decides when a run has to be ended from outside, because its solver does not come back. */
final class SolveWatchdog {
  /** A longer gap between two looks is a suspended process, not a solver that is stuck. */
  private static final double LONGEST_GAP_SECONDS = 0.2;

  private static final double CANCEL_GRACE_SECONDS = 0.5;

  private static final double TIME_LIMIT_GRACE_SECONDS = 0.75;

  /** This gives the watchdog time to name an endless call, and leaves some to store the run. */
  private static final double PLUGIN_GRACE_SECONDS = 1.4;

  private static final double SURVEY_GRACE_SECONDS = 5;
  private static final int SILENT_SECONDS = 30;

  /** How long a plugin's call may take to end once it has been broken off. */
  static final double STUCK_SECONDS = 3;

  private final LoadAndSolve solve;
  private final Control control;
  private long lastLook = System.nanoTime();
  private double sinceCancel;
  private double sinceEnd;
  private double sinceStuck;
  private double sinceIteration;
  private double overtime;
  private long calls;
  private boolean silenceNoticed;

  SolveWatchdog(LoadAndSolve solve, Control control) {
    this.solve = solve;
    this.control = control;
  }

  /** Takes a look at the run. Returns true if it has ended it, and the solver is given up. */
  boolean givesUp() {
    long now = System.nanoTime();
    double elapsed = Math.min((now - lastLook) / 1e9, LONGEST_GAP_SECONDS);
    lastLook = now;
    LiveRun live = solve.live();
    Optional<String> stuck = solve.stuckPlugin();
    sinceCancel += control.isCancelled() ? elapsed : 0;
    sinceEnd += live.hasEnded() ? elapsed : 0;
    sinceStuck += stuck.isPresent() ? elapsed : 0;
    if (!control.isPaused()) {
      overtime += solve.secondsLeft() < sinceEnd ? elapsed : 0;
    }
    if (!control.isPaused() && !live.hasEnded()) {
      noticeSilence(elapsed);
    }
    boolean late =
        overtime > (solve.runsPlugin() ? PLUGIN_GRACE_SECONDS : TIME_LIMIT_GRACE_SECONDS);
    if (sinceCancel > CANCEL_GRACE_SECONDS) {
      live.end(RunStatus.CANCELLED, Execution.CANCELLED);
    } else if (stuck.isPresent() && (late || sinceStuck > STUCK_SECONDS)) {
      live.end(RunStatus.FAILED, stuck.get());
    } else if (late) {
      live.end(
          RunStatus.TIME_LIMIT,
          "The time ran out during one long call. Raise time-limit to go on.");
    } else if (sinceEnd <= SURVEY_GRACE_SECONDS) {
      return false;
    }
    control.cancel();
    return true;
  }

  /** Without a time limit an endless call cannot be told from a slow one, so the user decides. */
  private void noticeSilence(double elapsed) {
    long callsNow = solve.live().summary().outcome().objectiveCalls();
    sinceIteration = callsNow == calls && solve.mayNeverReturn() ? sinceIteration + elapsed : 0;
    calls = callsNow;
    if (sinceIteration > SILENT_SECONDS && !silenceNoticed) {
      silenceNoticed = true;
      solve
          .recorder()
          .notice(
              "No iteration has ended for "
                  + SILENT_SECONDS
                  + " s. If the plugin may loop without end, cancel the run. With a time-limit, such a run fails and names the function.");
    }
  }
}
