package org.inexp.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.inexp.core.ProblemException;
import org.inexp.report.Reports;
import org.inexp.run.Run;
import org.inexp.run.store.RunStore;
import picocli.CommandLine.Model.CommandSpec;

/** {@code inexp report}. */
final class ReportCommand implements Subcommand {
  @Override
  public CommandSpec spec() {
    return new Flags(
            "report",
            "RUN... --out FILE [OPTIONS]",
            "Exports one stored run, or a comparison of several. " + RunNumbers.HELP)
        .positional("0..*")
        .values(
            Flags.OUT,
            "1",
            "FILE",
            "The ending picks the format: .html, .pdf, .csv (the trace) or .json. Repeatable.")
        .build();
  }

  @Override
  public ExitStatus run(Arguments arguments, Terminal terminal) {
    List<Path> files = arguments.reports(Flags.OUT);
    if (arguments.positional().isEmpty() || files.isEmpty()) {
      throw new ProblemException(
          "Name the runs and the file to write, as in: inexp report last --out report.html");
    }
    List<Run> runs;
    try (RunStore store = RunStore.openToRead(arguments.workspace())) {
      runs = RunNumbers.load(arguments.positional(), store);
    }
    for (Path file : files) {
      Exports.announce(file, Reports.write(runs, file), terminal);
    }
    if (terminal.wantsJson()) {
      Map<String, Object> fields = runs.get(0).resultFields();
      fields.put("runs", runs.stream().map(run -> run.summary().id()).toList());
      terminal.printJson(fields);
    }
    return ExitStatus.SUCCESS;
  }
}
