package org.inexp.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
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
        announce(file, Reports.write(runs, file), terminal);
      } catch (ProblemException e) {
        terminal.warn(String.valueOf(e.getMessage()));
        status = ExitStatus.BAD_INPUT;
      }
    }
    return status;
  }

  /** Says that a file was written, and passes on the export's notice. */
  static void announce(Path file, Optional<String> notice, Terminal terminal) {
    terminal.announce("Wrote " + file);
    notice.ifPresent(text -> terminal.warn("Notice: " + text));
  }
}
