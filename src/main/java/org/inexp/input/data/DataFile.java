package org.inexp.input.data;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.inexp.input.text.DecodingReader;
import org.inexp.input.text.FileBytes;
import org.inexp.input.text.Limits;
import org.inexp.input.text.Place;

/**
 * A data file to be read.
 *
 * @param notices hears of everything that is left out or assumed
 */
public record DataFile(Path path, Consumer<String> notices) {
  @FunctionalInterface
  interface TextReading<T> {
    T from(Reader text) throws IOException;
  }

  <T> T readBytes(FileBytes.Reading<T> reading) {
    return FileBytes.read(path, Limits.DATA_BYTES, reading);
  }

  <T> T readText(TextReading<T> reading) {
    return readBytes(
        bytes -> {
          DecodingReader text = new DecodingReader(bytes);
          T result = reading.from(text);
          if (text.usedCodePage()) {
            notice("This is not UTF-8 text, so its accents are read as Windows-1252.");
          }
          return result;
        });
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
