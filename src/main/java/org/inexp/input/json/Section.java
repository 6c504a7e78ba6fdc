package org.inexp.input.json;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.inexp.input.text.Place;
import org.inexp.input.text.Words;

/**
 * An object of a problem file.
 *
 * @param name what messages call it, such as {@code the ball set}
 */
public record Section(String name, Json.Members members) {
  public Place place() {
    return members.place();
  }

  /** Returns this section under another name. */
  public Section called(String newName) {
    return new Section(newName, members);
  }

  /** Refuses any key but these. */
  public void allowOnly(Collection<String> keys) {
    members
        .byKey()
        .forEach(
            (key, member) -> {
              if (!keys.contains(key)) {
                throw member
                    .keyPlace()
                    .fault(
                        "Unknown key %s in %s.%s"
                            .formatted(Words.quote(key), name, Words.advice(key, keys)));
              }
            });
  }

  /** Returns a key's value; null counts as absent. */
  public Optional<Field> find(String key) {
    return Optional.ofNullable(members.byKey().get(key))
        .map(Json.Member::value)
        .filter(value -> !(value instanceof Json.Null))
        .map(value -> new Field(key, value));
  }

  /** Returns the value of a key that must be there. */
  public Field get(String key) {
    return find(key)
        .orElseThrow(() -> place().fault("The key \"" + key + "\" is missing from " + name + "."));
  }

  public boolean has(String key) {
    return find(key).isPresent();
  }

  /** Reads a flag that is false unless given. */
  public boolean flag(String key) {
    return find(key).map(Field::flag).orElse(false);
  }

  /** Returns all values, each named by its key. */
  public List<Field> fields() {
    return members.byKey().keySet().stream().flatMap(key -> find(key).stream()).toList();
  }
}
