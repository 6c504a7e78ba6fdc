package org.inexp.core.internal.qp;

/**
 * A cap on how many cuts, vertices or halfspaces are kept. Whatever their size, twenty are allowed:
 * with fewer, the methods lose their speed.
 */
public record Capacity(int count, long bytes) {
  public static final Capacity DEFAULT = new Capacity(1000, 96L << 20);

  static final int IDLE_HALFSPACE = 30;
  private static final int ALWAYS_ALLOWED = 20;

  public boolean isReachedBy(int kept, long keptBytes) {
    return kept >= count || (kept >= ALWAYS_ALLOWED && keptBytes >= bytes);
  }
}
