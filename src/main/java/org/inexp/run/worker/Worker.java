package org.inexp.run.worker;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongConsumer;
import org.inexp.plugin.PluginJvm;
import org.inexp.run.concurrent.Threads;

/** The owner's end of a worker process. */
final class Worker {
  private static final Path NICE = Path.of("/usr/bin/nice");

  private final Process process;
  private final Wire wire;
  private final CompletableFuture<Boolean> compiled = new CompletableFuture<>();
  private volatile CompletableFuture<Message> answer = new CompletableFuture<>();
  private volatile LongConsumer onStarted = id -> {};
  private volatile String lastComplaint = "";
  private volatile boolean spent;
  private volatile String death = "";

  private Worker(Process process) {
    this.process = process;
    this.wire = new Wire(process.getInputStream(), process.getOutputStream());
  }

  static Worker start() throws IOException {
    List<String> command = new ArrayList<>();
    // A lower priority keeps the window responsive where cores are few.
    if (Files.isExecutable(NICE)) {
      command.add(NICE.toString());
    }
    command.addAll(PluginJvm.command());
    command.add(WorkerMain.class.getName());
    Worker worker = new Worker(new ProcessBuilder(command).start());
    Threads.start("worker-answers", worker::listen);
    Threads.start("worker-errors", worker::noteComplaints);
    return worker;
  }

  /** Tells whether the worker can take another task. */
  boolean isSound() {
    return !spent && process.isAlive();
  }

  /** Starts the JavaScript engine, and tells later whether it compiles. */
  CompletableFuture<Boolean> warmUp() {
    wire.send(new Message.WarmUp());
    return compiled;
  }

  void expectPlugin() {
    wire.send(new Message.ExpectPlugin());
  }

  /** Hands over a task. An answer always comes: {@link Message.Lost} if the worker dies. */
  CompletableFuture<Message> ask(Message task, LongConsumer started) {
    CompletableFuture<Message> fresh = new CompletableFuture<>();
    onStarted = started;
    answer = fresh;
    if (death.isEmpty()) {
      wire.send(task);
    } else {
      fresh.complete(new Message.Lost(death));
    }
    return fresh;
  }

  void steer(Message.Order order) {
    wire.send(new Message.Steer(order));
  }

  private void listen() {
    for (Message message = wire.receive(); message != null; message = wire.receive()) {
      if (message instanceof Message.Started started) {
        onStarted.accept(started.id());
      } else if (message instanceof Message.Warm warm) {
        compiled.complete(warm.compiled());
      } else if (message instanceof Message.Spent) {
        spent = true;
      } else {
        answer.complete(message);
      }
    }
    kill();
    death =
        "The worker process ended unexpectedly, with status "
            + process.onExit().join().exitValue()
            + ". The system may have stopped it for lack of memory. "
            + lastComplaint;
    answer.complete(new Message.Lost(death.strip()));
    compiled.completeExceptionally(new IOException(death));
  }

  private void noteComplaints() {
    try (BufferedReader errors = process.errorReader(StandardCharsets.UTF_8)) {
      for (String line = errors.readLine(); line != null; line = errors.readLine()) {
        if (!line.isBlank() && !line.startsWith("\t") && !line.startsWith("WARNING")) {
          lastComplaint = line;
        }
      }
    } catch (IOException e) {
      // The worker is gone, and listen() says so.
    }
  }

  /** Ends the worker at once. */
  void kill() {
    spent = true;
    process.destroyForcibly();
  }

  void awaitExit() {
    process.onExit().join();
  }
}
