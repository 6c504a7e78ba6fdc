package org.inexp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The release (commit 8712e75) wrote released.sqlite, and exported it as released.json. Its runs
 * cover every method and step rule, a maximisation, an unbounded set, splitting and a failure.
 * Never write those files anew.
 */
class ReleasedStoreTest {
  private static final Path FIXTURES = Path.of("src/test/resources/org/inexp/cli");

  @TempDir Path workspace;
  private JsonNode released;

  @BeforeEach
  void copyTheStore() throws IOException {
    Files.copy(FIXTURES.resolve("released.sqlite"), workspace.resolve("runs.sqlite"));
    released = read(FIXTURES.resolve("released.json"));
  }

  @Test
  void anExportHasAllThatTheReleaseExported() throws IOException {
    Path export = workspace.resolve("export.json");
    Reply reply = Reply.of(workspace, "report", "1..9", "--out", export);

    assertThat(reply.status()).as(reply.err()).isZero();
    assertThat(released).hasSize(9);
    assertHolds("", read(export), released);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 6, 8})
  void aProvenRunIsProvenAgainFromItsStoredSource(int run) {
    JsonNode again = Reply.of(workspace, "solve", "--again", run, "--json").json();
    double before = released.get(run - 1).get("objective").asDouble();

    assertThat(again.get("status").asText()).isEqualTo("optimal");
    assertThat(again.get("objective").asDouble()).isBetween(before * 0.999_998, before * 1.000_002);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5})
  void aStoppedRunGoesOnFromItsPoint(int run) {
    JsonNode next =
        Reply.of(workspace, "solve", "--from", run, "--max-iterations", 0, "--json").json();

    double before = released.get(run - 1).get("objective").asDouble();
    assertThat(next.get("objective").asDouble()).isCloseTo(before, within(1e-9));
    assertThat(next.get("notices").toString()).contains("best point of run " + run + " alone");
  }

  /** Later versions may add fields to an object, and change nothing else. */
  private static void assertHolds(String path, JsonNode actual, JsonNode expected) {
    if (expected.isObject()) {
      expected
          .properties()
          .forEach(
              field ->
                  assertHolds(
                      path + "/" + field.getKey(), actual.path(field.getKey()), field.getValue()));
    } else if (expected.isArray()) {
      assertThat(actual.size()).as(path).isEqualTo(expected.size());
      for (int i = 0; i < expected.size(); i++) {
        assertHolds(path + "/" + i, actual.path(i), expected.get(i));
      }
    } else {
      assertThat(actual).as(path).isEqualTo(expected);
    }
  }

  private static JsonNode read(Path file) throws IOException {
    return new ObjectMapper().readTree(file.toFile());
  }
}
