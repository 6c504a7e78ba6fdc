package org.inexp.report.document;

import java.util.Arrays;
import java.util.List;
import org.inexp.core.WeightedVertex;
import org.inexp.report.figure.Figures;
import org.inexp.report.table.RecoveryTables;
import org.inexp.report.text.MixtureText;
import org.inexp.report.text.Numbers;
import org.inexp.report.text.PrimalText;
import org.inexp.run.Run;

/** The sections of a run's report on its primal solution and its mixture. */
final class RecoverySections {
  private static final int ENTRIES_LISTED = 160;
  private static final int MOST_COLUMNS = 4;
  private static final int VERTICES_LISTED = 12;
  private static final int VERTEX_CHARACTERS = 600;
  private static final String ATTACHED = " All of them are attached.";

  private RecoverySections() {}

  static void add(Draft draft, Run run) {
    if (run.answer().primal().length > 0) {
      primal(draft, run);
    }
    if (!run.answer().mixture().isEmpty()) {
      mixture(draft, run);
    }
  }

  private static void primal(Draft draft, Run run) {
    double[] primal = run.answer().primal();

    draft.heading("Primal solution");
    draft.paragraph(PrimalText.of(run));
    draft.figure(Figures.primal(run), 240, "The primal solution, by entry.");
    int[] listed = RunReport.largest(primal, ENTRIES_LISTED).toArray();
    long nonzeros = Arrays.stream(primal).filter(entry -> entry != 0).count();
    draft.table(
        RecoveryTables.primal(run, listed)
            .sideBySide(Math.min(MOST_COLUMNS, 1 + listed.length / 10)),
        List.of(),
        nonzeros == listed.length
            ? "The nonzero entries, counted from 1."
            : "The "
                + listed.length
                + " entries that are largest in size, counted from 1."
                + ATTACHED);
  }

  private static void mixture(Draft draft, Run run) {
    List<WeightedVertex> mixture = run.answer().mixture();
    double listed =
        mixture.stream().limit(VERTICES_LISTED).mapToDouble(WeightedVertex::weight).sum();
    draft.heading("Mixture");
    draft.paragraph(MixtureText.brief(mixture));
    draft.table(
        RecoveryTables.mixture(run, VERTICES_LISTED, VERTEX_CHARACTERS),
        List.of(),
        mixture.size() <= VERTICES_LISTED
            ? "The vertices, heaviest first, with their nonzero variables."
            : "The "
                + VERTICES_LISTED
                + " heaviest vertices, which together weigh "
                + Numbers.brief(listed)
                + "."
                + ATTACHED);
  }
}
