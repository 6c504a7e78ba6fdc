package org.inexp.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The distances that the Held-Karp plugin reads. In the tables, a slash is a line break. */
class TsplibTest extends ProblemRuns {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "FULL_MATRIX, 9 1 2 3/1 9 4 5/2 4 9 6/3 5 6 9",
    "UPPER_ROW, 1 2 3/4 5/6",
    "LOWER_COL, 1 2 3 4 5 6",
    "LOWER_ROW, 1/2 4/3 5 6",
    "UPPER_COL, 1 2 4 3 5 6",
    "UPPER_DIAG_ROW, 0 1 2 3 0 4/5 0 6 0",
    "LOWER_DIAG_COL, 0 1 2 3 0 4 5 0 6 0",
    "LOWER_DIAG_ROW, 0 1 0 2 4 0 3 5 6 0",
    "UPPER_DIAG_COL, 0 1 0 2 4 0 3 5 6 0",
  })
  void readsEveryMatrixFormat(String format, String weights) throws IOException {
    assertThat(
            distances(
                "NAME : a/TYPE: TSP (A. Name)/DIMENSION:4/EDGE_WEIGHT_TYPE : EXPLICIT/"
                    + ("EDGE_WEIGHT_FORMAT: " + format + " /EDGE_WEIGHT_SECTION/ " + weights)
                    + "/DISPLAY_DATA_SECTION/1 0 0/2 0 1/3 1 0/4 1 1/ EOF/"))
        .isEqualTo("[[0, 1, 2, 3], [1, 0, 4, 5], [2, 4, 0, 6], [3, 5, 6, 0]]");
  }

  @ParameterizedTest
  @CsvSource({
    "EUC_2D, 0 0, 3.0e+00 4.4, 5", // 5.33
    "CEIL_2D, 0 0, 3 4.4, 6",
    "MAN_2D, 0 0, -3.3 4.4, 8",
    "MAX_2D, 0 0, 3 -4.4, 4",
    "EUC_3D, 0 0 0, 2 3 6, 7",
    "MAN_3D, 0 0 0, 2 3 6, 11",
    "MAX_3D, 0 0 0, 2 3 6, 6",
    "ATT, 0 0, 30 40, 16", // √250 = 15.8
    "GEO, 0.30 0, -0.30 0, 112", // one degree, 111.3 km
  })
  void readsEveryWeightType(String type, String first, String second, int distance)
      throws IOException {
    assertThat(
            distances(
                ("DIMENSION: 3/EDGE_WEIGHT_TYPE: " + type + "/NODE_COORD_SECTION/")
                    + ("2\t" + second + "/1 " + first + "/3 " + second)))
        .startsWith("[[0, " + distance + ", " + distance + "]");
  }

  @ParameterizedTest
  @CsvSource({
    "TYPE: ATSP/DIMENSION: 3, only symmetric",
    "NAME: nothing, not a TSPLIB file",
    "DIMENSION: 3/EDGE_WEIGHT_TYPE: ATT/NODE_COORD_SECTION/1 0 0/2 1 1/2 5 5, city 2 twice",
    "DIMENSION: 3/EDGE_WEIGHT_TYPE: XRAY1, XRAY1",
    "DIMENSION: 3/EDGE_WEIGHT_TYPE: GEO/NODE_COORD_SECTION/1 0 0, has 3 numbers; 9 are needed",
    "DIMENSION: 3/NODE_COORD_SECTION/1 0 x, line 3",
    "DIMENSION: 3/EDGE_WEIGHT_TYPE: EXPLICIT/EDGE_WEIGHT_FORMAT: FULL_MATRIX/"
        + "EDGE_WEIGHT_SECTION/0 1 1 2 0 1 1 1 0, two distances",
  })
  void refusesWhatItCannotRead(String lines, String words) {
    assertThatThrownBy(() -> distances(lines)).hasMessageContainingAll("cities.tsp", words);
  }

  private String distances(String lines) throws IOException {
    Files.copy(Path.of("plugins/lib/tsplib.js"), folder.resolve("tsplib.js"));
    Files.writeString(folder.resolve("cities.tsp"), lines.replace("/", "\r\n"));
    String plugin =
        """
        import { readTsplib } from "./tsplib.js";
        console.log(readTsplib("cities.tsp"));
        export const dimension = 1, objective = x => 0, subgradient = x => x;
        """;
    load(Files.writeString(folder.resolve("print.js"), plugin), Map.of());
    return log.get(0);
  }
}
