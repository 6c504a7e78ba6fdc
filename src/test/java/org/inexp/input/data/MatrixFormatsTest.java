package org.inexp.input.data;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.inexp.input.data.Reading.npy;
import static org.inexp.input.data.Reading.rows;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatrixFormatsTest {
  private Reading reading;

  @BeforeEach
  void open(@TempDir Path folder) {
    reading = new Reading(folder);
  }

  /** A slash stands for a line end. */
  private Matrix market(String text) {
    return DataFiles.matrix(
        reading.file("m.mtx", "%%MatrixMarket matrix " + text.replace('/', '\n')));
  }

  @ParameterizedTest
  @CsvSource({
    "coordinate real general/% note//2 2 3/2 1 -1.5D0/1 2 2/1 1 3/, 3, 2, -1.5, 0",
    "Coordinate Integer Symmetric/2 2 2/2 1 5/2 2 7, 0, 5, 5, 7",
    "coordinate pattern symmetric/2 2 1/1 2, 0, 1, 1, 0",
    "coordinate real skew-symmetric/2 2 1/2 1 4, 0, -4, 4, 0",
    "array real general/2 2/1/2/3/4, 1, 3, 2, 4",
    "array real symmetric/2 2/1/2/3, 1, 2, 2, 3",
    "array real skew-symmetric/2 2/6, 0, -6, 6, 0"
  })
  void readsEachKindOfMatrixMarketFile(String text, double a, double b, double c, double d) {
    Matrix matrix = market(text);
    assertThat(rows(matrix)).isDeepEqualTo(new double[][] {{a, b}, {c, d}});
    assertThat(matrix.values() instanceof DMatrixSparseCSC).isEqualTo(!text.startsWith("array"));
  }

  @ParameterizedTest
  @CsvSource({
    "coordinate complex general/1 1 1/1 1 1 1, line 1, complex",
    "coordinate real general/2 2 2/1 1 1, line 3, 1 of its 2",
    "coordinate real general/2 2 1/1 1 1/2 2 2, line 4, more entries",
    "coordinate real general/2 2 1/0 1 1, line 3, from 1 to 2",
    "coordinate real general/2 2 1/1 1 nan, line 3, column 5",
    "coordinate real general/2 2 2/1 2 1/1 2 1, line 4, already given on line 3",
    "coordinate real symmetric/2 2 2/1 2 1/2 1 1, line 4, mirror image",
    "array real symmetric/2 3, line 2, square",
    "array real general/90000 90000/1, m.mtx, limit"
  })
  void refusesAFaultyMatrixMarketFile(String text, String place, String cause) {
    assertThatThrownBy(() -> market(text)).hasMessageContainingAll(place, cause);
  }

  @ParameterizedTest
  @CsvSource({
    "<f8, 000000000000f83f00000000000000c0, 1.5, -2",
    ">f8, 3ff8000000000000c000000000000000, 1.5, -2",
    "<f4, 0000c03f000000c0, 1.5, -2",
    "<f2, 003e0180, 1.5, -5.9604644775390625e-8",
    "<i8, 0100000000000000feffffffffffffff, 1, -2",
    ">i4, 00000001fffffffe, 1, -2",
    "<i2, 0100feff, 1, -2",
    "|i1, 01fe, 1, -2",
    "|u1, 01fe, 1, 254",
    "<u4, 01000000feffffff, 1, 4294967294",
    "<u8, 01000000000000000000000000000080, 1, 9223372036854775808",
    "|b1, 0100, 1, 0"
  })
  void readsEachNumericNumpyType(String type, String hex, double first, double second) {
    DataFile file = reading.file("v.npy", npy(type, false, "(2,)", HexFormat.of().parseHex(hex)));
    assertThat(DataFiles.vector(file, false).toDense().data).containsExactly(first, second);
  }

  @Test
  void readsNumpyArraysInEitherOrderAndGzipped() throws IOException {
    byte[] six = {1, 2, 3, 4, 5, 6};
    assertThat(rows(DataFiles.matrix(reading.file("a.npy", npy("|u1", false, "(2, 3)", six)))))
        .isDeepEqualTo(new double[][] {{1, 2, 3}, {4, 5, 6}});
    assertThat(
            rows(
                DataFiles.matrix(
                    reading.file("a.npy.gz", Reading.gzip(npy("|u1", true, "(2, 3)", six))))))
        .isDeepEqualTo(new double[][] {{1, 3, 5}, {2, 4, 6}});
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "|O; (1,); 00; not real numbers",
        "<c16; (1,); 00; not real numbers",
        "|u1; (1, 1, 1); 00; 3 axes",
        "|u1; (0,); ''; from 1 to",
        "|u1; (3,); 0000; cut short",
        "|u1; (1,); 0000; more data",
        "<f8; (3000, 3000); 00; cut short",
        "<f2; (1, 2); 0000007e; row 1, column 2"
      })
  void refusesAFaultyNumpyFile(String type, String shape, String hex, String cause) {
    DataFile file = reading.file("a.npy", npy(type, false, shape, HexFormat.of().parseHex(hex)));
    assertThatThrownBy(() -> DataFiles.matrix(file)).hasMessageContainingAll("a.npy", cause);
  }

  @Test
  void aLibsvmFileIsKnownByItsContentAndStaysSparse() {
    String text = "# made up\r\n0\r\n+1 3:0.5 1:2 # note\r\n\r\n0 qid:4\t2:-1e1 \r\n";
    DataSet data =
        Reading.dataSet(
            reading.file("train", text.getBytes(UTF_16)), Reading.asClasses(ColumnSelection.ALL));
    assertThat(rows(data.a())).isDeepEqualTo(new double[][] {{0, 0, 0}, {2, 0, 0.5}, {0, -10, 0}});
    assertThat(data.b().orElseThrow()).containsExactly(-1, 1, -1);
    assertThat(CommonOps_DSCC.checkStructure((DMatrixSparseCSC) data.a().values())).isTrue();
  }

  @Test
  void libsvmFeaturesMayCountFromZeroAndBeIgnored() {
    ColumnSelection selection =
        new ColumnSelection(
            Optional.empty(),
            Reading.select(null, 1).ignore(),
            true,
            false,
            Optional.empty(),
            Optional.empty());
    DataSet data = Reading.dataSet(reading.file("d.txt", "2.5 0:7 1:8 2:9\n"), selection);
    assertThat(rows(data.a())).isDeepEqualTo(new double[][] {{7, 9, 1}});
    assertThat(data.a().columnNames()).isEqualTo(List.of("feature 0", "feature 2", "intercept"));
    assertThat(data.b().orElseThrow()).containsExactly(2.5);
    assertThat(reading.notices).singleElement().asString().contains("from 0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "1 2:x; column 5",
        "1 2; index:value",
        "1 2:1 2:3; Index 2 was already given",
        "1,2 1:1; one label",
        "1 99999999999:1; 10000000"
      })
  void refusesAFaultyLibsvmLine(String line, String cause) {
    DataFile file = reading.file("d", "1 1:1\n" + line);
    assertThatThrownBy(() -> Reading.dataSet(file, ColumnSelection.ALL))
        .hasMessageContainingAll("line 2", cause);
  }

  @Test
  void aLibsvmFileWithoutLabelsIsKnownByItsEnding() {
    DataFile file = reading.file("d.svm", "1:0.5 2:1\n");
    assertThatThrownBy(() -> Reading.dataSet(file, ColumnSelection.ALL))
        .hasMessageContainingAll("line 1", "one label");
  }

  @Test
  void manyShuffledEntriesFindTheirPlaces() {
    List<String> entries = new ArrayList<>();
    for (int k = 0; k < 10_000; k++) {
      entries.add((k / 5 + 1) + " " + (k % 5 + 1) + " " + k);
    }
    Collections.shuffle(entries, new Random(1));
    Matrix matrix = market("coordinate integer general/2000 5 10000/" + String.join("/", entries));
    assertThat(CommonOps_DSCC.checkIndicesSorted((DMatrixSparseCSC) matrix.values())).isTrue();
    assertThat(matrix.toDense().data)
        .isEqualTo(IntStream.range(0, 10_000).asDoubleStream().toArray());
  }

  @Test
  void aSparseMatrixStacksOnADenseOne() {
    Matrix stacked =
        Matrix.dense(1, 2, new double[] {0, 9})
            .above(market("coordinate real general/2 2 1/2 1 4"));
    assertThat(rows(stacked)).isDeepEqualTo(new double[][] {{0, 9}, {0, 0}, {4, 0}});
  }
}
