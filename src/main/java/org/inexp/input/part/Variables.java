package org.inexp.input.part;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.inexp.core.Constraint;
import org.inexp.input.data.MpsProgram;
import org.inexp.input.text.Limits;
import org.inexp.input.text.Place;
import org.inexp.input.text.Words;
import org.jspecify.annotations.Nullable;

/** What the parts of a problem say about its variables. All who speak must agree. */
public final class Variables {
  private int count;
  private String reason = "";
  private List<String> labels = List.of();
  private @Nullable Shape shape;
  private @Nullable MpsProgram program;
  private @Nullable IntFunction<List<Constraint>> constraints;

  /**
   * Records the number of variables.
   *
   * @param why a clause such as "A has 3 columns"
   */
  public void fix(long number, String why, Place place) {
    if (number < 1 || number > Limits.DIMENSION) {
      throw place.fault(
          "A problem must have from 1 to %s variables, but %s."
              .formatted(Limits.grouped(Limits.DIMENSION), why));
    }
    if (count == 0) {
      count = (int) number;
      reason = place.line() > 0 ? why + " (line " + place.line() + ")" : why;
    } else if (count != number) {
      throw place.fault(
          "The number of variables is in doubt: %s, but %s. They must agree."
              .formatted(why, reason));
    }
  }

  /** Records that the variables form a matrix. */
  public void fix(Shape matrix, Place place) {
    long entries = (long) matrix.rows() * matrix.columns();
    fix(
        entries,
        "a %s by %s matrix has %s entries".formatted(matrix.rows(), matrix.columns(), entries),
        place);
    shape = matrix;
  }

  /** Records a linear program. The set's is read first, and stays if a constraint has another. */
  public void fix(MpsProgram source, Place place) {
    int columns = source.columnNames().size();
    fix(columns, "the MPS file has " + Words.count(columns, "column"), place);
    label(source.columnNames(), place);
    if (program == null) {
      program = source;
    }
  }

  /** Records the side constraints that a plugin's set brings, given the number of variables. */
  public void constrain(IntFunction<List<Constraint>> builder) {
    constraints = builder;
  }

  /** Records names, if there are any. Two files that shuffle the same names are a mistake. */
  public void label(List<String> names, Place place) {
    if (labels.isEmpty()) {
      labels = List.copyOf(names);
      return;
    }
    List<String> known = labels.stream().map(Words::fold).toList();
    List<String> given = names.stream().map(Words::fold).toList();
    if (!known.equals(given) && new HashSet<>(known).equals(new HashSet<>(given))) {
      throw place.fault(
          "These columns are in the order %s, but another file has %s. Put both in one order."
              .formatted(Words.list(names), Words.list(labels)));
    }
  }

  public OptionalInt known() {
    return count == 0 ? OptionalInt.empty() : OptionalInt.of(count);
  }

  /** Returns the number of variables, once every part has spoken. */
  public int count(Place place) {
    if (count == 0) {
      throw place.fault("Nothing here says how many variables there are. Add \"dimension\".");
    }
    return count;
  }

  public List<String> labels() {
    return labels;
  }

  public Optional<Shape> shape() {
    return Optional.ofNullable(shape);
  }

  public Optional<IntFunction<List<Constraint>>> constraints() {
    return Optional.ofNullable(constraints);
  }

  public Optional<MpsProgram> program() {
    return Optional.ofNullable(program);
  }
}
