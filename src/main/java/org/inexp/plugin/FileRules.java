package org.inexp.plugin;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Objects;
import org.inexp.core.ProblemException;

/** Which files a plugin may read: those in and below its folder, and those the user named. */
final class FileRules {
  private final PluginSource source;
  private final Path folder;

  FileRules(PluginSource source) {
    this.source = source;
    this.folder = Objects.requireNonNull(source.file().getParent());
  }

  Path folder() {
    return folder;
  }

  /** Returns the data file that the plugin means by a name, or refuses it. */
  Path dataFile(String name) {
    if (name.isBlank()) {
      throw new ProblemException("The file name is empty. Is a parameter still to be set?");
    }
    Path file = source.parameters().containsValue(name) ? namedByUser(name) : inFolder(name);
    if (!Files.exists(file)) {
      throw new ProblemException("There is no file \"" + name + "\" (looked for " + file + ").");
    }
    return file;
  }

  /** Returns the file of that name in or below the plugin's folder, whether it exists or not. */
  Path inFolder(String name) {
    Path file = folder.resolve(parse(name)).normalize();
    // The test by name comes first, so that nothing outside is touched, not even a network share.
    if (!file.startsWith(folder) || !staysInside(file)) {
      throw new ProblemException(
          "A plugin may not read \""
              + name
              + "\", which lies outside its folder. Move the file beside the plugin, or name it"
              + " yourself in a parameter.");
    }
    return refuseSpecial(file, name);
  }

  private Path namedByUser(String name) {
    Path path =
        name.startsWith("~/")
            ? Path.of(System.getProperty("user.home")).resolve(parse(name.substring(2)))
            : parse(name);
    Path file = source.parameterFolder().resolve(path);
    Path beside = folder.resolve(path).normalize();
    boolean meansBeside = !Files.exists(file) && beside.startsWith(folder) && Files.exists(beside);
    return meansBeside ? inFolder(name) : refuseSpecial(file, name);
  }

  /** Follows links in as much of the path as exists. */
  private boolean staysInside(Path file) {
    Path existing = file;
    while (!existing.equals(folder) && !Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
      existing = Objects.requireNonNull(existing.getParent());
    }
    try {
      return existing.equals(folder) || existing.toRealPath().startsWith(folder.toRealPath());
    } catch (IOException brokenLink) {
      return false;
    }
  }

  /** Reading a pipe or a device could block for ever. */
  private static Path refuseSpecial(Path file, String name) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new ProblemException("\"" + name + "\" is not an ordinary file.");
    }
    return file;
  }

  private static Path parse(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new ProblemException("\"" + name + "\" is not a valid file name.", e);
    }
  }
}
