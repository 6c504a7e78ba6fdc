package org.inexp.core.internal.bundle;

import java.util.List;
import java.util.stream.IntStream;
import org.inexp.core.internal.model.ConvexFunction;
import org.inexp.core.internal.model.Query;
import org.inexp.core.internal.model.WeightedSum;
import org.inexp.core.internal.solve.Solve;
import org.inexp.core.internal.solve.TrialPoint;

/**
 * Keeps the catalogue's terms exact where they stand beside a user's functions. They cost no f
 * call, so they are asked at each proposed point, until their models are true there.
 */
final class KnownTerms {
  /** A model may miss its terms by this share of the predicted decrease. */
  private static final double MISS = 0.02;

  /** Their cuts stay, so a step that runs out of rounds still helps the next. */
  static final int MOST_ROUNDS = 50;

  private static final int EXTRA_CUTS = 10;

  private final Solve solve;
  private final int[] groups;

  KnownTerms(Solve solve) {
    this.solve = solve;
    List<WeightedSum> all = solve.objective().grouping().groups();
    groups =
        IntStream.range(0, solve.model().objective().isOpaque() ? all.size() : 0)
            .filter(g -> !all.get(g).isOpaque() && all.get(g).kind() != ConvexFunction.Kind.AFFINE)
            .toArray();
  }

  /** Adds their cuts where the model is too low at a proposal, and tells whether it was. */
  boolean refine(Bundle bundle, Proposal proposal) {
    if (groups.length == 0) {
      return false;
    }
    double[] models = bundle.models(proposal.point());
    double allowed =
        MISS * Math.max(proposal.decrease(), solve.bracket().tolerance()) / groups.length;
    boolean refined = false;
    for (int g : groups) {
      double floor = models[g] + allowed;
      TrialPoint.Part part =
          solve
              .objective()
              .evaluateGroup(
                  g,
                  proposal.point(),
                  Query.of(0)
                      .withExtraCuts(EXTRA_CUTS, floor)
                      .withPrecision(bundle.metric().isNarrow()));
      if (Double.isFinite(part.value()) && part.cut().safeValueAt(proposal.point()) > floor) {
        bundle.addCut(g, part.cut());
        bundle.offerCuts(g, part.extraCuts());
        refined = true;
      }
    }
    return refined;
  }
}
