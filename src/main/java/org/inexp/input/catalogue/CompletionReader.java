package org.inexp.input.catalogue;

import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.inexp.core.Objective;
import org.inexp.core.objective.Objectives;
import org.inexp.input.data.DataFiles;
import org.inexp.input.data.Matrix;
import org.inexp.input.json.Field;
import org.inexp.input.json.Json;
import org.inexp.input.part.Part;
import org.inexp.input.part.Shape;
import org.inexp.input.text.Words;

/** Reads the observed entries of a matrix, from rows (i, j, value) or a Matrix Market file. */
final class CompletionReader {
  private final IntStream.Builder rows = IntStream.builder();
  private final IntStream.Builder columns = IntStream.builder();
  private final DoubleStream.Builder values = DoubleStream.builder();

  private CompletionReader() {}

  static IntFunction<Objective> read(Part part) {
    Field field = part.section().get("entries");
    Matrix matrix = part.matrix(field);
    boolean placed =
        field.json() instanceof Json.Text
            && DataFiles.isMatrixMarket(part.context().dataFile(field));
    if (placed && part.variables().shape().isEmpty()) {
      part.variables().fix(new Shape(matrix.rows(), matrix.columns()), field.place());
    }
    Shape shape =
        part.variables()
            .shape()
            .orElseThrow(
                () ->
                    field
                        .place()
                        .fault(
                            "completion takes the matrix's shape from the set, so the set must be"
                                + " a nuclear-ball, a spectraplex or birkhoff."));
    CompletionReader entries = new CompletionReader();
    if (placed) {
      entries.addPlaced(matrix, shape, field);
    } else {
      entries.addListed(matrix, shape, field);
    }
    return n ->
        Objectives.completion(
            shape.rows(),
            shape.columns(),
            entries.rows.build().toArray(),
            entries.columns.build().toArray(),
            entries.values.build().toArray());
  }

  private void addPlaced(Matrix matrix, Shape shape, Field field) {
    if (matrix.rows() > shape.rows() || matrix.columns() > shape.columns()) {
      throw field
          .place()
          .fault(
              "The file holds a %s by %s matrix, but the set's matrices are %s by %s."
                  .formatted(matrix.rows(), matrix.columns(), shape.rows(), shape.columns()));
    }
    matrix.forEachStored(this::add);
  }

  private void addListed(Matrix matrix, Shape shape, Field field) {
    if (matrix.columns() != 3) {
      throw field
          .place()
          .fault(
              "Each row of entries must be i, j, value, but it has "
                  + matrix.columns()
                  + " items.");
    }
    DMatrixRMaj list = matrix.toDense();
    for (int k = 0; k < list.numRows; k++) {
      for (int side = 0; side < 2; side++) {
        double index = list.get(k, side);
        int most = side == 0 ? shape.rows() : shape.columns();
        if (index < 1 || index > most || index != Math.rint(index)) {
          throw field
              .place()
              .fault(
                  "In row %s of entries, %s is %s, but it must be a whole number from 1 to %s."
                      .formatted(k + 1, side == 0 ? "i" : "j", Words.number(index), most));
        }
      }
      add((int) list.get(k, 0) - 1, (int) list.get(k, 1) - 1, list.get(k, 2));
    }
  }

  private void add(int row, int column, double value) {
    rows.add(row);
    columns.add(column);
    values.add(value);
  }
}
