package org.inexp.cli;

import org.inexp.run.RunSummary;
import org.inexp.run.execution.Execution;
import org.inexp.run.history.LogLine;

/** Shows a run's progress and log while it is under way. */
record ProgressWatcher(Terminal terminal, String prefix) implements Execution.Watcher {
  @Override
  public void onProgress(RunSummary summary) {
    if (terminal.isLive()) {
      terminal.showProgress(prefix + RunText.progress(summary.outcome()));
    }
  }

  @Override
  public void onLog(LogLine line) {
    terminal.warn(line.kind() == LogLine.Kind.NOTICE ? "Notice: " + line.text() : line.text());
  }
}
