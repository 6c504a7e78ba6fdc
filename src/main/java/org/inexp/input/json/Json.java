package org.inexp.input.json;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.inexp.core.internal.Numeral;
import org.inexp.input.text.Place;
import org.inexp.input.text.Words;
import org.jspecify.annotations.Nullable;

/** A value in a problem file. */
public sealed interface Json {
  Place place();

  /** Says what this is, to follow "is" in a message. */
  String describe();

  /** An object, with its members in the order written. */
  record Members(Place place, Map<String, Member> byKey) implements Json {
    @Override
    public String describe() {
      return "an object";
    }
  }

  /** A value of an object, with the place of its key. */
  record Member(Place keyPlace, Json value) {}

  /** A list that is empty or holds something other than numbers. */
  record Items(Place place, List<Json> items) implements Json {
    @Override
    public String describe() {
      return items.isEmpty() ? "an empty list" : "a list";
    }
  }

  /** A list of numbers, kept compact because it may be a row of a large matrix. */
  record Numbers(Place place, double[] values) implements Json {
    @Override
    public String describe() {
      return "a list of numbers";
    }
  }

  /** A number, and how it was written. */
  record Numeral(Place place, double value, String text) implements Json {
    static Numeral of(Place place, double value) {
      return new Numeral(place, value, Words.number(value));
    }

    @Override
    public String describe() {
      return text;
    }
  }

  /** A string. */
  record Text(Place place, String value) implements Json {
    @Override
    public String describe() {
      return "the text " + Words.quote(value);
    }
  }

  /** True or false. */
  record Flag(Place place, boolean value) implements Json {
    @Override
    public String describe() {
      return Boolean.toString(value);
    }
  }

  /** The literal null. */
  record Null(Place place) implements Json {
    @Override
    public String describe() {
      return "null";
    }
  }

  /** Returns the items of a list of either kind, or null if this is no list. */
  default @Nullable List<Json> asList() {
    if (this instanceof Numbers numbers) {
      return Arrays.stream(numbers.values()).<Json>mapToObj(v -> Numeral.of(place(), v)).toList();
    }
    return this instanceof Items list ? list.items() : null;
  }

  /** Converts a tree of maps, lists, numbers, strings and booleans, as a plugin hands it over. */
  static Json of(@Nullable Object value) {
    Place place = Place.UNKNOWN;
    if (value instanceof Map<?, ?> map) {
      Map<String, Member> members = new LinkedHashMap<>();
      map.forEach((key, item) -> members.put(String.valueOf(key), new Member(place, of(item))));
      return new Members(place, members);
    }
    if (value instanceof double[] numbers && numbers.length > 0) {
      return new Numbers(place, numbers);
    }
    if (value instanceof List<?> list) {
      if (!list.isEmpty() && list.stream().allMatch(Number.class::isInstance)) {
        return new Numbers(
            place, list.stream().mapToDouble(item -> ((Number) item).doubleValue()).toArray());
      }
      List<Json> items = new ArrayList<>();
      list.forEach(item -> items.add(of(item)));
      return new Items(place, items);
    }
    if (value instanceof Number number) {
      return Numeral.of(place, number.doubleValue());
    }
    if (value instanceof Boolean flag) {
      return new Flag(place, flag);
    }
    return value == null ? new Null(place) : new Text(place, value.toString());
  }
}
