package org.inexp.input.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.inexp.core.Sense;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MpsReaderTest {
  private Reading reading;

  @BeforeEach
  void open(@TempDir Path folder) {
    reading = new Reading(folder);
  }

  /** A slash stands for a line end. */
  private MpsProgram read(String text) {
    return MpsProgram.read(reading.file("p.mps", text.replace('/', '\n')));
  }

  @ParameterizedTest
  @CsvSource({
    "L, '', -Infinity, 4",
    "G, '', 4, Infinity",
    "E, '', 4, 4",
    "L, ' r -3', 1, 4",
    "G, ' r -3', 4, 7",
    "E, ' set r 3', 4, 7",
    "E, ' set r -3', 1, 4",
    "G, ' r 1e30', 4, Infinity"
  })
  void aRangeWidensARowAsItsTypeSays(String type, String range, double lower, double upper) {
    MpsProgram program =
        read(
            "NAME/ROWS/ N f/ "
                + type
                + " r/COLUMNS/ x r 1/RHS/ rhs r 4/RANGES/"
                + range
                + "/ENDATA");
    assertThat(program.rowLower()).containsExactly(lower);
    assertThat(program.rowUpper()).containsExactly(upper);
  }

  @ParameterizedTest
  @CsvSource({
    "'', 0, Infinity",
    "UP b x 4, 0, 4",
    "UP x 4, 0, 4",
    "UP b x -4, -Infinity, -4",
    "LO b x -9/ UP b x -4, -9, -4",
    "FX b x 2, 2, 2",
    "FR x, -Infinity, Infinity",
    "MI b x/ UP b x 1e30, -Infinity, Infinity",
    "PL b x, 0, Infinity",
    "BV b x 1, 0, 1",
    "BV x 1, 0, 1",
    "LI b x 2/ UI b x 5, 2, 5",
    "UP first x 4/ UP second x 9, 0, 4"
  })
  void readsEachTypeOfBound(String bounds, double lower, double upper) {
    MpsProgram program = read("ROWS/ N f/COLUMNS/ x f 1/BOUNDS/ " + bounds + "/ENDATA");
    assertThat(program.lower()).containsExactly(lower);
    assertThat(program.upper()).containsExactly(upper);
  }

  @Test
  void fixedFormatAllowsSpacesInNamesAndBlankNames() {
    MpsProgram program =
        read(
            """
            NAME          SPACED OUT
            ROWS
             L  ROW 1
             N  COST
            COLUMNS
                PART A    ROW 1               2.   COST               -1.
                *B        COST                3.   $ a remark
                          ROW 1           1.5D+1
            RHS
                          ROW 1               8.   COST               -7.
            ENDATA
            """);
    assertThat(program.columnNames()).containsExactly("PART A", "*B");
    assertThat(Reading.rows(new Matrix(program.a(), List.of())))
        .isDeepEqualTo(new double[][] {{2, 15}});
    assertThat(program.c()).containsExactly(-1, 3);
    assertThat(program.constant()).isEqualTo(7);
    assertThat(program.rowUpper()).containsExactly(8);
  }

  @Test
  void aVariableMayFirstAppearAmongTheBounds() {
    MpsProgram program = read("ROWS/ N f/COLUMNS/ x f 1/BOUNDS/ UP b y 2/ FR b z/ENDATA");
    assertThat(program.columnNames()).containsExactly("x", "y", "z");
    assertThat(program.c()).containsExactly(1, 0, 0);
    assertThat(program.upper()[1]).isEqualTo(2);
    assertThat(reading.notices).singleElement().asString().contains("\"y\" on line 6");
  }

  @Test
  void aSpaceInTheNameOfTheBoundsMakesNoNewVariable() {
    MpsProgram program =
        read("ROWS/ N  f/COLUMNS/    x         f         1/BOUNDS/ FR BND 1     x/ENDATA");
    assertThat(program.lower()).containsExactly(Double.NEGATIVE_INFINITY);
  }

  @Test
  void integersAreRelaxedWithANotice() {
    MpsProgram program =
        read(
            "ROWS/ N f/COLUMNS/ m 'MARKER' 'INTORG'/ i f 1/ j f 1/ m 'MARKER' 'INTEND'/ x f 1/BOUNDS/ UP b j 7/ENDATA");
    assertThat(program.upper()).containsExactly(1, 7, Double.POSITIVE_INFINITY);
    assertThat(reading.notices)
        .anyMatch(notice -> notice.contains("Integrality is dropped from 2"));
  }

  @ParameterizedTest
  @CsvSource({
    "'', MIN, 1",
    "OBJSENSE MAX/, MAX, 1",
    "OBJSENSE/MAXIMIZE/, MAX, 1",
    "OBJNAME/ g/, MIN, 2"
  })
  void theHeadChoosesSenseAndObjective(String head, Sense sense, double cost) {
    MpsProgram program = read("NAME p/" + head + "ROWS/N f/N g/COLUMNS/x f 1 g 2/ENDATA");
    assertThat(program.sense()).isEqualTo(sense);
    assertThat(program.c()).containsExactly(cost);
    assertThat(program.a().numRows).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "' y q 1/ENDATA', no row \"q\"",
    "' y r one/ENDATA', not a number",
    "' x r 2/ENDATA', already given on line 5",
    "' x f 2/ENDATA', twice",
    "' y r 1', ENDATA",
    "QUADOBJ/ x x 1/ENDATA, not linear",
    "SOS/ENDATA, not linear",
    "BOUNDZ/ENDATA, not a section"
  })
  void aFaultNamesItsLine(String rest, String cause) {
    assertThatThrownBy(() -> read("ROWS/ N f/ L r/COLUMNS/ x f 1 r 1/" + rest))
        .hasMessageContainingAll("p.mps, line 6", cause);
  }

  @Test
  void refusesSemiContinuousBounds() {
    assertThatThrownBy(() -> read("ROWS/ N f/COLUMNS/ x f 1/BOUNDS/ SC b x 4/ENDATA"))
        .hasMessageContainingAll("line 6", "semi-continuous");
  }
}
