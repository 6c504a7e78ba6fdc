package org.inexp.core;

import org.jspecify.annotations.Nullable;

/** A fault in a problem, its oracles or the options. The message is meant for the user. */
public class ProblemException extends RuntimeException {
  /** Creates one from a message that says what is wrong, where, and what to do. */
  public ProblemException(String message) {
    super(message);
  }

  /** Creates one that keeps its cause. */
  public ProblemException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
