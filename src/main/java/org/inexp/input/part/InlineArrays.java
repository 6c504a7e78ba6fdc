package org.inexp.input.part;

import java.util.Arrays;
import java.util.List;
import org.inexp.input.data.Matrix;
import org.inexp.input.json.Field;
import org.inexp.input.json.Json;
import org.inexp.input.text.Limits;
import org.inexp.input.text.Words;

/** Reads the vectors and matrices that are written out in a problem file. */
public final class InlineArrays {
  private InlineArrays() {}

  /** Reads a list of finite numbers. */
  static double[] numbers(Field list) {
    if (list.json() instanceof Json.Numbers numbers
        && Arrays.stream(numbers.values()).allMatch(Double::isFinite)) {
      return numbers.values();
    }
    return items(list, "entry").stream().mapToDouble(Field::number).toArray();
  }

  /** Reads a list of bounds, in which null stands for {@code unbounded}. */
  static double[] bounds(Field list, double unbounded) {
    if (list.json() instanceof Json.Numbers numbers) {
      return numbers.values();
    }
    return items(list, "entry").stream()
        .mapToDouble(item -> item.json() instanceof Json.Null ? unbounded : item.numberOrInfinity())
        .toArray();
  }

  static boolean isListOfRows(Field field) {
    return field.json() instanceof Json.Items list
        && !list.items().isEmpty()
        && (list.items().get(0) instanceof Json.Numbers
            || list.items().get(0) instanceof Json.Items);
  }

  static Matrix matrix(Field field) {
    if (!isListOfRows(field)) {
      throw field.mustBe("a list of rows, such as [[1, 2], [3, 4]], or a file name");
    }
    List<Field> rows = items(field, "row");
    int columns = numbers(rows.get(0)).length;
    for (Field row : rows) {
      int length = numbers(row).length;
      if (length != columns) {
        throw row.place()
            .fault(
                "%s has %s, but row 1 has %s. All rows must be equally long."
                    .formatted(row.name(), Words.count(length, "entry"), columns));
      }
    }
    Limits.requireRoomFor((long) rows.size() * columns);
    double[] entries = new double[rows.size() * columns];
    for (int i = 0; i < rows.size(); i++) {
      System.arraycopy(numbers(rows.get(i)), 0, entries, i * columns, columns);
    }
    return Matrix.dense(rows.size(), columns, entries);
  }

  /** Reads a list that must not be empty. */
  public static List<Field> items(Field list, String noun) {
    List<Field> items = list.items(noun);
    if (items.isEmpty()) {
      throw list.mustBe("a list with at least one " + noun);
    }
    return items;
  }
}
