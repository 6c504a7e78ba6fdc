package org.inexp.input.data;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.inexp.input.text.FileBytes;
import org.inexp.input.text.Limits;
import org.inexp.input.text.Place;
import org.inexp.input.text.TextFiles;

/**
 * A data file to be read.
 *
 * @param notices hears of everything that is left out or assumed
 */
public record DataFile(Path path, Consumer<String> notices) {
  <T> T readBytes(FileBytes.Reading<T> reading) {
    return FileBytes.read(path, Limits.DATA_BYTES, reading);
  }

  <T> T readText(TextFiles.Reading<T> reading) {
    return TextFiles.read(path, Limits.DATA_BYTES, notices, reading);
  }

  void notice(String text) {
    notices.accept(path.getFileName() + ": " + text);
  }

  Place place() {
    return Place.of(path);
  }

  Place place(int line, int column) {
    return new Place(path, line, column);
  }
}
