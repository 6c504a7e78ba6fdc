package org.inexp.run.diagnosis;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import org.inexp.core.ProblemException;

/** Puts into words what ended a piece of work. */
public final class Faults {
  private Faults() {}

  /** Tells whether the fault is ours, and not the input's or the machine's. */
  public static boolean isBug(Throwable thrown) {
    Throwable fault = unwrapped(thrown);
    return !(fault instanceof ProblemException || fault instanceof OutOfMemoryError);
  }

  public static String describe(Throwable thrown) {
    Throwable fault = unwrapped(thrown);
    if (fault instanceof ProblemException) {
      return String.valueOf(fault.getMessage());
    }
    if (fault instanceof OutOfMemoryError) {
      return "The run ran out of memory ("
          + (Runtime.getRuntime().maxMemory() >> 20)
          + " MB). Make the problem smaller, or allow more, as with INEXP_JAVA_OPTS=-Xmx16g.";
    }
    StackTraceElement[] trace = fault.getStackTrace();
    return "This is a bug in InexP Workbench; please report it with your problem: "
        + fault
        + (trace.length == 0 ? "" : " in " + trace[0]);
  }

  /** Returns the fault itself where it has been passed on from another thread. */
  private static Throwable unwrapped(Throwable fault) {
    boolean passedOn = fault instanceof CompletionException || fault instanceof ExecutionException;
    return passedOn ? Objects.requireNonNullElse(fault.getCause(), fault) : fault;
  }

  /** Says why a file operation failed; Java gives only the path for the commonest causes. */
  public static String reason(IOException cause) {
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof FileAlreadyExistsException clash) {
      return clash.getFile() + " is a file, not a folder";
    }
    if (cause instanceof NoSuchFileException) {
      return "its folder cannot be made";
    }
    if (cause instanceof FileSystemException fault && fault.getReason() != null) {
      return fault.getReason();
    }
    return String.valueOf(cause.getMessage());
  }
}
