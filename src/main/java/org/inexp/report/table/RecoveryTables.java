package org.inexp.report.table;

import java.util.List;
import org.inexp.core.WeightedVertex;
import org.inexp.report.table.Table.Column;
import org.inexp.report.text.MixtureText;
import org.inexp.report.text.Numbers;
import org.inexp.run.Run;
import org.inexp.run.table.LazyList;

/** The tables of a run's primal solution and its mixture. */
public final class RecoveryTables {
  private RecoveryTables() {}

  /** Returns a row for each of some entries of the primal solution, which are counted from 1. */
  public static Table primal(Run run, int[] entries) {
    double[] primal = run.answer().primal();
    return new Table(
        List.of(Column.number("entry"), Column.number("value")),
        new LazyList<>(
            entries.length,
            row ->
                List.of(
                    Integer.toString(entries[row] + 1), Numbers.precise(primal[entries[row]]))));
  }

  /**
   * Returns a row for each of the heaviest vertices.
   *
   * @param room about how many characters a vertex's list of variables may take
   */
  public static Table mixture(Run run, int most, int room) {
    List<WeightedVertex> mixture = run.answer().mixture();
    return new Table(
        List.of(
            Column.number("vertex"),
            Column.number("weight"),
            Column.number("nonzeros"),
            Column.text("variables")),
        new LazyList<>(
            Math.min(most, mixture.size()),
            row ->
                List.of(
                    Integer.toString(row + 1),
                    Numbers.rounded(mixture.get(row).weight(), 6),
                    Integer.toString(mixture.get(row).indices().length),
                    MixtureText.vertex(mixture.get(row), i -> RunNames.variable(run, i), room))));
  }

  /** Returns a row for each nonzero variable of a vertex. */
  public static Table vertex(Run run, WeightedVertex vertex) {
    return new Table(
        List.of(Column.text("variable"), Column.number("value")),
        new LazyList<>(
            vertex.indices().length,
            k ->
                List.of(
                    RunNames.variable(run, vertex.indices()[k]),
                    Numbers.precise(vertex.values()[k]))));
  }
}
