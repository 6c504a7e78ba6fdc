package org.inexp.input.data;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.inexp.input.text.Place;

/** Reads a file that holds nothing but class labels that are words. */
public final class LabelFile {
  private record Word(String text, Place place) {}

  private LabelFile() {}

  /**
   * Returns the labels as signs, or nothing if the file holds numbers.
   *
   * @param expected the number of labels, by which a header is told from a label
   */
  public static Optional<double[]> signs(DataFile file, int expected) {
    Sample sample = Sample.of(file);
    if (sample.format() != Sample.Format.TABLE
        || sample.lines().stream()
            .anyMatch(line -> line.matches("[\\s\"]*[-+−.\\d][-+\\d\\s\".,;eE]*"))) {
      return Optional.empty();
    }
    List<Word> words = file.readText(text -> words(file, text, expected + 2));
    if (words.size() != expected && words.size() != expected + 1) {
      throw file.place()
          .fault(
              "The file must hold one label for each of the %s rows of A, and no other column."
                  .formatted(expected));
    }
    if (words.size() > expected) {
      file.notice("Its first word is read as the column's name.");
    }
    ClassLabels labels = new ClassLabels();
    for (Word word : words.subList(words.size() - expected, words.size())) {
      labels.add(word.text(), word::place);
    }
    return Optional.of(labels.signs(file.place(), file::notice));
  }

  private static List<Word> words(DataFile file, Reader text, int enough) throws IOException {
    List<Word> words = new ArrayList<>();
    CellCursor cells = new CellCursor(file, text, Dialect.COMMAS);
    while (words.size() < enough && cells.next()) {
      for (int j = 0; j < cells.width(); j++) {
        words.add(new Word(cells.text(j), cells.place(j)));
      }
    }
    return words;
  }
}
