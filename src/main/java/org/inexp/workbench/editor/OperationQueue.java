package org.inexp.workbench.editor;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.inexp.workbench.ui.Background;

/** Runs operations on the event thread in order. One that goes to the disk holds back the next. */
final class OperationQueue {
  private final Background disk;
  private final Consumer<String> onFailure;
  private final Runnable afterWork;
  private final Deque<Runnable> waiting = new ArrayDeque<>();
  private boolean busy;

  OperationQueue(Background disk, Consumer<String> onFailure, Runnable afterWork) {
    this.disk = disk;
    this.onFailure = onFailure;
    this.afterWork = afterWork;
  }

  boolean isBusy() {
    return busy;
  }

  void take(Runnable operation) {
    waiting.add(operation);
    proceed();
  }

  /** Extends the current turn until some work on the disk's thread has been handled. */
  <T> void work(Callable<T> onDiskThread, Consumer<T> done) {
    busy = true;
    disk.call(onDiskThread, endingTurn(done), endingTurn(onFailure));
  }

  private void proceed() {
    while (!busy && !waiting.isEmpty()) {
      waiting.remove().run();
    }
  }

  private <T> Consumer<T> endingTurn(Consumer<T> handler) {
    return outcome -> {
      try {
        handler.accept(outcome);
        afterWork.run();
      } finally {
        busy = false;
        proceed();
      }
    };
  }
}
