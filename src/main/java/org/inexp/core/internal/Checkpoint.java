package org.inexp.core.internal;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets a long loop obey the budget of the solve that runs on its thread. The oracles' interfaces
 * carry no budget, and a set may serve several solves at once. Outside a solve it does nothing.
 */
public final class Checkpoint {
  /** What a solve allows. */
  public interface Limit {
    /** Waits out a pause, and throws if the solve has to end. */
    void enforce();

    double secondsLeft();
  }

  private static final ThreadLocal<@Nullable Limit> CURRENT = new ThreadLocal<>();

  private Checkpoint() {}

  /** Does some work under a limit. */
  public static <T> T under(Limit limit, Supplier<T> work) {
    Limit outer = CURRENT.get();
    CURRENT.set(limit);
    try {
      return work.get();
    } finally {
      CURRENT.set(outer);
    }
  }

  /** Throws if the solve has to end. State that outlives the solve must be whole at this point. */
  public static void pass() {
    Limit limit = CURRENT.get();
    if (limit != null) {
      limit.enforce();
    }
  }

  /** Tells whether a solve runs on this thread. */
  public static boolean isWithinSolve() {
    return CURRENT.get() != null;
  }

  /** Returns the time left, for a library that keeps its own clock. It may be infinite. */
  public static double secondsLeft() {
    Limit limit = CURRENT.get();
    return limit == null ? Double.POSITIVE_INFINITY : limit.secondsLeft();
  }
}
