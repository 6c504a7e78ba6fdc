package org.inexp.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.inexp.core.Problem;
import org.inexp.input.starter.TableProblem;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** German swaps point and comma, Turkish has a dotless i, and Arabic has digits of its own. */
@ParameterizedClass
@ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
class LocaleTest {
  private final Locale original = Locale.getDefault();
  @Parameter String tag;
  @TempDir Path folder;
  @AutoClose Loading loading;

  @BeforeEach
  void enter() {
    Locale.setDefault(Locale.forLanguageTag(tag));
    loading = new Loading(folder);
  }

  @AfterEach
  void leave() {
    Locale.setDefault(original);
  }

  @Test
  void everyFormatReadsTheSame() {
    loading.write("T.CSV", "ID;PRICE;income\nI;1.234,5;0,5\n");
    loading.write("M.MTX", "%%MATRIXMARKET MATRIX COORDINATE INTEGER SYMMETRIC\n1 1 1\n1 1 3\n");
    loading.write("D.LIBSVM", "0.25 1:1.5\n");
    loading.write(
        "P.MPS",
        "name\nobjsense minimize\nrows\n n f\ncolumns\n x f 0.5\nbounds\n mi b x\n ui b x 2.5\nendata");
    Problem problem =
        loading
            .load(
                """
                {'objective': {'type': 'sum', 'terms': [{'type': 'LINEAR'},
                  {'type': 'MAX-AFFINE', 'A': 'M.MTX'},
                  {'type': 'norm', 'p': 'INF', 'data': {'file': 'D.LIBSVM'}},
                  {'type': 'norm', 'p': 1, 'data': {'file': 'T.CSV', 'target': 'INCOME', 'ignore': 'id'}}]},
                 'set': {'type': 'polytope', 'file': 'P.MPS'}, 'solver': {'timeLimit': 1.5}}""")
            .problem();
    assertThat(problem.objective().value(new double[] {2})).isEqualTo(1 + 6 + 2.75 + 2468.5);
    assertThat(problem.set().contains(new double[] {-7})).isTrue();
    assertThat(problem.set().contains(new double[] {2.6})).isFalse();
  }

  @Test
  void aProblemThatWeWriteLoads() {
    Path table = loading.write("t.csv", "x,y\n1.5,1\n");
    TableProblem choices =
        new TableProblem(
            table,
            TableProblem.Loss.ABSOLUTE,
            Optional.of("y"),
            List.of(),
            false,
            TableProblem.Region.BOX,
            1234.5);
    Problem problem = loading.load(loading.write("p.json", choices.toText(folder))).problem();
    assertThat(problem.set().contains(new double[] {1234.4})).isTrue();
    assertThat(problem.set().contains(new double[] {1234.6})).isFalse();
  }

  @Test
  void messagesReadTheSame() {
    assertThat(loading.fault("{'objective': {'type': 'LINAER'}}"))
        .hasMessageContainingAll("line 1, column 24", "Did you mean \"linear\"?");
    assertThat(loading.fault("{'dimension': 0.5, 'objective': {}}"))
        .hasMessageContainingAll("0.5", "10,000,000");
  }
}
