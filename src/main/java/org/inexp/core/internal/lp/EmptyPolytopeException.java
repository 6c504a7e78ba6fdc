package org.inexp.core.internal.lp;

import org.inexp.core.ProblemException;

/** A positive bound on the rows' violation proves that no point meets them. */
final class EmptyPolytopeException extends ProblemException {
  EmptyPolytopeException() {
    super(
        "The polytope is empty: no point meets all of its constraints and bounds."
            + " Check their signs and right-hand sides.");
  }
}
