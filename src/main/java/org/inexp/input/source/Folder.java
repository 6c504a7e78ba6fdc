package org.inexp.input.source;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.stream.Stream;
import org.inexp.core.ProblemException;
import org.inexp.input.text.Words;

/** Finds the files that a problem file names, starting from its folder. */
public record Folder(Path path, Inputs inputs) {
  private static final int MOST_NEIGHBOURS = 2000;

  public Path find(String name) {
    Path file = resolve(name);
    if (inputs.isStored(file) || !Files.notExists(file)) {
      return file;
    }
    // The name may have been written on Windows, or its accents stored another way on macOS.
    for (Normalizer.Form form : List.of(Normalizer.Form.NFC, Normalizer.Form.NFD)) {
      Path respelt = resolve(Normalizer.normalize(name.replace('\\', '/'), form));
      if (inputs.isStored(respelt) || Files.exists(respelt)) {
        return respelt;
      }
    }
    if (name.chars().anyMatch(Character::isISOControl)) {
      throw new ProblemException("A backslash in this file name began an escape. Write / instead.");
    }
    if (name.matches("(?i)https?://.*")) {
      throw new ProblemException("Web addresses are not read. Download the file, and name it.");
    }
    String wanted = String.valueOf(file.getFileName());
    String guess =
        Words.guess(
            wanted, neighbours(file).stream().filter(other -> isAkin(other, wanted)).toList());
    throw new ProblemException(
        "There is no file %s in %s.%s"
            .formatted(
                Words.quote(wanted),
                file.getParent(),
                guess.isEmpty() ? " File names start from the problem file's folder." : guess));
  }

  private Path resolve(String name) {
    if (name.isBlank()) {
      throw new ProblemException("The file name is empty.");
    }
    try {
      Path file =
          name.startsWith("~/")
              ? Path.of(System.getProperty("user.home"), name.substring(2))
              : path.resolve(name);
      return file.normalize();
    } catch (InvalidPathException e) {
      throw new ProblemException(
          Words.quote(name)
              + " is not a file name on this system, or not in its locale's alphabet.",
          e);
    }
  }

  /** Tells whether two file names agree before their first dot or after it. */
  private static boolean isAkin(String one, String other) {
    String[] first = (Words.fold(one) + ".").split("\\.", 2);
    String[] second = (Words.fold(other) + ".").split("\\.", 2);
    return first[0].equals(second[0]) || first[1].equals(second[1]);
  }

  private static List<String> neighbours(Path file) {
    try (Stream<Path> files = Files.list(file.resolveSibling("."))) {
      return files
          .limit(MOST_NEIGHBOURS)
          .map(other -> String.valueOf(other.getFileName()))
          .filter(other -> !other.endsWith(".json"))
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException noFolder) {
      return List.of();
    }
  }
}
