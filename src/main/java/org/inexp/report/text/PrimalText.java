package org.inexp.report.text;

import java.util.Arrays;

/** A primal solution in words. */
public final class PrimalText {
  /** What it is, for wherever one is shown. */
  public static final String MEANING =
      "The primal solution is the weighted mean of the solutions that came with the subgradients.";

  /** A mean of whole numbers is itself whole only up to the weights' rounding. */
  private static final double WHOLE = 1e-9;

  private PrimalText() {}

  /** Returns a sentence that counts the entries, and those that are left to round. */
  public static String brief(double[] primal) {
    return "Primal solution: %s %s, %s nonzero, %s fractional."
        .formatted(
            Numbers.count(primal.length),
            primal.length == 1 ? "entry" : "entries",
            Numbers.count(Arrays.stream(primal).filter(entry -> entry != 0).count()),
            Numbers.count(Arrays.stream(primal).filter(PrimalText::isFractional).count()));
  }

  private static boolean isFractional(double entry) {
    return Math.abs(entry - Math.rint(entry)) > WHOLE * Math.max(1, Math.abs(entry));
  }
}
