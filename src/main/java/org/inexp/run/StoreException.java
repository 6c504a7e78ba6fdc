package org.inexp.run;

import org.inexp.core.ProblemException;
import org.jspecify.annotations.Nullable;

/** The run store cannot be read or written. The message is meant for the user. */
public final class StoreException extends ProblemException {
  StoreException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
