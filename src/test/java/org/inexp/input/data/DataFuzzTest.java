package org.inexp.input.data;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import org.inexp.input.Fuzzer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataFuzzTest {
  private Reading reading;

  @BeforeEach
  void open(@TempDir Path folder) {
    reading = new Reading(folder);
  }

  private void fuzz(String name, byte[] sound, Consumer<DataFile> reader) {
    Fuzzer.run(sound, bytes -> reader.accept(reading.file(name, bytes)));
  }

  private static void assertFinite(Matrix matrix) {
    matrix.forEachStored((i, j, value) -> assertThat(value).isFinite());
    assertThat(matrix.columnNames().size()).isIn(0, matrix.columns());
  }

  private static void readMatrix(DataFile file) {
    assertFinite(DataFiles.matrix(file));
  }

  private static void readData(DataFile file, ColumnSelection selection) {
    TableHead.of(file);
    DataSet data = Reading.dataSet(file, selection);
    assertFinite(data.a());
    // A damaged LIBSVM file may pass for a table, which has no b unless a target is named.
    if (data.b().isPresent() || selection.target().isPresent()) {
      assertThat(data.b().orElseThrow()).hasSize(data.a().rows());
      assertThat(Arrays.stream(data.b().orElseThrow())).allMatch(Double::isFinite);
    }
  }

  @Test
  void tables() throws IOException {
    String named = "Title\n\nid;\"a b\";y\nx;1,5;no\nz;1.234,5;yes\nw;-2e3;no\n";
    ColumnSelection selection = Reading.asClasses(Reading.select("y", 1));
    fuzz("t.csv", named.getBytes(UTF_8), file -> readData(file, selection));
    fuzz("t.csv", named.getBytes(UTF_16), file -> readData(file, selection));
    fuzz("t.csv", ",a,b\n0,1.5, \"2\"\n1,3,4\n".getBytes(UTF_8), DataFuzzTest::readMatrix);
    fuzz(
        "t.txt",
        "b\n1,5\n2\n".getBytes(UTF_8),
        file -> assertFinite(DataFiles.vector(file, false)));
    fuzz("t.txt", "y\nno\nyes\n".getBytes(UTF_8), file -> LabelFile.signs(file, 2));
    fuzz("t.gz", Reading.gzip("1 2\n3 4\n".getBytes(UTF_8)), DataFuzzTest::readMatrix);
  }

  @Test
  void libsvm() {
    byte[] sound = "+1 1:0.5 3:2 # c\n-1 qid:2 2:1e3\n".getBytes(UTF_8);
    fuzz("d", sound, file -> readData(file, Reading.asClasses(Reading.select(null, 2))));
  }

  @Test
  void matrixMarket() {
    for (String body :
        new String[] {
          "coordinate real symmetric\n3 3 3\n1 1 2.5\n3 1 -1\n3 2 4\n",
          "array real general\n2 2\n1\n2\n3\n4\n"
        }) {
      fuzz("m.mtx", ("%%MatrixMarket matrix " + body).getBytes(UTF_8), DataFuzzTest::readMatrix);
    }
  }

  @Test
  void numpy() {
    fuzz("a.npy", Reading.npy("<f4", true, "(2, 3)", new byte[24]), DataFuzzTest::readMatrix);
  }

  @Test
  void mps() {
    String sound =
        """
        NAME          T
        OBJSENSE
            MAX
        ROWS
         N  F
         E  R 1
        COLUMNS
            M         'MARKER'                 'INTORG'
            X         F                   1.   R 1                 2.
        RHS
                      R 1                 4.
        RANGES
            G         R 1                -1.
        BOUNDS
         UP B         X                   3.
         MI B         X
        ENDATA
        """;
    for (String text : new String[] {sound, sound.replace("R 1", "R1").replaceAll(" +", " ")}) {
      fuzz(
          "p.mps",
          text.getBytes(UTF_8),
          file -> assertThat(Arrays.stream(MpsProgram.read(file).c())).allMatch(Double::isFinite));
    }
  }
}
