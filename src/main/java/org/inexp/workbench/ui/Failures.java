package org.inexp.workbench.ui;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import org.inexp.core.ProblemException;

/** Puts what went wrong in the background into words for the user. */
final class Failures {
  private Failures() {}

  static String describe(Throwable failure) {
    if (failure instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
      return describe(unchecked.getCause());
    } else if (failure instanceof ProblemException) {
      return String.valueOf(failure.getMessage());
    } else if (failure instanceof NoSuchFileException missing) {
      return missing.getFile() + " does not exist. It may have been moved or deleted.";
    } else if (failure instanceof AccessDeniedException denied) {
      return "Access to " + denied.getFile() + " was denied. Check its permissions.";
    } else if (failure instanceof FileAlreadyExistsException taken) {
      return taken.getFile() + " exists already. Choose another name.";
    } else if (failure instanceof IOException) {
      return "A file could not be read or written: " + failure.getMessage();
    } else if (failure instanceof OutOfMemoryError) {
      return "There is not enough memory for that. Select fewer runs.";
    }
    Thread thread = Thread.currentThread();
    thread.getUncaughtExceptionHandler().uncaughtException(thread, failure);
    return "This is a bug in InexP Workbench; your runs and files are unharmed. " + failure;
  }
}
