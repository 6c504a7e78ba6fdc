package org.inexp.workbench.problems;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.inexp.run.output.AtomicFile;

/** Copies a shipped sample, with the data and modules that it names, to where it can be edited. */
public final class SampleCopy {
  private static final Pattern QUOTED_FILE_NAME =
      Pattern.compile("[\"'`]([^\"'`\\n]{1,200}\\.\\w{1,8})[\"'`]");

  private SampleCopy() {}

  /** Makes the copy and returns its path. A sample with companions gets a folder of its own. */
  public static Path of(Path sample, Folders folders) throws IOException {
    Set<Path> files = new LinkedHashSet<>();
    collect(sample, folders, files);
    String stem = "my-" + Folders.stemOf(sample);
    String ending = Folders.endingOf(sample);
    if (files.size() == 1) {
      return copy(sample, folders.unused(name -> name + ending, stem));
    }
    Path base = commonFolder(sample, files);
    Path folder = folders.unused(name -> name, stem);
    Path main = folder.resolve(base.relativize(sample));
    main = main.resolveSibling(Folders.nameOf(folder) + ending);
    for (Path file : files) {
      copy(file, file.equals(sample) ? main : folder.resolve(base.relativize(file)));
    }
    return main;
  }

  private static void collect(Path file, Folders folders, Set<Path> files) throws IOException {
    if (!files.add(file) || !Folders.isProblem(file)) {
      return;
    }
    Matcher quoted = QUOTED_FILE_NAME.matcher(new String(Files.readAllBytes(file), UTF_8));
    while (quoted.find()) {
      Path named;
      try {
        named = file.resolveSibling(quoted.group(1)).normalize();
      } catch (InvalidPathException notAFileName) {
        continue;
      }
      if (folders.isWithProduct(named) && Files.isRegularFile(named)) {
        collect(named, folders, files);
      }
    }
  }

  private static Path commonFolder(Path sample, Set<Path> files) {
    Path folder = sample.resolve("..").normalize();
    for (Path file : files) {
      while (!file.startsWith(folder)) {
        folder = folder.resolve("..").normalize();
      }
    }
    return folder;
  }

  /** Copies the content alone, since a sample may be installed read-only. */
  private static Path copy(Path from, Path to) throws IOException {
    AtomicFile.write(to, Files.readAllBytes(from));
    return to;
  }
}
