package org.inexp.cli;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.util.Map;
import java.util.Optional;
import org.inexp.core.ProblemException;
import org.inexp.input.pipe.Pipe;
import org.inexp.input.pipe.PipedProblem;
import org.inexp.run.RunResult;
import org.inexp.run.RunStatus;
import org.inexp.run.diagnosis.Faults;
import org.inexp.run.execution.Execution;
import org.inexp.run.output.JsonOutput;
import org.inexp.run.request.Origin;
import org.inexp.run.request.RunRequest;
import org.inexp.run.store.Restarts;
import org.inexp.run.store.RunStore;
import picocli.CommandLine.Model.CommandSpec;

/** {@code inexp pipe}. */
final class PipeCommand implements Subcommand {
  @Override
  public CommandSpec spec() {
    return new Flags(
            "pipe",
            "[OPTIONS]",
            "Solves one problem for the program that started it, such as the Python package, and"
                + " calls that program's functions over standard input and output. See"
                + " docs/pipe.md.")
        .flag(SolveCommand.NO_SAVE, "Leaves the run out of the store.")
        .value(SolveCommand.FROM, "RUN", "Starts from a stored run's best point.")
        .build();
  }

  @Override
  public ExitStatus run(Arguments arguments, Terminal terminal) {
    Pipe pipe =
        Pipe.open(new FileInputStream(FileDescriptor.in), new FileOutputStream(FileDescriptor.out));
    try {
      return solve(pipe, arguments, terminal);
    } catch (ProblemException | OutOfMemoryError refusal) {
      String message = Faults.describe(refusal);
      pipe.finish(JsonOutput.write(RunResult.fieldsWithoutRun(RunStatus.FAILED, message)));
      return ExitStatus.BAD_INPUT;
    }
  }

  private static ExitStatus solve(Pipe pipe, Arguments arguments, Terminal terminal) {
    PipedProblem problem = PipedProblem.receive(pipe);
    RunRequest request =
        RunRequest.of(problem.file(), Map.of(), Map.of()).startingFrom(origin(arguments));
    Execution execution =
        Execution.ofProgram(
            request,
            problem,
            arguments.has(SolveCommand.NO_SAVE)
                ? Optional.empty()
                : Optional.of(arguments.workspace()));
    pipe.onHangUp(execution.control()::cancel);
    RunResult result = SolveCommand.cancellably(execution, new Execution.Watcher() {});
    pipe.finish(JsonOutput.write(SolveCommand.jsonFields(result, execution.snapshot())));
    execution.bug().ifPresent(terminal::showTrace);
    return ExitStatus.of(result);
  }

  private static Origin origin(Arguments arguments) {
    if (!arguments.has(SolveCommand.FROM)) {
      return Origin.NONE;
    }
    try (RunStore store = RunStore.openToRead(arguments.workspace())) {
      return new Restarts(store).origin(SolveCommand.run(SolveCommand.FROM, arguments, store));
    }
  }
}
