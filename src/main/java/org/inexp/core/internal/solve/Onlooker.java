package org.inexp.core.internal.solve;

import java.util.function.Supplier;
import org.inexp.core.Result;

/** A listener that may have to end a run from outside, while the solver is deep in one call. */
public interface Onlooker {
  /** Hands over the result that a cancel would give now. Any thread may ask for it, at any time. */
  void onStart(Supplier<Result> soFar);
}
