package org.inexp.plugin;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads a problem that {@code solve.js} has written, as a tree. Each value is a tag and a number,
 * which for all but a single number or flag is the length of what follows. Texts follow each other
 * in one string.
 */
final class DescriptionReader {
  private enum Tag {
    NUMBER,
    NUMBERS,
    LIST,
    OBJECT,
    TEXT,
    FLAG,
    NULL
  }

  private static final List<Tag> TAGS = List.of(Tag.values());

  private final DoubleBuffer numbers;
  private final String texts;
  private int textPosition;

  DescriptionReader(DoubleBuffer numbers, String texts) {
    this.numbers = numbers;
    this.texts = texts;
  }

  @Nullable Object next() {
    Tag tag = TAGS.get((int) numbers.get());
    double number = numbers.get();
    int length = (int) number;
    return switch (tag) {
      case NUMBER -> number;
      case NUMBERS -> vector(length);
      case LIST -> list(length);
      case OBJECT -> object(length);
      case TEXT -> text(length);
      case FLAG -> number != 0;
      case NULL -> null;
    };
  }

  private double[] vector(int length) {
    double[] vector = new double[length];
    numbers.get(vector);
    return vector;
  }

  private List<@Nullable Object> list(int length) {
    List<@Nullable Object> items = new ArrayList<>();
    for (int i = 0; i < length; i++) {
      items.add(next());
    }
    return items;
  }

  private Map<String, @Nullable Object> object(int length) {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    for (int i = 0; i < length; i++) {
      members.put(String.valueOf(next()), next());
    }
    return members;
  }

  private String text(int length) {
    textPosition += length;
    return texts.substring(textPosition - length, textPosition);
  }
}
