package org.inexp.input.starter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.inexp.input.LoadedProblem;
import org.inexp.input.Loading;
import org.inexp.input.starter.TableProblem.Loss;
import org.inexp.input.starter.TableProblem.Region;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableProblemTest {
  private static final String TABLE = "Title\n\nwho;x;\"the \"\"y\"\" \\ %s\"\nAl;1,5;0\nBo;-1;2\n";
  private static final String TARGET = "the \"y\" \\ %s";

  @TempDir Path folder;
  @AutoClose Loading loading;

  @BeforeEach
  void open() {
    loading = new Loading(folder);
  }

  private LoadedProblem load(TableProblem form) {
    return loading.load(loading.write("out/p.json", form.toText(folder.resolve("out"))));
  }

  @Test
  void thePreviewShowsWhatTheReaderWillSee() {
    TablePreview preview = TablePreview.of(loading.write("t.csv", TABLE), 1);
    assertThat(preview.columns()).containsExactly("who", "x", TARGET);
    assertThat(preview.rows()).containsExactly(List.of("Al", "1,5", "0"));
    assertThat(preview.textColumns()).containsExactly("who");
  }

  /** At x = 2 the predictions are 3 and −2, against the targets 0 and 2. */
  @ParameterizedTest
  @CsvSource({
    "ABSOLUTE, BOX, 7, true",
    "SQUARES, L1_BALL, 5, true",
    "WORST, L2_BALL, 4, true",
    "QUANTILE, NONNEGATIVE, 3.9, false",
    "HINGE, FREE, 7, true"
  })
  void theWrittenFileLoadsAsTheChosenProblem(
      Loss loss, Region region, double value, boolean allowsNegative) {
    Path table = loading.write("t.csv", TABLE);
    LoadedProblem loaded =
        load(
            new TableProblem(table, loss, Optional.of(TARGET), List.of("who"), false, region, 2.5));
    assertThat(loaded.problem().objective().value(new double[] {2}))
        .isCloseTo(value, within(1e-12));
    assertThat(loaded.problem().set().contains(new double[] {-2})).isEqualTo(allowsNegative);
    assertThat(loaded.problem().set().contains(new double[] {3}))
        .isEqualTo(region == Region.FREE || region == Region.NONNEGATIVE);
  }

  @Test
  void aPortfolioHasNoTargetOrIntercept() {
    Path table = loading.write("out/r.csv", "a,b\n1,2\n");
    TableProblem form =
        new TableProblem(table, Loss.CVAR, Optional.of("b"), List.of(), true, Region.SIMPLEX, 1);
    assertThat(form.toText(folder.resolve("out"))).contains("\"file\": \"r.csv\"");
    assertThat(load(form).labels()).containsExactly("a", "b");
  }

  @Test
  void columnsWithoutANameOfTheirOwnAreWrittenAsNumbers() {
    Path table = loading.write("t.csv", "x,x,y\n1,2,3\n");
    assertThat(TablePreview.of(table, 5).columns()).containsExactly("column 1", "column 2", "y");
    LoadedProblem loaded =
        load(
            new TableProblem(
                table,
                Loss.ABSOLUTE,
                Optional.of("column 2"),
                List.of("column 1"),
                true,
                Region.FREE,
                0));
    assertThat(loaded.problem().objective().value(new double[] {10, 1})).isEqualTo(29);
  }

  @Test
  void aLibsvmFileBringsItsOwnTarget() {
    Path table = loading.write("train", "1 1:2\n-1 2:3\n");
    assertThat(TablePreview.isTable(table)).isTrue();
    assertThat(TablePreview.of(table, 5).hasOwnTarget()).isTrue();
    LoadedProblem loaded =
        load(
            new TableProblem(
                table, Loss.HINGE, Optional.of("label"), List.of(), false, Region.L1_BALL, 1));
    assertThat(loaded.problem().objective().value(new double[] {1, 1})).isEqualTo(4);
  }

  @Test
  void proseIsNoTableAndASizeMustBePositive() {
    assertThat(
            TablePreview.isTable(loading.write("notes.txt", "Some words.\nMore of them, here.\n")))
        .isFalse();
    TableProblem form =
        new TableProblem(
            loading.write("t.csv", TABLE),
            Loss.CVAR,
            Optional.empty(),
            List.of(),
            false,
            Region.BOX,
            -1);
    assertThatThrownBy(() -> form.toText(folder)).hasMessageContaining("positive");
  }
}
