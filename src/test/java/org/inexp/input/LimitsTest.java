package org.inexp.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.inexp.input.text.FileBytes;
import org.inexp.input.text.Limits;
import org.inexp.plugin.SourceException;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
  @TempDir Path folder;
  @AutoClose Loading loading;

  @BeforeEach
  void open() {
    loading = new Loading(folder);
  }

  private static String withMatrix(String file) {
    return "{'objective': {'type': 'max-affine', 'A': '" + file + "'}}";
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'type': 'simplex', 'dimension': 10000001}",
        "{'type': 'birkhoff', 'size': 65536}",
        "{'type': 'product', 'sets': [{'type': 'spectraplex', 'size': 3000}, {'type': 'spectraplex', 'size': 3000}]}"
      })
  void refusesTooManyVariables(String set) {
    SourceException fault =
        loading.fault("{'objective': {'type': 'norm', 'p': 1}, 'set': " + set + "}");
    assertThat(fault.what().replace(",", "")).contains("10000000");
  }

  @Test
  void refusesDeepNesting() {
    assertThat(loading.fault("{'objective': " + "[".repeat(100_000)))
        .hasMessageContaining("limit of 64");
  }

  @Test
  void refusesAProblemFileByItsSize() throws IOException {
    Path file = folder.resolve("huge.json");
    try (RandomAccessFile hollow = new RandomAccessFile(file.toFile(), "rw")) {
      hollow.setLength(Limits.TEXT_BYTES + 1L);
    }
    assertThatThrownBy(() -> loading.load(file)).hasMessageContainingAll("huge.json", "64 MB");
  }

  @Test
  void refusesAnEndlessLine() {
    loading.write("line.csv", "1".repeat(Limits.LINE_LENGTH + 1));
    assertThat(loading.fault(withMatrix("line.csv"))).hasMessageContainingAll("line 1", "limit");
  }

  @Test
  void refusesARowOfTooManyCells() {
    loading.write("wide.csv", "1,".repeat(Limits.TABLE_COLUMNS) + "1");
    assertThat(loading.fault(withMatrix("wide.csv")))
        .hasMessageContainingAll("line 1", "1,000,000");
  }

  @Test
  void wideRowsAboveManyShortOnesAreNotTakenForAHugeMatrix() {
    loading.write("wide.csv", ("1,".repeat(99_999) + "1\n").repeat(5) + "1\n".repeat(99_999));
    assertThat(loading.fault(withMatrix("wide.csv"))).hasMessageContaining("This row has");
  }

  @Test
  void refusesASparseMatrixThatWouldBeTooLargeWhenDense() {
    loading.write("q.mtx", "%%MatrixMarket matrix coordinate real general\n100000 100000 0\n");
    assertThat(
            loading.fault(
                "{'objective': {'type': 'norm', 'p': 1}, 'set': {'type': 'hull', 'points': 'q.mtx'}}"))
        .hasMessageContaining("10,000,000,000 numbers");
  }

  @Test
  void stopsUnpackingAFileThatGrowsBeyondAllProportion() throws IOException {
    ByteArrayOutputStream member = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(member)) {
      out.write(new byte[1 << 20]);
    }
    Path bomb = folder.resolve("bomb.gz");
    try (OutputStream out = Files.newOutputStream(bomb)) {
      for (int i = 0; i < 300; i++) {
        member.writeTo(out);
      }
    }
    assertThatThrownBy(
            () ->
                FileBytes.read(
                    bomb,
                    Limits.DATA_BYTES,
                    bytes -> bytes.transferTo(OutputStream.nullOutputStream())))
        .hasMessageContainingAll("bomb.gz", "256 MB");
  }

  @Test
  void refusesAFolderInPlaceOfAFile() {
    loading.write("sub/x.csv", "1");
    assertThat(loading.fault(withMatrix("sub"))).hasMessageContaining("folder");
  }
}
