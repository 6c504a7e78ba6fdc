package org.inexp.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.inexp.run.Waiting;

/** Starts {@code inexp} as real processes, and ends any that a test leaves behind. */
final class Processes implements AutoCloseable {
  private final Path folder;
  private final List<Process> started = new ArrayList<>();

  /** Takes the folder that the processes work in, and that keeps their output. */
  Processes(Path folder) {
    this.folder = folder;
  }

  /** Returns the command that starts inexp in a JVM with these options. */
  static List<String> inexp(List<String> jvmOptions, Path workspace, Object... arguments) {
    List<String> command = java(jvmOptions, Main.class);
    command.addAll(Reply.words(workspace, arguments));
    return command;
  }

  /** Returns the command for a JVM that starts soon, at the price of running slowly. */
  static List<String> java(List<String> jvmOptions, Class<?> main) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("@" + Path.of("src/main/launcher/jvm.options").toAbsolutePath());
    command.add("-XX:TieredStopAtLevel=1");
    command.add("-Dinexp.home=" + Path.of("").toAbsolutePath());
    command.addAll(jvmOptions);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    return command;
  }

  /** Returns a command that runs under another, such as {@code env}. */
  static List<String> under(List<String> wrapper, List<String> command) {
    return Stream.concat(wrapper.stream(), command.stream()).toList();
  }

  Process start(Path workspace, Object... arguments) {
    return start(inexp(List.of(), workspace, arguments));
  }

  Process start(List<String> command) {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(output(started.size(), "out").toFile())
            .redirectError(output(started.size(), "err").toFile());
    builder.environment().remove("DISPLAY");
    try {
      Process process = builder.start();
      started.add(process);
      return process;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Tells whether this system can run a command, with success. */
  boolean has(String... command) {
    try {
      return finish(start(List.of(command))).status() == 0;
    } catch (UncheckedIOException notInstalled) {
      return false;
    }
  }

  Reply finish(Process process) {
    Waiting.until("the process ends", () -> !process.isAlive());
    return new Reply(process.exitValue(), printed(process), text(process, "err"));
  }

  /** Returns the standard output so far. */
  String printed(Process process) {
    return text(process, "out");
  }

  private String text(Process process, String stream) {
    try {
      return Files.readString(output(started.indexOf(process), stream));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Path output(int index, String stream) {
    return folder.resolve("process-" + index + "." + stream);
  }

  @Override
  public void close() {
    for (Process process : started) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().onExit().join();
    }
  }
}
