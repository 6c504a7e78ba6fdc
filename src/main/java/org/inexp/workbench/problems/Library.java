package org.inexp.workbench.problems;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.inexp.input.source.ProblemSummary;

/** The problems on offer at one moment, in the groups of the tree. Listing them runs no plugin. */
public record Library(List<Group> groups) {
  private static final int DEPTH_OF_COPIES = 3;

  /** A heading of the tree and its files. */
  public record Group(String title, List<Entry> entries) {}

  /** A file, and what the tree calls it. */
  public record Entry(Path file, String title, String description) {}

  public Optional<Entry> entryOf(Path file) {
    return groups.stream()
        .flatMap(group -> group.entries().stream())
        .filter(entry -> entry.file().equals(file))
        .findFirst();
  }

  /** Reads the folders; {@code recent} files are listed unless gone or in another group. */
  public static Library scan(Folders folders, List<Path> recent) {
    List<Group> groups = new ArrayList<>();
    groups.add(new Group("My problems", byFileName(problemsIn(folders.own(), DEPTH_OF_COPIES))));
    groups.add(new Group("Samples", samples(folders)));
    groups.add(new Group("Plugins", byFileName(problemsIn(folders.plugins(), 1))));
    List<Path> listed =
        groups.stream().flatMap(group -> group.entries().stream()).map(Entry::file).toList();
    Stream<Path> others = recent.stream().filter(file -> !listed.contains(file));
    groups.add(new Group("Recent", byFileName(others.filter(Files::isRegularFile).toList())));
    return new Library(groups.stream().filter(group -> !group.entries().isEmpty()).toList());
  }

  /** Returns the sample that a first start shows: the paper's problem in two dimensions. */
  public static Optional<Path> firstSample(Folders folders) {
    return problemsIn(folders.samples(), 1).stream().min(paperFirst());
  }

  private static List<Entry> samples(Folders folders) {
    return problemsIn(folders.samples(), 1).stream()
        .sorted(paperFirst())
        .map(
            file -> {
              ProblemSummary summary = ProblemSummary.of(file);
              return new Entry(file, summary.name(), summary.description());
            })
        .toList();
  }

  /** Puts the paper's samples first, the smaller n before the larger. */
  private static Comparator<Path> paperFirst() {
    return Comparator.comparingInt(
            (Path file) -> {
              String name = Folders.nameOf(file);
              return name.startsWith("paper") ? name.length() : Integer.MAX_VALUE;
            })
        .thenComparing(Comparator.naturalOrder());
  }

  private static List<Entry> byFileName(List<Path> files) {
    return files.stream().map(file -> new Entry(file, Folders.nameOf(file), "")).toList();
  }

  private static List<Path> problemsIn(Path folder, int depth) {
    try (Stream<Path> files = Files.walk(folder, depth)) {
      return files.filter(Folders::isProblem).filter(Files::isRegularFile).sorted().toList();
    } catch (IOException | UncheckedIOException absent) {
      return List.of();
    }
  }
}
