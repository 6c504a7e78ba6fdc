package org.inexp.input.data;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.inexp.input.data.Reading.rows;
import static org.inexp.input.data.Reading.select;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.inexp.plugin.SourceException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableReaderTest {
  private static final String CLEAN = "name,Größe,x,y\nAl,1234.5,0.125,-2.25\nÉva,17,3,4\n";

  private Reading reading;

  @BeforeEach
  void open(@TempDir Path folder) {
    reading = new Reading(folder);
  }

  private DataSet read(String text, ColumnSelection selection) {
    return Reading.dataSet(reading.file("t.csv", text), selection);
  }

  private Matrix matrix(String text) {
    return DataFiles.matrix(reading.file("t.csv", text));
  }

  private static void assertClean(DataSet data) {
    assertThat(rows(data.a())).isDeepEqualTo(new double[][] {{1234.5, 0.125}, {17, 3}});
    assertThat(data.b().orElseThrow()).containsExactly(-2.25, 4);
    assertThat(data.a().columnNames())
        .usingElementComparator(String.CASE_INSENSITIVE_ORDER)
        .containsExactly("Größe", "x");
  }

  static Stream<String> savedOtherwise() {
    String german = CLEAN.replace(',', ';').replace('.', ',');
    return Stream.of(
        CLEAN,
        CLEAN.strip(),
        "\uFEFF" + CLEAN,
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace('\n', '\r'),
        CLEAN.replace("\n", "\n\n   \n,,,\n"),
        CLEAN.replace("\n", ",\n"),
        CLEAN.replace(",", " , "),
        CLEAN.replace(',', '\t'),
        CLEAN.replace(',', '|'),
        CLEAN.replace(",", "   "),
        CLEAN.replaceAll("[^,\n]+", "\"$0\""),
        CLEAN.replaceAll("[^,\n]+", " \"$0\" "),
        CLEAN.replace("Al", "\"Al, \"\"jr\"\";\nthe second\""),
        CLEAN.replace("name,Größe,x,y", "NAME ,größe, X,Y"),
        CLEAN.replace("ö", "o\u0308"),
        CLEAN.replace("1234.5", "\"1,234.5\""),
        CLEAN.replace("1234.5", "1.2345E+03").replace("-", "−"),
        "Results, spring 2024\n\n" + CLEAN,
        "Results,,,\nExported:,2024-01-31,,\n,,,\n" + CLEAN,
        "Who,Measured,Measured,Outcome\n" + CLEAN,
        "sep=;\n" + german,
        german,
        german.replace(';', '\t'),
        german.replace("1234", "1.234"),
        german.replace("1234", "1\u00a0234"));
  }

  @ParameterizedTest
  @MethodSource("savedOtherwise")
  void aTableAsPeopleSaveItEqualsTheCleanOne(String text) {
    assertClean(read(text, select("y", "name")));
  }

  @Test
  void encodingsAndGzipMakeNoDifference() throws IOException {
    for (Charset charset : List.of(UTF_8, UTF_16, UTF_16LE, Charset.forName("windows-1252"))) {
      assertThat(reading.notices).isEmpty();
      byte[] bytes = CLEAN.getBytes(charset);
      assertClean(Reading.dataSet(reading.file("t.csv", bytes), select("y", "name")));
      assertClean(Reading.dataSet(reading.file("t.gz", Reading.gzip(bytes)), select("y", "name")));
    }
    assertThat(reading.notices).isNotEmpty().allMatch(notice -> notice.contains("Windows-1252"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,2\n3.5,4\n",
        "a,b\n1,2\n3.5,4\n",
        "My matrix\n1,2\n3.5,4\n",
        "# made by me, for you, today\n1,2\n3.5,4\n",
        "# a b\n1.0e+00 2.0e+00\n3.5e+00 4.0e+00\n",
        "   1   2\n 3.5   4\n",
        "1;2\n3,5;4\n",
        " 1.0D+00 0.2D+01\n 3.5D+00 4.0d+00\n",
        ",0,1\n0,1,2\n1,3.5,4\n",
        "\"\",\"V1\",\"V2\"\n\"1\",1,2\n\"2\",3.5,4\n",
        "\"V1\" \"V2\"\n\"1\" 1 2\n\"2\" 3.5 4\n"
      })
  void matricesFromNumpyPandasAndRAreAlike(String text) {
    assertThat(rows(matrix(text))).isDeepEqualTo(new double[][] {{1, 2}, {3.5, 4}});
  }

  @Test
  void whatIsLeftOutIsAnnounced() {
    matrix("Title\n,a,b\nfirst,1,2\n");
    assertThat(reading.notices)
        .satisfiesExactlyInAnyOrder(
            notice -> assertThat(notice).contains("row names"),
            notice -> assertThat(notice).contains("Skipped 1 line", "Title"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.5\n2\n", "b\n1,5\n2\n", "1.5,2", "1,5;2", "Title\nb\n1.5\n2"})
  void aVectorIsOneRowOrOneColumn(String text) {
    assertThat(DataFiles.vector(reading.file("v.csv", text), false).toDense().data)
        .containsExactly(1.5, 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"2019,2020\n1.5,2\n", "0,1,2\n7,8,9\n", "0\n1.5\n2.5\n3.5\n"})
  void aFirstRowThatMayBeNamesIsKeptWithANotice(String text) {
    assertThat(matrix(text).rows()).isEqualTo(text.lines().count());
    assertThat(reading.notices).singleElement().asString().contains("Line 1", "read as data");
  }

  @Test
  void aHeaderAloneIsSplitAtItsTabs() {
    assertThatThrownBy(() -> read("x\ty\n", select("y"))).hasMessageContaining("no rows");
  }

  @Test
  void onlyBoundsMayBeInfinite() {
    DataFile file = reading.file("v.csv", "-inf\n1\n");
    assertThat(DataFiles.vector(file, true).toDense().data)
        .containsExactly(Double.NEGATIVE_INFINITY, 1);
    assertThatThrownBy(() -> DataFiles.vector(file, false))
        .hasMessageContainingAll("line 1", "finite");
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        Arguments.of("a,b\n1,2\n3,\n", 3, 2, "column \"b\" is empty"),
        Arguments.of("a,b\r\n\r\n1,n/a\r\n3,4\r\n", 3, 2, "\"n/a\""),
        Arguments.of("a,b\nNA,NA\n3,4\n", 2, 1, "\"NA\""),
        Arguments.of("NA,NA\n3,4\n", 1, 1, "\"NA\""),
        Arguments.of("1,x\n3,4\n5,6\n", 1, 2, "\"header\": true"),
        Arguments.of("a,b\n1,NaN\n", 2, 2, "not a number"),
        Arguments.of("a,b\n1,2\n1,1e999\n", 3, 2, "finite"),
        Arguments.of("a,b\n1,2\n1f,0x10\n", 3, 1, "\"1f\""),
        Arguments.of("a,b\nkg,m\n1,2\n", 2, 1, "units"),
        Arguments.of("a,b\nAl,2\n", 2, 1, "ignore"),
        Arguments.of("a,b\n1,True\n", 2, 2, "1 and 0"),
        Arguments.of("a,b\n1.5%,2%\n", 2, 1, "plain number"),
        Arguments.of("a,b\n1,\"$1,200.00\"\n", 2, 2, "plain number"),
        Arguments.of("a\tb c\td\n1\t29 km\t3\n", 2, 2, "\"29 km\" in column \"b c\""),
        Arguments.of("2 3\n1 2 3\n4 5 6\n", 1, 3, "the table's size"),
        Arguments.of("@relation r\n@ATTRIBUTE a real\n@data\n1\n", 0, 0, "ARFF"),
        Arguments.of("1,2\n1,2,3\n4,5,6\n", 1, 3, "has 2 cells"),
        Arguments.of("a,b\n1,2\n1,5,2\n3,4\n", 3, 3, "need quotes"),
        Arguments.of("a;b\n1,5;2\n1.234;4\n", 3, 1, "disagree"),
        Arguments.of("a\tb\n1,234\t2\n3\t4\n", 2, 1, "thousands"),
        Arguments.of("a,b\n\"1,234\",2\n3,4\n", 2, 1, "thousands"),
        Arguments.of("a,b\n1,2\n3,\"4\n5,6\n", 3, 2, "quote"),
        Arguments.of(",a,b\nx,1,2\ny,3,4\nTotal,4,6\n", 4, 0, "summary"),
        Arguments.of("a,b\n", 0, 0, "no rows"),
        Arguments.of(" \n", 0, 0, "empty"),
        Arguments.of("PK\3\4rest", 0, 0, "Save the sheet as CSV"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultNamesFileLineAndColumn(String text, int line, int column, String expected) {
    assertThatThrownBy(() -> matrix(text))
        .hasMessageStartingWith("t.csv")
        .hasMessageContaining(expected)
        .isInstanceOfSatisfying(
            SourceException.class,
            fault ->
                assertThat(List.of(fault.line(), fault.column())).containsExactly(line, column));
  }

  @Test
  void theUserCanSettleHeaderAndDecimalMark() {
    String text = "2020\t2021\n1,234\t2\n";
    for (char mark : new char[] {'.', ','}) {
      ColumnSelection selection =
          new ColumnSelection(
              Optional.empty(), List.of(), true, false, Optional.of(true), Optional.of(mark));
      Matrix a = read(text, selection).a();
      assertThat(a.toDense().data).containsExactly(mark == '.' ? 1234 : 1.234, 2, 1);
      assertThat(a.columnNames()).containsExactly("2020", "2021", "intercept");
    }
  }

  @Test
  void aHeaderWithNumbersIsKnownByTheNamesAskedFor() {
    DataSet data = read("land,2019,2020\nPeru,1,2\n", select("2020", "land"));
    assertThat(data.a().toDense().data).containsExactly(1);
    assertThat(data.b().orElseThrow()).containsExactly(2);
  }

  @Test
  void columnsWithoutAHeaderGoByNumber() {
    DataSet data = read("7,M,1.5\n8,B,2.5\n", Reading.asClasses(select(2, 1)));
    assertThat(data.a().toDense().data).containsExactly(1.5, 2.5);
    assertThat(data.b().orElseThrow()).containsExactly(1, -1);
  }

  @Test
  void anAmbiguousColumnNameIsRefused() {
    assertThat(read("x,X,y\n1,2,3\n", select("X")).b().orElseThrow()).containsExactly(2);
    assertThatThrownBy(() -> read("y,x,y\n1,2,3\n", select("y")))
        .hasMessageContaining("Columns 1 and 3");
  }

  @Test
  void aMissingLabelIsNoClass() {
    assertThatThrownBy(() -> read("x,y\n1,yes\n2,NA\n", Reading.asClasses(select("y"))))
        .hasMessageContainingAll("line 3, column 2", "missing");
  }

  @Test
  void everyBitOfALongTableSurvives() {
    double[] numbers = new Random(1).doubles(30_000).map(u -> Math.pow(u - 0.5, 21)).toArray();
    StringBuilder text = new StringBuilder("ä,ö,ü\n");
    for (int k = 0; k < numbers.length; k++) {
      text.append(numbers[k]).append(k % 3 == 2 ? '\n' : ',');
    }
    assertThat(Arrays.equals(matrix(text.toString()).toDense().data, numbers)).isTrue();
    assertThatThrownBy(() -> matrix(text + "1,?,3")).hasMessageContaining("line 10002, column 2");
  }
}
