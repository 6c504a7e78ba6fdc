package org.inexp.run.diagnosis;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A place in a source file. Lines and columns count from 1; an unknown column is 0. */
public record Location(Path file, int line, int column) {
  /** Finds the first of the files that a message cites as "name, line 7, column 3". */
  public static Optional<Location> in(String message, Collection<String> files) {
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

  /** Finds where a plugin among the sources defines a name, such as constraints.inequalities[0]. */
  public static Optional<Location> ofDefinition(String name, Map<String, String> sources) {
    Pattern definition =
        Pattern.compile(
            "^\\s*(export\\s+)?(function|const|let|var)\\s+"
                + Pattern.quote(name.split("\\W", 2)[0])
                + "\\b");
    for (Map.Entry<String, String> source : sources.entrySet()) {
      List<String> lines = source.getValue().lines().toList();
      for (int i = 0; i < lines.size(); i++) {
        if (definition.matcher(lines.get(i)).find()) {
          return Optional.of(new Location(Path.of(source.getKey()), i + 1, 0));
        }
      }
    }
    return Optional.empty();
  }
}
