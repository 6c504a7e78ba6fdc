package org.inexp.core.internal.lp;

import org.inexp.core.ProblemException;

/** An LO oracle has no answer, because ⟨c, z⟩ falls without limit on the set. */
public final class UnboundedDirectionException extends ProblemException {
  public UnboundedDirectionException(String message) {
    super(message);
  }
}
