package org.inexp.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.inexp.core.paper.PaperTable;
import org.inexp.report.figure.ConvergenceView;
import org.inexp.report.figure.Figures;
import org.inexp.report.layer.Extent;
import org.inexp.report.table.Table;
import org.inexp.report.table.Table.Column;
import org.inexp.report.text.Numbers;
import org.inexp.run.BuildInfo;
import org.inexp.run.Outcome;
import org.inexp.run.Run;
import org.inexp.run.history.OuterTrace;

/** The report that sets our runs beside the paper's Table 1 and Figure 1. */
public final class PaperReport {
  /** The share of the largest entry below which an entry counts as zero. */
  private static final double NEGLIGIBLE = 1e-6;

  private PaperReport() {}

  /**
   * Takes a run for each row of the table, whose given optimum is the true one, and one for n = 2.
   */
  public static Document of(List<Run> rows, Run plane) {
    Draft draft = new Draft();
    draft.paragraph(
        "Aguiar, Ferreira and Prudente, “Subgradient method with feasible inexact projections for constrained convex optimization problems”, Optimization 71(12), 2022, minimise ‖x‖₁ over the part of a long, thin ellipsoid where x\u00A0≥\u00A00. These runs use their method, SInexPD, with their parameters and stopping test.");
    draft.paragraph(
        "Their instances were random and are not published. Ours are drawn in the same way from fixed seeds, so the pattern should agree and the digits cannot.");
    draft.heading("Six dimensions");
    draft.table(
        table(rows),
        List.of(),
        "Iterations k, levels ℓ, nonzeros of the best point, its value f and the last δ. The true optimum comes from one call of the LO oracle, since ‖x‖₁ is linear on the set.");
    draft.heading("Two dimensions");
    Outcome outcome = plane.summary().outcome();
    draft.figure(
        Figures.geometry(plane, OptionalInt.empty()),
        440,
        "SInexPD for n = 2, which took "
            + outcome.iterations()
            + " iterations and "
            + outcome.levels()
            + " levels. An inexact projection may stop inside the set, so the iterates need not follow its boundary.");
    draft.figure(
        Figures.convergence(List.of(plane), ConvergenceView.DEFAULT),
        430,
        "The same run's objective and target levels.");
    Appendix.add(draft, Stream.concat(rows.stream(), Stream.of(plane)).toList());
    return draft.finish(
        "The paper's Table 1 and Figure 1", "InexP Workbench " + BuildInfo.version());
  }

  private static Table table(List<Run> runs) {
    List<Column> columns = new ArrayList<>(List.of(Column.number("n"), Column.text("source")));
    Stream.of("k", "ℓ", "nonzeros", "f", "δ", "true optimum", "f − optimum")
        .forEach(title -> columns.add(Column.number(title)));
    List<List<String>> rows = new ArrayList<>();
    for (Run run : runs) {
      Outcome outcome = run.summary().outcome();
      double optimum = run.problem().optimum();
      double[] deltas = run.trace().column(OuterTrace.Column.DELTA);
      PaperTable.Row published = PaperTable.published(run.problem().dimension());
      rows.add(
          List.of(
              Integer.toString(published.n()),
              "this run",
              Integer.toString(outcome.iterations()),
              Integer.toString(outcome.levels()),
              Long.toString(nonzeros(run.x())),
              Numbers.rounded(outcome.objective(), 7),
              deltas.length == 0 ? "" : Numbers.rounded(deltas[deltas.length - 1], 3),
              Numbers.rounded(optimum, 7),
              Numbers.rounded(outcome.objective() - optimum, 2)));
      rows.add(
          List.of(
              "",
              "published",
              Integer.toString(published.iterations()),
              Integer.toString(published.levels()),
              Integer.toString(published.nonzeros()),
              Numbers.rounded(published.objective(), 3),
              Numbers.rounded(published.delta(), 3),
              "",
              ""));
    }
    return new Table(columns, rows);
  }

  /** Counts the entries of a point of x ≥ 0 that are more than rounding, as Table 1 does. */
  public static long nonzeros(double[] x) {
    double threshold = NEGLIGIBLE * Extent.of(x).high();
    return DoubleStream.of(x).filter(entry -> entry > threshold).count();
  }
}
