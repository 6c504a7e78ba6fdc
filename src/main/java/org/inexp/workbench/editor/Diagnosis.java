package org.inexp.workbench.editor;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.inexp.run.diagnosis.CheckOutcome;
import org.inexp.run.diagnosis.CheckOutcome.Finding;
import org.inexp.run.diagnosis.Inspection;
import org.inexp.run.worker.RunService;
import org.inexp.workbench.ui.Background;
import org.inexp.workbench.ui.Latest;
import org.inexp.workbench.ui.Signal;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the open problem: its parameters and solver block, and its faults, whether found
 * by loading it, by a check or by a run. The loading and the check happen in a worker process.
 */
public final class Diagnosis {
  /** A new inspection has arrived. */
  public final Signal inspected = new Signal();

  public final Signal changed = new Signal();

  private final RunService workers;
  private final Background thread;
  private final Latest asking;
  private final Queue<Runnable> awaiting = new ArrayDeque<>();
  private @Nullable Inspection inspection;
  private @Nullable CheckOutcome report;
  private int question;
  private boolean inspecting;
  private boolean checking;

  public Diagnosis(RunService workers, Background thread) {
    this.workers = workers;
    this.thread = thread;
    this.asking = new Latest(thread);
  }

  public Optional<Inspection> inspection() {
    return Optional.ofNullable(inspection);
  }

  public boolean isChecking() {
    return checking;
  }

  /** Returns what the last check or failed run found, or else why the file does not load. */
  public List<Finding> faults() {
    if (report != null) {
      return report.findings();
    }
    return inspection == null || inspection.fault().isEmpty() || inspecting
        ? List.of()
        : List.of(new Finding(inspection.fault(), inspection.location()));
  }

  /** Returns what the last check tested without finding a fault. */
  public List<String> passed() {
    return report == null ? List.of() : report.passed();
  }

  /** Forgets the problem that was open before. */
  public void reset() {
    abandon();
    inspection = null;
    inspecting = false;
    checking = false;
    awaiting.clear();
    forgetFaults();
  }

  /** Loads the problem anew, and drops what was found in its earlier form. */
  public void inspect(Path file, Map<String, String> parameters) {
    inspecting = true;
    checking = false;
    report = null;
    ask(
        () -> workers.inspect(file, parameters),
        this::accept,
        fault -> accept(new Inspection("", "", 0, List.of(), Map.of(), fault, null)));
  }

  private void accept(Inspection answer) {
    inspection = answer;
    inspecting = false;
    inspected.fire();
    while (!inspecting && !awaiting.isEmpty()) {
      awaiting.remove().run();
    }
  }

  /** Runs something once the inspection that is under way, if any, has arrived. */
  public void whenInspected(Runnable action) {
    if (inspecting) {
      awaiting.add(action);
    } else {
      action.run();
    }
  }

  /** Tests the oracles. The parameters are asked for once the problem's own are known. */
  public void check(Path file, Supplier<Map<String, String>> parameters, Runnable done) {
    checking = true;
    report = null;
    changed.fire();
    whenInspected(
        () -> {
          Map<String, String> values = parameters.get();
          if (checking) {
            ask(
                () -> workers.check(file, values),
                answer -> {
                  show(answer);
                  done.run();
                },
                fault -> blame(new Finding(fault, null)));
          }
        });
  }

  public void cancelCheck() {
    if (checking && !inspecting) {
      abandon();
    }
    checking = false;
    changed.fire();
  }

  /** Shows the fault that ended a run. */
  public void blame(Finding fault) {
    show(new CheckOutcome(List.of(fault), List.of()));
  }

  /** Hides the result of the last check or run. */
  public void dismiss() {
    show(new CheckOutcome(List.of(), List.of()));
  }

  /** Drops the faults of an earlier run or check, as a new run begins. */
  public void forgetFaults() {
    report = null;
    changed.fire();
  }

  private void show(CheckOutcome answer) {
    report = answer;
    checking = false;
    changed.fire();
  }

  private void abandon() {
    question++;
    thread.interrupt();
  }

  private <T> void ask(Callable<T> work, Consumer<T> done, Consumer<String> failed) {
    abandon();
    asking.call(work, ifCurrent(done), ifCurrent(failed));
    changed.fire();
  }

  private <T> Consumer<T> ifCurrent(Consumer<T> handler) {
    int asked = question;
    return answer -> {
      if (asked == question) {
        handler.accept(answer);
        changed.fire();
      }
    };
  }
}
