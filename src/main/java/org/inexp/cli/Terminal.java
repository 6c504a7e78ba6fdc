package org.inexp.cli;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.inexp.run.RunResult;
import org.inexp.run.RunStatus;
import org.inexp.run.output.JsonOutput;

/** Where a command speaks: results on standard output, all else on standard error. */
@SuppressWarnings("SystemConsoleNull") // Null does mean "no terminal", except on JDK 22 to 24.
final class Terminal {
  /** The width of a file or a pipe. */
  static final int UNLIMITED = Integer.MAX_VALUE;

  private static final int NARROWEST = 20;
  private static final int USUAL_WIDTH = 80;

  private final PrintStream out;
  private final PrintStream err;
  private final boolean live;
  private final int width;
  private final boolean json;
  private boolean answered;
  private boolean showsProgress;

  /** Creates one that shows progress if it is live, and breaks lines at the width. */
  Terminal(PrintStream out, PrintStream err, boolean live, int width) {
    this(out, err, live, width, false);
  }

  private Terminal(PrintStream out, PrintStream err, boolean live, int width, boolean json) {
    this.out = out;
    this.err = err;
    this.live = live;
    this.width = width;
    this.json = json;
  }

  /** Takes over this process's streams, so that no library can print among the results. */
  static Terminal ofProcess() {
    // Windows names its console's code page; everything else takes UTF-8.
    String codePage =
        System.getProperty("stdout.encoding", System.getProperty("sun.stdout.encoding", ""));
    Charset charset =
        System.getProperty("os.name").startsWith("Windows") && !codePage.isEmpty()
            ? Charset.forName(codePage)
            : StandardCharsets.UTF_8;
    PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, charset);
    PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), true, charset);
    System.setOut(err);
    int columns = Integer.getInteger("inexp.columns", 0);
    return new Terminal(out, err, errorIsTerminal(), columns < NARROWEST ? UNLIMITED : columns);
  }

  private static boolean errorIsTerminal() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException notLinux) {
      return System.console() != null;
    }
  }

  Terminal withJson(boolean wanted) {
    return new Terminal(out, err, live, width, wanted);
  }

  boolean wantsJson() {
    return json;
  }

  int width() {
    return width;
  }

  boolean isLive() {
    return live;
  }

  /**
   * Tells whether results were lost on their way to a file. A pipe's reader may well leave early.
   */
  boolean lostOutput() {
    return out.checkError() && Files.isRegularFile(Path.of("/dev/stdout"));
  }

  /** Asks a question where somebody can answer it, and takes yes for granted in a script. */
  boolean confirms(String question) {
    Console console = System.console();
    if (!live || console == null) {
      return true;
    }
    String answer = console.readLine("%s [y/N] ", question);
    return answer != null && answer.strip().matches("(?i)y|yes");
  }

  void printJson(Object value) {
    clearProgress();
    answered = true;
    out.println(JsonOutput.write(value));
  }

  /** Prints part of a result in words. */
  void print(String text) {
    clearProgress();
    out.println(TerminalText.wrapped(TerminalText.printable(text), width));
  }

  /** Says what was done, on standard output unless that is kept for JSON. */
  void announce(String text) {
    if (json) {
      warn(text);
    } else {
      print(text);
    }
  }

  void warn(String text) {
    clearProgress();
    err.println(TerminalText.wrapped(TerminalText.printable(text), live ? width : UNLIMITED));
  }

  void showHelp(String text) {
    if (json) {
      printJson(Map.of("help", text));
    } else {
      print(text.stripTrailing());
    }
  }

  /** Reports what ended the command, as a failed result under {@code --json}. */
  void fail(String message) {
    end(RunStatus.FAILED, message);
  }

  void end(RunStatus status, String message) {
    if (json && !answered) {
      printJson(RunResult.fieldsWithoutRun(status, message));
    } else {
      warn("inexp: " + message);
    }
  }

  void showTrace(Throwable bug) {
    bug.printStackTrace(err);
  }

  /** Shows a line that the next output replaces. */
  void showProgress(String text) {
    if (live) {
      String line = TerminalText.printable(text) + " ".repeat(USUAL_WIDTH);
      err.print("\r" + Columns.cut(line, progressWidth()) + "\r");
      showsProgress = true;
    }
  }

  private void clearProgress() {
    if (showsProgress) {
      showProgress("");
      showsProgress = false;
    }
  }

  /** A line that reached the last column could no longer be written over. */
  private int progressWidth() {
    return Math.min(width, USUAL_WIDTH) - 1;
  }
}
