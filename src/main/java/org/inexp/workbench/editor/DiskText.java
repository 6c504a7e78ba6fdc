package org.inexp.workbench.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import org.inexp.input.text.TextFiles;
import org.inexp.run.output.AtomicFile;

/**
 * A file as it was on disk at one moment.
 *
 * @param text its content with \n for each line ending; empty if it is too large
 * @param lineEnding the ending that the file uses, and keeps when it is saved
 * @param stamp changes whenever the file does
 */
record DiskText(String text, String lineEnding, String stamp, boolean tooLarge) {
  /** Above this size the editor would hold up the window. Such a file can still be run. */
  static final int LARGEST_BYTES = 1_000_000;

  static final DiskText NONE = new DiskText("", "\n", "", false);

  static DiskText read(Path file) throws IOException {
    String stamp = stampOf(file);
    if (Files.size(file) > LARGEST_BYTES) {
      return new DiskText("", "\n", stamp, true);
    }
    String raw = TextFiles.read(file);
    String lineEnding = raw.contains("\r\n") ? "\r\n" : "\n";
    return new DiskText(raw.replace("\r\n", "\n").replace('\r', '\n'), lineEnding, stamp, false);
  }

  /** Reads the file again if it has changed. Editors remove a file for a moment as they save it. */
  Optional<DiskText> newer(Path file) {
    try {
      return stampOf(file).equals(stamp) ? Optional.empty() : Optional.of(read(file));
    } catch (IOException goneForNow) {
      return Optional.empty();
    }
  }

  /** Writes a text as UTF-8 with this file's line ending. */
  DiskText write(Path file, String newText) throws IOException {
    AtomicFile.write(file, newText.replace("\n", lineEnding));
    return new DiskText(newText, lineEnding, stampOf(file), false);
  }

  private static String stampOf(Path file) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
    return attributes.lastModifiedTime() + " " + attributes.size() + " " + attributes.fileKey();
  }
}
