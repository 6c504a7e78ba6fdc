package org.inexp.input.source;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.inexp.core.ProblemException;
import org.inexp.input.json.JsonReader;
import org.inexp.input.text.TextFiles;

/** What a list of problems shows of a problem file. */
public record ProblemSummary(String name, String description) {
  /** Reads these two without loading any data. A faulty file goes by its file name. */
  public static ProblemSummary of(Path file) {
    try {
      Map<String, String> texts =
          JsonReader.topLevelTexts(TextFiles.read(file), Set.of("name", "description"));
      String name = texts.getOrDefault("name", "");
      return new ProblemSummary(
          name.isBlank() ? defaultName(file) : name, texts.getOrDefault("description", ""));
    } catch (ProblemException unreadable) {
      return new ProblemSummary(defaultName(file), "");
    }
  }

  /** Returns the file's name without its ending. */
  public static String defaultName(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?i)(?<=.)\\.[a-z]+(\\.gz)?$", "");
  }
}
