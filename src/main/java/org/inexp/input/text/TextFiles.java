package org.inexp.input.text;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Reads a text file, whichever way it was saved. */
public final class TextFiles {
  private TextFiles() {}

  /** Work on the text of a file. */
  @FunctionalInterface
  public interface Reading<T> {
    T from(Reader text) throws IOException;
  }

  /** Returns the text without a byte-order mark; line ends stay as they are. */
  public static String read(Path file) {
    return read(file, notice -> {});
  }

  /** Also tells of an encoding that was assumed. */
  public static String read(Path file, Consumer<String> notices) {
    return read(
        file,
        Limits.TEXT_BYTES,
        notices,
        text -> {
          StringWriter whole = new StringWriter();
          text.transferTo(whole);
          return whole.toString();
        });
  }

  /** Hands over the text of a file of at most {@code limit} bytes, as it is decoded. */
  public static <T> T read(Path file, long limit, Consumer<String> notices, Reading<T> reading) {
    return FileBytes.read(
        file,
        limit,
        bytes -> {
          DecodingReader text = new DecodingReader(bytes);
          T result = reading.from(text);
          if (text.usedCodePage()) {
            notices.accept(
                file.getFileName()
                    + ": This is not UTF-8, so it is read as Windows-1252. If names look wrong,"
                    + " save it as UTF-8.");
          }
          return result;
        });
  }
}
