package org.inexp.core.internal.bundle;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.inexp.core.internal.lp.PolytopeStep;
import org.inexp.core.internal.model.Minorant;
import org.inexp.core.internal.qp.CutRow;
import org.inexp.core.internal.qp.ProximalQp;
import org.inexp.core.internal.solve.Projected;
import org.inexp.core.internal.solve.Solve;

/**
 * The master problem over a large polytope itself, by one interior-point QP that keeps its rows
 * sparse. The LO oracle still does the proving.
 *
 * @param hull holds the cuts, in a diagonal metric, and takes the steps whose QP fails
 */
record InteriorMaster(Solve solve, OracleMaster hull) implements MasterProblem {
  /** A gap of the QP under this share of the solve's tolerance is never worth a further step. */
  private static final double NEGLIGIBLE_GAP = 1e-6;

  @Override
  public Proposal solve(Bundle bundle, double t, int passes) {
    List<CutRow> cuts =
        bundle.cuts().stream().sorted(Comparator.comparingInt(CutRow::group)).toList();
    int[] groupEnds = new int[solve.objective().grouping().size()];
    for (int k = 0; k < cuts.size(); k++) {
      groupEnds[cuts.get(k).group()] = k + 1;
    }
    double[] units = new double[bundle.center().length];
    Arrays.setAll(units, j -> Math.sqrt(t) * bundle.metric().unit(j));
    PolytopeStep.Program program =
        new PolytopeStep.Program(
            bundle.center(),
            cuts.stream().map(CutRow::slope).toList(),
            cuts.stream().mapToDouble(CutRow::error).toArray(),
            groupEnds,
            units,
            NEGLIGIBLE_GAP * solve.bracket().tolerance());
    PolytopeStep step = solve.constraints().stepWithinRows(program).orElse(null);
    if (step == null) {
      return hull.solve(bundle, t, passes);
    }
    qp().adoptWeights(cuts, step.weights());
    Minorant mean = bundle.roughAggregate();
    return new Proposal(
        Projected.exact(step.point()),
        mean,
        bundle.predictedDecrease(step.point()),
        mean.at(step.point()));
  }

  @Override
  public ProximalQp qp() {
    return hull.qp();
  }

  @Override
  public String projection() {
    return "exact";
  }

  @Override
  public Optional<MasterProblem> successor(double[] center, int k, long passes) {
    return Optional.empty();
  }

  @Override
  public void noteVertex(double[] center, double[] vertex) {
    hull.noteVertex(center, vertex);
  }
}
