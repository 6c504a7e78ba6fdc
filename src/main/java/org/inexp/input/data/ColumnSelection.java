package org.inexp.input.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.inexp.input.text.Place;

/**
 * How a table becomes A and b.
 *
 * @param target the column that becomes b
 * @param intercept whether A gets a last column of ones
 * @param classes whether b holds two labels, which become −1 and +1
 * @param header whether there is a row of names, if the user said so
 * @param decimalMark the point or the comma, if the user said which
 */
public record ColumnSelection(
    Optional<Column> target,
    List<Column> ignore,
    boolean intercept,
    boolean classes,
    Optional<Boolean> header,
    Optional<Character> decimalMark) {

  /** Every column goes into A. */
  static final ColumnSelection ALL =
      new ColumnSelection(
          Optional.empty(), List.of(), false, false, Optional.empty(), Optional.empty());

  /**
   * A column as the user named it.
   *
   * @param number from 1; 0 if it is given by name
   */
  public record Column(String name, int number, Place place) {}

  /** Returns the names that the header is expected to hold. */
  List<String> names() {
    List<Column> columns = new ArrayList<>(ignore);
    target.ifPresent(columns::add);
    return columns.stream().filter(column -> column.number() == 0).map(Column::name).toList();
  }
}
