package org.inexp.workbench.problems;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryTest {
  @TempDir Path folder;

  private Folders folders() {
    return new Folders(folder.resolve("home"), folder.resolve("workspace"));
  }

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private List<String> listing(List<Path> recent) {
    return Library.scan(folders(), recent).groups().stream()
        .flatMap(group -> group.entries().stream().map(each -> group.title() + ": " + each.title()))
        .toList();
  }

  @Test
  void eachProblemIsListedOnceEvenIfItIsBroken() throws IOException {
    write("home/sample-problems/broken.json", "{\"name\": ");
    write("home/sample-problems/paper-n100.json", "{\"name\": \"Large\"}");
    Path small = write("home/sample-problems/paper-n2.json", "{\"name\": \"Small\"}");
    write("home/plugins/endless.js", "for (;;) {}");
    write("home/plugins/lib/helper.js", "");
    write("workspace/problems/mine.MJS", "");
    write("workspace/problems/table.csv", "");
    List<Path> recent = List.of(small, write("far.json", "{}"), folder.resolve("gone.json"));

    assertThat(listing(recent))
        .containsExactly(
            "My problems: mine.MJS",
            "Samples: Small",
            "Samples: Large",
            "Samples: broken",
            "Plugins: endless.js",
            "Recent: far.json");
    assertThat(Library.firstSample(folders())).contains(small);
  }

  @Test
  void missingFoldersListNothing() {
    assertThat(listing(List.of())).isEmpty();
  }

  @Test
  void newFileNeverTakesAnEarlierOnesName() throws IOException {
    Path first = folders().create("fit", ".json", "first");
    Path second = folders().create("fit", ".json", "second");

    assertThat(first).hasContent("first");
    assertThat(second).hasFileName("fit-2.json").hasContent("second");
  }

  @Test
  void pluginThatTheUserPutBesideTheSamplesIsTheirsToEdit() {
    assertThat(folders().isShipped(folders().plugins().resolve("first-plugin.js"))).isTrue();
    assertThat(folders().isShipped(folders().plugins().resolve("mine.js"))).isFalse();
  }

  @Test
  void everyPluginThatTheManualNamesIsKnownAsShipped() throws IOException {
    Path home = Path.of(System.getProperty("inexp.home"));
    String manual = Files.readString(home.resolve("docs/plugins.md"));
    try (Stream<Path> files = Files.list(home.resolve("plugins"))) {
      assertThat(files.filter(Folders::isPlugin).map(Folders::nameOf).filter(manual::contains))
          .as("shipped-plugins.txt")
          .containsExactlyInAnyOrderElementsOf(Folders.SHIPPED_PLUGINS);
    }
  }
}
