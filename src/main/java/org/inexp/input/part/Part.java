package org.inexp.input.part;

import java.util.Optional;
import org.inexp.input.data.DataFiles;
import org.inexp.input.data.Matrix;
import org.inexp.input.json.Field;
import org.inexp.input.json.Json;
import org.inexp.input.json.Section;
import org.inexp.input.text.Limits;
import org.inexp.input.text.Place;
import org.inexp.input.text.Words;
import org.inexp.plugin.Plugin;

/**
 * One object of a problem file, such as a set, with the means to read its vectors and matrices.
 * Reading one that has an entry for each variable tells {@link Variables} their number.
 */
public record Part(Section section, Variables variables, Context context) {
  public double number(String key) {
    return section.get(key).number();
  }

  /** Reads the p of a p-norm. */
  public double order() {
    return section.get("p").numberOrInfinity();
  }

  /** Reads {@code dimension}, if it is there. */
  public void readDimension() {
    section
        .find("dimension")
        .ifPresent(
            field -> {
              int n = field.count(Limits.DIMENSION);
              variables.fix(n, "dimension is " + n, field.place());
            });
  }

  public Matrix matrix(Field field) {
    return field.json() instanceof Json.Text
        ? DataFiles.matrix(context.dataFile(field))
        : InlineArrays.matrix(field);
  }

  /** Reads a matrix that has a column for each variable. */
  public Matrix coefficients(String key) {
    Field field = section.get(key);
    return spanning(matrix(field), key, field.place());
  }

  /** Reads a matrix that has a row and a column for each variable. */
  public Matrix square(String key) {
    Matrix matrix = coefficients(key);
    if (matrix.rows() != matrix.columns()) {
      throw section
          .get(key)
          .place()
          .fault(
              "%s is a %s by %s matrix, but it must be square."
                  .formatted(key, matrix.rows(), matrix.columns()));
    }
    return matrix;
  }

  /** Loads the plugin that this part names, and records what it says of the variables. */
  public Plugin plugin() {
    Plugin plugin = context.plugin(section);
    plugin
        .dimension()
        .ifPresent(n -> variables.fix(n, "the plugin's dimension is " + n, section.place()));
    plugin
        .labels()
        .ifPresent(
            labels -> {
              variables.fix(
                  labels.size(),
                  "the plugin has " + Words.count(labels.size(), "label"),
                  section.place());
              variables.label(labels, section.place());
            });
    return plugin;
  }

  /** Records that a matrix has a column for each variable. */
  Matrix spanning(Matrix matrix, String name, Place place) {
    variables.fix(
        matrix.columns(), name + " has " + Words.count(matrix.columns(), "column"), place);
    variables.label(matrix.columnNames(), place);
    return matrix;
  }

  /** Reads a vector that has an entry for each variable. */
  public Optional<Vector> point(String key) {
    return section.find(key).map(field -> point(field, Optional.empty()));
  }

  public Vector requiredPoint(String key) {
    return point(section.get(key), Optional.empty());
  }

  /** Reads a bound for each variable, which may be infinite and is so by default. */
  public Vector bound(String key, double unbounded) {
    return section
        .find(key)
        .map(field -> point(field, Optional.of(unbounded)))
        .orElse(Vector.constant(unbounded));
  }

  private Vector point(Field field, Optional<Double> unbounded) {
    if (isConstant(field)) {
      return Vector.constant(unbounded.isPresent() ? field.numberOrInfinity() : field.number());
    }
    Matrix array = array(field, unbounded);
    boolean shaped =
        variables.shape().equals(Optional.of(new Shape(array.rows(), array.columns())));
    double[] entries = shaped ? array.toDense().data : flat(array, field);
    variables.fix(
        entries.length,
        field.name() + " has " + Words.count(entries.length, "entry"),
        field.place());
    if (array.rows() == 1 && entries.length > 1) {
      variables.label(array.columnNames(), field.place());
    }
    return Vector.of(entries);
  }

  /** Reads a vector that has an entry for each row of a matrix. */
  public double[] rightSide(Field field, Matrix matrix, String matrixName) {
    if (isConstant(field)) {
      return Vector.constant(field.number()).ofLength(matrix.rows());
    }
    double[] entries = flat(array(field, Optional.empty()), field);
    requireOnePerRow(field, entries.length, matrix, matrixName);
    return entries;
  }

  static void requireOnePerRow(Field field, int length, Matrix matrix, String matrixName) {
    if (length != matrix.rows()) {
      throw field
          .place()
          .fault(
              "%s has %s, but %s has %s. It needs one entry for each row."
                  .formatted(
                      field.name(),
                      Words.count(length, "entry"),
                      matrixName,
                      Words.count(matrix.rows(), "row")));
    }
  }

  /** A number in quotes counts too, so that it is refused as such and not sought as a file. */
  private static boolean isConstant(Field field) {
    return field.json() instanceof Json.Numeral || field.isInfinity() || field.isQuotedNumber();
  }

  private Matrix array(Field field, Optional<Double> unbounded) {
    if (field.json() instanceof Json.Text) {
      return DataFiles.vector(context.dataFile(field), unbounded.isPresent());
    }
    if (InlineArrays.isListOfRows(field)) {
      return InlineArrays.matrix(field);
    }
    if (!(field.json() instanceof Json.Numbers || field.json() instanceof Json.Items)) {
      throw field.mustBe("a list of numbers, one number, or a file name");
    }
    double[] entries =
        unbounded.isPresent()
            ? InlineArrays.bounds(field, unbounded.get())
            : InlineArrays.numbers(field);
    return Matrix.dense(1, entries.length, entries);
  }

  private static double[] flat(Matrix array, Field field) {
    if (array.rows() > 1 && array.columns() > 1) {
      throw field
          .place()
          .fault(
              "%s is a %s by %s matrix, but it must be one row or one column."
                  .formatted(field.name(), array.rows(), array.columns()));
    }
    return array.toDense().data;
  }
}
