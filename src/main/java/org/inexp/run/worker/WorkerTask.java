package org.inexp.run.worker;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.LongConsumer;
import org.inexp.run.concurrent.Deadline;
import org.jspecify.annotations.Nullable;

/** One task on its way through a worker. Any thread may steer it, and never has to wait. */
final class WorkerTask {
  private static final long POLL_MILLIS = 10;

  private final Message task;
  private final double cancelSeconds;
  private final LinkedBlockingQueue<Message.Order> orders = new LinkedBlockingQueue<>();

  /** Prepares a task whose worker is killed if it has not answered this long after a cancel. */
  WorkerTask(Message task, double cancelSeconds) {
    this.task = task;
    this.cancelSeconds = cancelSeconds;
  }

  void steer(Message.Order order) {
    orders.add(order);
  }

  /** Has a worker of the pool do the task, and returns its answer. */
  Message perform(WorkerPool pool, LongConsumer onStarted) {
    Worker worker;
    try {
      worker = pool.borrow();
    } catch (IOException e) {
      return new Message.Lost("A worker process could not be started: " + e.getMessage());
    }
    try {
      return await(worker, worker.ask(task, onStarted));
    } finally {
      pool.giveBack(worker);
    }
  }

  private Message await(Worker worker, CompletableFuture<Message> answer) {
    Deadline patience = null;
    while (!answer.isDone()) {
      Message.Order order = nextOrder();
      if (order != null) {
        worker.steer(order);
      }
      if (order == Message.Order.CANCEL && patience == null) {
        patience = Deadline.after(cancelSeconds);
      }
      if (patience != null && patience.hasPassed()) {
        worker.kill();
      }
    }
    return answer.join();
  }

  private Message.@Nullable Order nextOrder() {
    try {
      return orders.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      return Message.Order.CANCEL;
    }
  }
}
