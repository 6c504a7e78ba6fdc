package org.inexp.run.worker;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/** Workers that stay warm between tasks. */
final class WorkerPool implements AutoCloseable {
  private final Deque<Worker> idle = new ArrayDeque<>();
  private final Set<Worker> all = new HashSet<>();
  private boolean keepsOneWarm;
  private boolean expectsPlugin;
  private boolean closed;

  synchronized Worker borrow() throws IOException {
    if (closed) {
      throw new IOException("the program is closing");
    }
    while (!idle.isEmpty()) {
      Worker worker = idle.pop();
      if (worker.isSound()) {
        return worker;
      }
      retire(worker);
    }
    Worker worker = Worker.start();
    all.add(worker);
    return worker;
  }

  synchronized void giveBack(Worker worker) {
    if (worker.isSound()) {
      idle.push(worker);
      return;
    }
    retire(worker);
    if (keepsOneWarm && idle.isEmpty()) {
      var unused = warmUp();
    }
  }

  /** It has given its last answer, so nothing is lost. */
  private void retire(Worker worker) {
    all.remove(worker);
    worker.kill();
  }

  /** Keeps a worker ready from now on. Tells later whether it compiles JavaScript. */
  synchronized CompletableFuture<Boolean> warmUp() {
    keepsOneWarm = true;
    try {
      Worker worker = all.stream().filter(Worker::isSound).findAny().orElse(null);
      if (worker == null) {
        worker = borrow();
        idle.push(worker);
      }
      if (expectsPlugin) {
        expectPlugin();
      }
      return worker.warmUp();
    } catch (IOException e) {
      return CompletableFuture.failedFuture(e);
    }
  }

  /** Has the worker that is next in line get ready for a plugin. One that is busy is left alone. */
  synchronized void expectPlugin() {
    expectsPlugin = true;
    idle.stream().findFirst().ifPresent(Worker::expectPlugin);
  }

  /** Ends every worker at once, so runs must have ended before. */
  @Override
  public void close() {
    List<Worker> workers;
    synchronized (this) {
      closed = true;
      workers = List.copyOf(all);
    }
    workers.forEach(Worker::kill);
    workers.forEach(Worker::awaitExit);
  }
}
