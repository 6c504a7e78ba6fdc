package org.inexp.workbench.problems;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.function.UnaryOperator;

/**
 * Where the window finds problems and puts new ones.
 *
 * @param home the product's folder, which is never written to
 * @param workspace the user's folder, with the run store
 */
public record Folders(Path home, Path workspace) {
  public Folders {
    home = home.toAbsolutePath().normalize();
    workspace = workspace.toAbsolutePath().normalize();
  }

  public Path samples() {
    return home.resolve("sample-problems");
  }

  public Path plugins() {
    return home.resolve("plugins");
  }

  /** Returns the folder of files made from templates, tables and samples. */
  public Path own() {
    return workspace.resolve("problems");
  }

  public Path drafts() {
    return workspace.resolve("drafts");
  }

  public boolean isShipped(Path file) {
    return file.startsWith(samples()) || file.startsWith(plugins());
  }

  /** Writes a new file among the user's own problems, under a name that is not yet taken. */
  public Path create(String stem, String ending, String text) throws IOException {
    Path file = unused(name -> name + ending, stem);
    return Files.writeString(file, text, UTF_8, StandardOpenOption.CREATE_NEW);
  }

  Path unused(UnaryOperator<String> naming, String stem) throws IOException {
    Files.createDirectories(own());
    Path path = own().resolve(naming.apply(stem));
    for (int number = 2; Files.exists(path); number++) {
      path = own().resolve(naming.apply(stem + "-" + number));
    }
    return path;
  }

  public static String nameOf(Path file) {
    return String.valueOf(file.getFileName());
  }

  /** Returns a file's name without its ending. */
  public static String stemOf(Path file) {
    return nameOf(file).replaceFirst("(?i)\\.[^.]*(\\.gz)?$", "");
  }

  public static boolean isPlugin(Path file) {
    return nameOf(file).toLowerCase(Locale.ROOT).matches("(?s).*\\.m?js");
  }

  public static boolean isProblem(Path file) {
    return isPlugin(file) || nameOf(file).toLowerCase(Locale.ROOT).endsWith(".json");
  }
}
