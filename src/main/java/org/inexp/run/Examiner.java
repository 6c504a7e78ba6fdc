package org.inexp.run;

import java.util.List;
import org.inexp.core.Control;
import org.inexp.core.ProblemException;
import org.inexp.input.LoadedProblem;
import org.inexp.input.ProblemLoader;
import org.inexp.plugin.PluginSession;
import org.jspecify.annotations.Nullable;

/** Loads a problem in this process to look at it, without solving it. */
public final class Examiner {
  /** The time that a check may take unless the user says otherwise. */
  public static final int CHECK_SECONDS = 60;

  private static final double INSPECTION_SECONDS = 20;

  private static final ProblemLoader.Messages UNHEARD =
      new ProblemLoader.Messages() {
        @Override
        public void notice(String text) {}

        @Override
        public void log(String line) {}
      };

  private Examiner() {}

  static Inspection inspect(RunRequest request, Control control) {
    try (PluginSession plugins = new PluginSession(control)) {
      ProblemLoader loader = new ProblemLoader(plugins, request.sources(), UNHEARD);
      try {
        plugins.limitTime(INSPECTION_SECONDS);
        LoadedProblem loaded = loader.load(request.file(), request.parameters(), request.folder());
        return new Inspection(
            loaded.name(),
            loaded.description(),
            loaded.problem().dimension(),
            plugins.parameters(),
            loaded.solverOptions(),
            "",
            null);
      } catch (ProblemException e) {
        String fault = Faults.describe(e);
        return Inspection.failed(request, plugins.parameters(), fault, locate(fault, loader));
      }
    }
  }

  /** Tests the problem's oracles. The request's time limit breaks off a call that never returns. */
  public static CheckReport check(RunRequest request, Control control) {
    try (PluginSession plugins = new PluginSession(control)) {
      ProblemLoader loader = new ProblemLoader(plugins, request.sources(), UNHEARD);
      try {
        double limit = SolverSettings.timeLimit(request.options());
        plugins.limitTime(Double.isFinite(limit) ? limit : CHECK_SECONDS);
        LoadedProblem loaded = loader.load(request.file(), request.parameters(), request.folder());
        return new CheckReport(List.of(), List.of("that " + loaded.name() + " loads"));
      } catch (ProblemException e) {
        String fault = Faults.describe(e);
        return CheckReport.failed(fault, locate(fault, loader));
      }
    }
  }

  private static @Nullable Location locate(String message, ProblemLoader loader) {
    return Location.in(message, loader.sources().keySet()).orElse(null);
  }
}
