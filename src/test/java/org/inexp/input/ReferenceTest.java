package org.inexp.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.inexp.input.catalogue.Template;
import org.inexp.input.part.DataRows;
import org.inexp.input.part.Keys;
import org.inexp.input.text.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the manual's tables and the editor's snippets to the catalogue. */
class ReferenceTest {
  private static final Pattern CODE = Pattern.compile("`([^`]+)`");

  /** Returns the cells of the table under a heading, without its header. */
  private static List<List<String>> table(String heading) throws IOException {
    return Files.readAllLines(Path.of("docs/problem-files.md")).stream()
        .dropWhile(line -> !line.equals("## " + heading))
        .dropWhile(line -> !line.startsWith("|"))
        .takeWhile(line -> line.startsWith("|"))
        .skip(2)
        .map(line -> Stream.of(line.substring(1).split("\\|", 3)).map(String::strip).toList())
        .toList();
  }

  private static List<String> names(String cell) {
    return CODE.matcher(cell).results().map(match -> match.group(1)).toList();
  }

  private static List<String> firstColumn(String heading) throws IOException {
    return table(heading).stream().flatMap(row -> names(row.get(0)).stream()).toList();
  }

  private static void assertLists(String heading, List<Template> catalogue) throws IOException {
    assertThat(table(heading).stream().map(row -> names(row.get(0)) + " " + names(row.get(1))))
        .isEqualTo(
            catalogue.stream().map(entry -> List.of(entry.type()) + " " + entry.keys()).toList());
  }

  @Test
  void listsEveryTypeWithItsKeys() throws IOException {
    assertLists("Objectives", Template.objectives());
    assertLists("Sets", Template.sets());
  }

  @Test
  void listsEveryOtherKey() throws IOException {
    assertThat(firstColumn("Top-level keys")).hasSameElementsAs(Keys.TOP_LEVEL);
    assertThat(firstColumn("The data block")).hasSameElementsAs(DataRows.DATA_KEYS);
  }

  @Test
  void statesEveryLimit() throws IOException {
    assertThat(table("Limits").stream().map(row -> row.get(1)))
        .containsExactly(
            Limits.grouped(Limits.DIMENSION),
            (Limits.TEXT_BYTES >> 20) + " MB",
            Limits.grouped(Limits.NESTING),
            Limits.grouped(Limits.VALUES),
            (Limits.DATA_BYTES >> 30) + " GB",
            "%s times, or to %s MB if that is more"
                .formatted(Limits.UNPACKING_RATIO, Limits.FREELY_UNPACKED_BYTES >> 20),
            Limits.grouped(Limits.LINE_LENGTH),
            Limits.grouped(Limits.TABLE_COLUMNS),
            Limits.grouped(Limits.SIDE),
            Limits.grouped(Limits.MATRIX_ENTRIES) + ", and half of Java's heap");
  }

  @Test
  void everySnippetLoads(@TempDir Path folder) throws IOException {
    Files.copy(Path.of("plugins/first-plugin.js"), folder.resolve("my-plugin.js"));
    try (Loading loading = new Loading(folder)) {
      for (Template objective : Template.objectives()) {
        String set =
            objective.type().equals("completion")
                ? "{'type': 'birkhoff', 'size': 3}"
                : "{'type': 'simplex'}";
        String json = "{'objective': " + objective.snippet() + ", 'set': " + set + "}";
        assertThat(loading.load(json).problem().dimension()).as(json).isGreaterThan(1);
      }
      for (Template set : Template.sets()) {
        boolean open =
            List.of("box", "simplex", "ball", "second-order-cone", "k-sparse").contains(set.type());
        String json =
            "{%s 'objective': {'type': 'norm', 'p': 1}, 'set': %s}"
                .formatted(open ? "'dimension': 2," : "", set.snippet());
        assertThat(loading.load(json).problem().dimension()).as(json).isGreaterThan(1);
      }
      for (Template constraint : Template.constraints()) {
        String json =
            "{'dimension': 2, 'objective': {'type': 'norm', 'p': 1}, 'constraints': [%s]}"
                .formatted(constraint.snippet());
        assertThat(loading.load(json).problem().constraints()).as(json).hasSize(1);
      }
    }
  }
}
