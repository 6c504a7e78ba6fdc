package org.inexp.run.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.inexp.run.Problems;
import org.inexp.run.RunResult;
import org.inexp.run.RunStatus;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DamagedStoreTest {
  @TempDir Path folder;
  @TempDir Path workspace;
  private Path file;

  @BeforeEach
  void storeOneRun() {
    Problems.solve(Problems.request(Problems.quick(folder)), workspace);
    file = RunStore.fileIn(workspace);
  }

  private void execute(String sql) {
    try (Database database = Database.open(file)) {
      database.write(
          true,
          () -> {
            database.execute(sql);
            return true;
          });
    }
  }

  private void assertReportedAndLeftAlone(String words) throws IOException {
    byte[] before = Files.readAllBytes(file);

    assertThatThrownBy(() -> RunStore.open(workspace))
        .isInstanceOf(StoreException.class)
        .hasMessageContainingAll(file.toString(), words, "left as it is");
    assertThatThrownBy(() -> RunStore.openToRead(workspace)).hasMessageContaining(words);
    RunResult result = Problems.solve(Problems.request(Problems.quick(folder)), workspace);

    assertThat(result.summary().outcome().status()).isEqualTo(RunStatus.OPTIMAL);
    assertThat(result.summary().id()).isZero();
    assertThat(result.storeFault()).contains("not saved", words);
    assertThat(file).hasBinaryContent(before);
  }

  @Test
  void aNewerFormat() throws IOException {
    execute("PRAGMA user_version = 2");

    assertReportedAndLeftAlone("newer version");
  }

  @Test
  void anotherProgramsDatabase() throws IOException {
    execute("PRAGMA application_id = 0");

    assertReportedAndLeftAlone("other database");
    assertThatThrownBy(() -> RunStore.open(workspace)).hasMessageNotContaining("damaged");
  }

  @ParameterizedTest
  @CsvSource({"x, other database or file", "These are somebody's notes., damaged"})
  void aFileOfText(String text, String words) throws IOException {
    Files.writeString(file, text);

    assertReportedAndLeftAlone(words);
  }

  @Test
  void aFileThatIsCutShort() throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    Files.write(file, Arrays.copyOf(bytes, bytes.length / 2));

    assertReportedAndLeftAlone("damaged");
  }

  @Test
  void overwrittenPages() throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    Arrays.fill(bytes, bytes.length / 2, bytes.length, (byte) 0x55);
    Files.write(file, bytes);

    assertReportedAndLeftAlone("damaged");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UPDATE chunk SET data = x'0102'",
        "UPDATE part SET data = CAST('{\"a\": [' AS BLOB)",
        "UPDATE run SET status = 'great'",
        "DROP TABLE log"
      })
  void aMalformedRunIsReportedInWords(String damage) {
    execute(damage);

    try (RunStore store = RunStore.open(workspace)) {
      assertThatThrownBy(() -> store.load(1))
          .isInstanceOf(StoreException.class)
          .hasMessageContainingAll("cannot be read", "left as it is")
          .hasMessageNotContaining("damaged");
    }
  }
}
