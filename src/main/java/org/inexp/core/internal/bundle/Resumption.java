package org.inexp.core.internal.bundle;

import java.util.List;
import org.inexp.core.internal.solve.CheckedConstraints;
import org.inexp.core.internal.solve.Solve;
import org.inexp.core.internal.warm.Lessons;

/** Carries the bundle and its step size from one solve to the next. */
final class Resumption {
  /** The hull needs room for new vertices too. */
  private static final int MOST_VERTICES = 500;

  private Resumption() {}

  static Lessons.Cuts save(Solve solve, Bundle bundle, ProximityControl proximity) {
    double slopeNorm = bundle.typicalSlopeNorm();
    return new Lessons.Cuts(
        bundle.center(),
        solve.objective().grouping().outline(),
        proximity.t() * slopeNorm * slopeNorm,
        proximity.streak(),
        Lessons.fitting(bundle.kept(), Lessons.KeptCut::bytes),
        Lessons.fitting(bundle.side().kept(), Lessons.KeptCut::bytes));
  }

  static void restoreCuts(Lessons.Cuts earlier, Bundle bundle) {
    for (Lessons.KeptCut cut : earlier.ofObjective()) {
      bundle.offerCuts(cut.owner(), List.of(cut.from(earlier.anchor())));
    }
    for (Lessons.KeptCut cut : earlier.ofConstraints()) {
      bundle
          .side()
          .add(
              new CheckedConstraints.Learned(cut.owner(), cut.from(earlier.anchor())),
              bundle.center());
    }
  }

  static void restoreVertices(Solve solve, MasterProblem master, double[] center) {
    if (master.isOverHull()) {
      solve.memory().earlierVertices().stream()
          .limit(MOST_VERTICES)
          .forEach(vertex -> master.noteVertex(center, vertex.dense()));
    }
  }
}
