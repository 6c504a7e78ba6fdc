package org.inexp.report.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.inexp.report.RunBuilder;
import org.inexp.report.table.Table.Column;
import org.inexp.run.Run;
import org.junit.jupiter.api.Test;

class TablesTest {
  private static Table table(String text, String number) {
    return new Table(
        List.of(Column.text("name"), Column.number("gap")), List.of(List.of(text, number)));
  }

  @Test
  void onlyTheSettingsThatDifferAreListed() {
    Run plain = new RunBuilder(1).parameter("seed", "1").build();
    Run other =
        new RunBuilder(2)
            .option("tol", "0.000001")
            .option("step", "polyak")
            .parameter("seed", "2")
            .build();

    Table table = Tables.differences(List.of(plain, other));

    assertThat(table.titles()).containsExactly("run", "method", "param.seed");
    assertThat(table.rows())
        .containsExactly(List.of("#1", "bundle", "1"), List.of("#2", "polyak", "2"));
    assertThat(Tables.differences(List.of(plain, plain)).rows()).isEmpty();
  }

  @Test
  void aRunIsNamedByNoMoreSettingsThanTellItApart() {
    Run bundle = new RunBuilder(1).parameter("seed", "1").build();
    Run polyak =
        new RunBuilder(2)
            .option("step", "polyak")
            .option("optimum", "3")
            .parameter("seed", "1")
            .build();
    Run reseeded = new RunBuilder(3).parameter("seed", "2").build();

    assertThat(RunNames.of(List.of(bundle, polyak))).containsExactly("#1 bundle", "#2 polyak");
    assertThat(RunNames.of(List.of(bundle, polyak, reseeded)))
        .containsExactly("#1 bundle, seed = 1", "#2 polyak, seed = 1", "#3 bundle, seed = 2");
  }

  @Test
  void anEditedProblemDiffersInItsSource() {
    List<Run> runs =
        List.of(new RunBuilder(1).source("old").build(), new RunBuilder(2).source("new").build());

    assertThat(Tables.differences(runs).titles()).containsExactly("run", "source");
  }

  @Test
  void aSweepsSummaryHasWhatVariedAndHowEachRunEnded() {
    Table table =
        Tables.summary(
            List.of(
                new RunBuilder(1).option("gamma", "0.1").values(3, 2.5).build().summary(),
                new RunBuilder(2).build().summary()));

    assertThat(table.titles()).startsWith("run", "gamma", "status", "objective", "gap");
    assertThat(table.rows().get(0))
        .containsExactly("#1", "0.1", "stalled", "2.5", "2.5", "1", "2", "6", "125 ms");
    assertThat(table.rows().get(1)).startsWith("#2", "0.025", "failed", "", "");
  }

  @Test
  void aMatrixIsLabelledRowByRow() {
    Run run = new RunBuilder(1).point(1, 2, 3, 4, 5, 6).columns(3).build();

    assertThat(Tables.solution(run, new int[] {3}).rows().get(0)).containsExactly("X[2, 1]", "4");
  }

  @Test
  void markdownCellsStayText() {
    assertThat(table("a|b\n<i>*c*</i> [d](e) \\", "-1e-9").markdown())
        .isEqualTo(
            """
            | name | gap |
            | --- | ---: |
            | a\\|b \\<i\\>\\*c\\*\\</i\\> \\[d\\](e) \\\\ | -1e-9 |
            """);
  }

  @Test
  void latexCellsStayText() {
    assertThat(table("[a] \\input{b} 5% & $c_1^^ --é δ₀", "-1.5e-9").latex())
        .isEqualTo(
            """
            \\begin{tabular}{lr}
            \\hline
            name & gap \\\\
            \\hline
            {[}a{]} \\textbackslash{}input\\{b\\} 5\\% \\& \\$c\\_1\\textasciicircum{}\\textasciicircum{} -{}-é $\\delta$$_{0}$ & $-1.5 \\times 10^{-9}$ \\\\
            \\hline
            \\end{tabular}
            """);
  }

  @Test
  void spreadsheetCellsAreNeverFormulasAndNumbersStayNumbers() {
    assertThat(table("=1+1\t@A1", "-2.5").tsv()).isEqualTo("name\tgap\n'=1+1 @A1\t-2.5\n");
    assertThat(table("\"=1+1\"", "-1+1").tsv()).endsWith("\"\"\"=1+1\"\"\"\t'-1+1\n");
  }
}
