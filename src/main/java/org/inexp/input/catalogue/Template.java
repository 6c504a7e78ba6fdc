package org.inexp.input.catalogue;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.inexp.input.json.Field;
import org.inexp.input.json.Section;
import org.inexp.input.part.Keys;
import org.inexp.input.text.Words;

/**
 * An entry of the catalogue of sets, objectives and constraints, as users meet it.
 *
 * @param type its name in a problem file
 * @param keys those that it takes besides {@code type}
 * @param summary what it is, in one line
 * @param snippet an example, as one JSON object or as a plugin's code
 */
public record Template(String type, List<String> keys, String summary, String snippet) {
  /** Returns the objectives. */
  public static List<Template> objectives() {
    return Arrays.stream(ObjectiveType.values()).map(ObjectiveType::template).toList();
  }

  /** Returns the sets. */
  public static List<Template> sets() {
    return Arrays.stream(SetType.values()).map(SetType::template).toList();
  }

  /** Returns the kinds of constraint: each limit on a function, and each set that may be one. */
  public static List<Template> constraints() {
    Stream<Template> limits =
        Stream.of(
            limit(Limit.AT_MOST, "a convex function ≤ a level", "'size', 'type': 'norm', 'p': 1"),
            limit(
                Limit.AT_LEAST,
                "a concave function ≥ a level",
                "'return', 'type': 'linear', 'c': [1, 2]"),
            limit(
                Limit.EQUALS, "a linear function = a level", "'total', 'type': 'linear', 'c': 1"));
    return Stream.concat(limits, ConstraintReader.SETS.stream().map(SetType::template)).toList();
  }

  private static Template limit(Limit limit, String summary, String example) {
    String snippet = "{'name': %s, '%s': 1}".formatted(example, limit.key());
    return new Template(
        limit.key(), List.of("name", limit.key()), summary, snippet.replace('\'', '"'));
  }

  /** Makes one from a catalogue's line, whose example is written with single quotes. */
  static Template of(Enum<?> entry, String keys, String summary, String example) {
    String type = entry.name().toLowerCase(Locale.ROOT).replace('_', '-');
    String members = example.isEmpty() ? "" : ", " + example.replace('\'', '"');
    return new Template(
        type,
        keys.isEmpty() ? List.of() : List.of(keys.split(" ")),
        summary,
        "{\"type\": \"" + type + "\"" + members + "}");
  }

  /**
   * Returns the position in a catalogue of the type that a field names.
   *
   * @param moreKeys those that the surrounding part reads
   */
  static int indexOf(Field field, List<Template> catalogue, List<String> moreKeys) {
    Section section = field.section(catalogue.get(0).snippet);
    List<String> types = catalogue.stream().map(Template::type).toList();
    if (!section.has("type")) {
      // A misspelt "type" is better reported as that.
      Keys.allowOnly(
          section,
          Stream.concat(
                  Stream.concat(Stream.of("type", "weight", "dimension"), moreKeys.stream()),
                  catalogue.stream().flatMap(entry -> entry.keys().stream()))
              .distinct()
              .toList());
      throw section
          .place()
          .fault(
              "The key \"type\" is missing from "
                  + section.name()
                  + ". Choose from "
                  + Words.list(types)
                  + ".");
    }
    return types.indexOf(section.get("type").choice(types));
  }

  /**
   * Returns a field as a section under this type's name, after refusing keys that it does not take.
   */
  Section check(Field field, String noun, List<String> moreKeys) {
    Section named = field.section(snippet).called("the " + type + " " + noun, snippet);
    Keys.allowOnly(
        named, Stream.of(List.of("type"), keys, moreKeys).flatMap(List::stream).toList());
    return named;
  }
}
