package org.inexp.run.request;

/**
 * Where a run is to start.
 *
 * @param point the parent's best point; empty if there is no parent, or it has been deleted
 * @param liftedLimit the key of the option that ended the parent and is lifted, or an empty text
 */
public record Origin(Parent parent, double[] point, Handover handover, String liftedLimit) {
  /** The problem's own start. */
  public static final Origin NONE = lost(Parent.NONE);

  /** Returns the origin of a run whose parent is no longer there. */
  public static Origin lost(Parent parent) {
    return new Origin(parent, new double[0], Handover.NONE, "");
  }

  public Origin lifting(String limit) {
    return new Origin(parent, point, handover, limit);
  }
}
