package org.inexp.input.json;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.inexp.input.text.Place;

/**
 * An object of a problem file.
 *
 * @param name what messages call it, such as {@code the ball set}
 * @param example a sound object of its kind, for messages
 */
public record Section(String name, String example, Json.Members members) {
  public Place place() {
    return members.place();
  }

  /** Returns this section once more is known of its kind. */
  public Section called(String newName, String newExample) {
    return new Section(newName, newExample, members);
  }

  /** Returns the keys in the order written. */
  public Set<String> keys() {
    return members.byKey().keySet();
  }

  /** Returns where a key stands. */
  public Place placeOf(String key) {
    Json.Member member = members.byKey().get(key);
    return member == null ? place() : member.keyPlace();
  }

  /** Returns a key's value; null counts as absent. */
  public Optional<Field> find(String key) {
    Json.Member member = members.byKey().get(key);
    return member == null || member.value() instanceof Json.Null
        ? Optional.empty()
        : Optional.of(new Field(key, member.value()));
  }

  /** Returns the value of a key that must be there. */
  public Field get(String key) {
    Optional<Field> field = find(key);
    if (field.isEmpty()) {
      throw place()
          .fault("The key \"%s\" is missing from %s. An example: %s".formatted(key, name, example));
    }
    return field.get();
  }

  public boolean has(String key) {
    return find(key).isPresent();
  }

  /** Reads a flag that is false unless given. */
  public boolean flag(String key) {
    return has(key) && get(key).flag();
  }

  /** Returns all values, each named by its key. */
  public List<Field> fields() {
    return keys().stream().filter(this::has).map(this::get).toList();
  }
}
