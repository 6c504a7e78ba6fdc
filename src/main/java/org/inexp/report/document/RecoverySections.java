package org.inexp.report.document;

import java.util.List;
import java.util.stream.IntStream;
import org.inexp.core.WeightedVertex;
import org.inexp.report.figure.Figures;
import org.inexp.report.table.RecoveryTables;
import org.inexp.report.text.MixtureText;
import org.inexp.report.text.Numbers;
import org.inexp.report.text.PrimalText;
import org.inexp.run.Run;

/** The sections of a run's report on its primal solution and its mixture. */
final class RecoverySections {
  private static final int ENTRIES_LISTED = 40;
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
    int[] nonzeros = IntStream.range(0, primal.length).filter(i -> primal[i] != 0).toArray();
    draft.heading("Primal solution");
    draft.paragraph(
        PrimalText.counts(primal) + ". " + PrimalText.meaning(run.summary().outcome().status()));
    draft.figure(Figures.primal(run), 240, "The primal solution, by entry.");
    if (nonzeros.length <= ENTRIES_LISTED) {
      draft.table(
          RecoveryTables.primal(run, nonzeros), List.of(), "The nonzero entries, counted from 1.");
    } else {
      int[] listed = RunReport.largest(primal).toArray();
      draft.table(
          RecoveryTables.primal(run, listed),
          List.of(),
          "The entries that are largest in size, counted from 1: "
              + listed.length
              + " of "
              + Numbers.count(primal.length)
              + "."
              + ATTACHED);
    }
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
