package org.inexp.core.internal.qp;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A cap on how many cuts, vertices or halfspaces are kept. Whatever their size, twenty are allowed:
 * with fewer, the methods lose their speed.
 */
public record Capacity(int count, long bytes) {
  public static final Capacity DEFAULT = new Capacity(1000, 96L << 20);

  private static final int ALWAYS_ALLOWED = 20;

  public boolean isReachedBy(int kept, long keptBytes) {
    return kept >= count || (kept >= ALWAYS_ALLOWED && keptBytes >= bytes);
  }

  /** Returns those to merge at the cap. */
  public static <T> List<T> lighterHalf(List<T> kept, ToDoubleFunction<T> weight) {
    return kept.stream()
        .sorted(Comparator.comparingDouble(weight))
        .limit(kept.size() / 2 + 1)
        .toList();
  }
}
