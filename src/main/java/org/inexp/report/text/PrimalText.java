package org.inexp.report.text;

import java.util.Arrays;
import org.inexp.run.Run;
import org.inexp.run.RunStatus;

/** A primal solution in words. */
public final class PrimalText {
  /** A mean of whole numbers is itself whole only up to the weights' rounding. */
  private static final double WHOLE = 1e-9;

  private PrimalText() {}

  /** Returns its counts and what it is, for wherever one is shown. */
  public static String of(Run run) {
    return counts(run.answer().primal())
        + ". It is the weighted mean of the solutions that came with the subgradients."
        + (run.summary().outcome().status() == RunStatus.OPTIMAL
            ? ""
            : " The run is not optimal, so it may be far from meeting the relaxed constraints.");
  }

  /** Counts the entries, and those that are left to round. */
  public static String counts(double[] primal) {
    return "%s %s, %s nonzero, %s fractional"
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
