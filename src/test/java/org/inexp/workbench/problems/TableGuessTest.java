package org.inexp.workbench.problems;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.inexp.input.starter.TablePreview;
import org.inexp.input.starter.TableProblem.Loss;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableGuessTest {
  @TempDir Path folder;

  @Test
  void rowNumbersAndRemarksAreLeftOutButAMeasurementThatCountsIsNot() throws IOException {
    TableGuess guess = guess(",day,y,remark\n0,1,2.5,wet\n1,2,3.5,dry\n2,3,4.0,cold\n");

    assertThat(guess.preview().columns()).filteredOn(guess::isFeature).containsExactly("day", "y");
    assertThat(guess.target()).isEqualTo("y");
    assertThat(guess.loss()).isEqualTo(Loss.ABSOLUTE);
  }

  @Test
  void twoWordsInTheLastColumnAreClasses() throws IOException {
    TableGuess guess = guess("size,kind\n1.5,cat\n7,dog\n2,cat\n");

    assertThat(guess.target()).isEqualTo("kind");
    assertThat(guess.loss()).isEqualTo(Loss.HINGE);
  }

  private TableGuess guess(String text) throws IOException {
    return new TableGuess(TablePreview.of(Files.writeString(folder.resolve("t.csv"), text), 20));
  }
}
