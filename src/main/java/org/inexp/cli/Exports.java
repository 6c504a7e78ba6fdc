package org.inexp.cli;

import java.nio.file.Path;
import java.util.List;
import org.inexp.core.ProblemException;
import org.inexp.report.Reports;
import org.inexp.run.Run;

/** Writes reports after a result has been printed. */
final class Exports {
  private Exports() {}

  /** Writes each file. A fault goes to standard error, since the result is out already. */
  static ExitStatus write(List<Run> runs, List<Path> files, Terminal terminal) {
    ExitStatus status = ExitStatus.SUCCESS;
    for (Path file : files) {
      try {
        Reports.write(runs, file);
        terminal.announce("Wrote " + file);
      } catch (ProblemException e) {
        terminal.warn(String.valueOf(e.getMessage()));
        status = ExitStatus.BAD_INPUT;
      }
    }
    return status;
  }
}
