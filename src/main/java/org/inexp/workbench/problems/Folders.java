package org.inexp.workbench.problems;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.inexp.run.output.AtomicFile;

/**
 * Where the window finds problems and puts new ones.
 *
 * @param home the product's folder, whose samples are never written to
 * @param workspace the user's folder, with the run store
 */
public record Folders(Path home, Path workspace) {
  /** A user may keep plugins of their own beside these, and edits those in place. */
  static final List<String> SHIPPED_PLUGINS = resource("shipped-plugins.txt").lines().toList();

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
    boolean usersOwn =
        plugins().equals(file.getParent()) && !SHIPPED_PLUGINS.contains(nameOf(file));
    return isWithProduct(file) && !usersOwn;
  }

  boolean isWithProduct(Path file) {
    return file.startsWith(samples()) || file.startsWith(plugins());
  }

  /** Reads a text that is packaged beside this class. */
  static String resource(String name) {
    try (InputStream text = Objects.requireNonNull(Folders.class.getResourceAsStream(name))) {
      return new String(text.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes a new file among the user's own problems, under a name that is not yet taken. */
  public Path create(String stem, String ending, String text) throws IOException {
    Path file = unused(name -> name + ending, stem);
    AtomicFile.write(file, text);
    return file;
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

  public static String endingOf(Path file) {
    return nameOf(file).substring(stemOf(file).length());
  }

  public static boolean isPlugin(Path file) {
    return nameOf(file).toLowerCase(Locale.ROOT).matches("(?s).*\\.m?js");
  }

  public static boolean isProblem(Path file) {
    return isPlugin(file) || nameOf(file).toLowerCase(Locale.ROOT).endsWith(".json");
  }
}
