package org.inexp.run.worker;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.function.Supplier;
import org.inexp.core.Control;
import org.inexp.plugin.PluginSession;
import org.inexp.plugin.jvm.KernelWarmUp;
import org.inexp.run.RunResult;
import org.inexp.run.RunSummary;
import org.inexp.run.concurrent.Threads;
import org.inexp.run.diagnosis.Faults;
import org.inexp.run.execution.Examiner;
import org.inexp.run.execution.Execution;

/**
 * A worker process. It lives as long as its standard input is open, so it ends with its owner
 * however that ends, after storing its run as cancelled.
 */
final class WorkerMain {
  private static final double LAST_WRITE_SECONDS = 5;

  private final Wire wire = new Wire(System.in, new FileOutputStream(FileDescriptor.out));
  private final ExecutorService tasks = Threads.pool("task", 1);
  private volatile Control control = new Control();
  private volatile CountDownLatch idle = new CountDownLatch(0);

  private WorkerMain() {}

  public static void main(String[] arguments) {
    KernelWarmUp.install();
    System.setOut(System.err);
    WorkerMain worker = new WorkerMain();
    Runtime.getRuntime().addShutdownHook(new Thread(worker::windUp));
    try {
      worker.serve();
    } finally {
      System.exit(0);
    }
  }

  private void windUp() {
    control.cancel();
    Threads.await(idle, LAST_WRITE_SECONDS);
  }

  private void serve() {
    for (Message message = wire.receive(); message != null; message = wire.receive()) {
      if (message instanceof Message.SolveTask task) {
        Execution execution = Execution.stored(task.request(), Path.of(task.workspace()));
        begin(execution.control(), () -> solve(execution));
      } else if (message instanceof Message.InspectTask task) {
        Control fresh = new Control();
        begin(fresh, () -> new Message.Inspected(new Examiner(task.request(), fresh).inspect()));
      } else if (message instanceof Message.CheckTask task) {
        Control fresh = new Control();
        begin(fresh, () -> new Message.Checked(new Examiner(task.request(), fresh).check()));
      } else if (message instanceof Message.WarmUp) {
        Threads.start("warm-up", this::warmUp);
      } else if (message instanceof Message.ExpectPlugin) {
        Threads.start(
            "compiler-warm-up", () -> PluginSession.warmUpCompiler(() -> idle.getCount() == 0));
      } else if (message instanceof Message.Steer steer) {
        switch (steer.order()) {
          case PAUSE -> control.pause();
          case RESUME -> control.resume();
          case CANCEL -> control.cancel();
        }
      }
    }
  }

  private void warmUp() {
    PluginSession.warmUp();
    wire.send(new Message.Warm(PluginSession.isCompiled()));
  }

  private void begin(Control taskControl, Supplier<Message> task) {
    CountDownLatch done = new CountDownLatch(1);
    control = taskControl;
    idle = done;
    tasks.execute(
        () -> {
          try {
            wire.send(task.get());
          } catch (RuntimeException | Error e) {
            wire.send(new Message.Spent());
            wire.send(new Message.Lost(Faults.describe(e)));
          } finally {
            done.countDown();
          }
        });
  }

  private Message solve(Execution execution) {
    RunResult result =
        execution.run(
            new Execution.Watcher() {
              private boolean announced;

              @Override
              public void onProgress(RunSummary summary) {
                if (!announced && summary.id() != 0) {
                  announced = true;
                  wire.send(new Message.Started(summary.id()));
                }
              }
            });
    if (!execution.leftProcessSound()) {
      wire.send(new Message.Spent());
    }
    return new Message.Solved(result);
  }
}
