package org.inexp.input.part;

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
    if (list.json() instanceof Json.Numbers numbers && areFinite(numbers.values())) {
      return numbers.values();
    }
    return items(list, "entry").stream().mapToDouble(Field::number).toArray();
  }

  private static boolean areFinite(double[] values) {
    for (double value : values) {
      if (!Double.isFinite(value)) {
        return false;
      }
    }
    return true;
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
    Limits.requireRoomFor((long) rows.size() * columns);
    double[] entries = new double[rows.size() * columns];
    int filled = 0;
    for (Field row : rows) {
      double[] values = numbers(row);
      int length = values.length;
      if (length != columns) {
        throw row.place()
            .fault(
                "%s has %s, but row 1 has %s. All rows must be equally long."
                    .formatted(row.name(), Words.count(length, "entry"), columns));
      }
      System.arraycopy(values, 0, entries, filled, columns);
      filled += columns;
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
