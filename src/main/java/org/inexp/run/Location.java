package org.inexp.run;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A place in a source file. Lines and columns count from 1; an unknown column is 0. */
public record Location(Path file, int line, int column) {
  /** Finds the first of the files that a message cites as "name, line 7, column 3". */
  static Optional<Location> in(String message, Collection<String> files) {
    for (String file : files) {
      Path path = Path.of(file);
      Matcher cited =
          Pattern.compile(
                  "(?<![\\w.-])"
                      + Pattern.quote(String.valueOf(path.getFileName()))
                      + ", line (\\d{1,9})(?:, column (\\d{1,9}))?")
              .matcher(message);
      if (cited.find()) {
        int column = cited.group(2) == null ? 0 : Integer.parseInt(cited.group(2));
        return Optional.of(new Location(path, Integer.parseInt(cited.group(1)), column));
      }
    }
    return Optional.empty();
  }
}
