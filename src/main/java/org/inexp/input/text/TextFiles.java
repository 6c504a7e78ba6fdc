package org.inexp.input.text;

import java.io.StringWriter;
import java.nio.file.Path;

/** Reads a whole text file, whichever way it was saved. */
public final class TextFiles {
  private TextFiles() {}

  /** Returns the text without a byte-order mark; line ends stay as they are. */
  public static String read(Path file) {
    return FileBytes.read(
        file,
        Limits.TEXT_BYTES,
        bytes -> {
          StringWriter text = new StringWriter();
          new DecodingReader(bytes).transferTo(text);
          return text.toString();
        });
  }
}
