package org.inexp.cli;

import org.inexp.run.RunResult;

/** How the process ends, from the best to the worst. */
enum ExitStatus {
  SUCCESS(0),
  STOPPED_EARLY(3),
  BAD_INPUT(2),
  BUG(1),
  CANCELLED(130);

  private final int code;

  ExitStatus(int code) {
    this.code = code;
  }

  static ExitStatus of(RunResult result) {
    return switch (result.summary().outcome().status()) {
      case OPTIMAL, CONVERGED -> SUCCESS;
      case STALLED, ITERATION_LIMIT, TIME_LIMIT -> STOPPED_EARLY;
      case CANCELLED -> CANCELLED;
      case FAILED, RUNNING, INTERRUPTED -> result.bug() ? BUG : BAD_INPUT;
    };
  }

  int code() {
    return code;
  }

  ExitStatus orWorse(ExitStatus other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
