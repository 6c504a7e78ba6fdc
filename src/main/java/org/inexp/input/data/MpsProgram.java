package org.inexp.input.data;

import java.util.List;
import org.ejml.data.DMatrixSparseCSC;
import org.inexp.core.Sense;

/**
 * The content of an MPS file: cᵀx + constant over rowLower ≤ Ax ≤ rowUpper and lower ≤ x ≤ upper.
 *
 * @param hasObjective whether the file has an objective row; c is zero otherwise
 */
public record MpsProgram(
    List<String> columnNames,
    List<String> rowNames,
    DMatrixSparseCSC a,
    double[] rowLower,
    double[] rowUpper,
    double[] lower,
    double[] upper,
    boolean hasObjective,
    double[] c,
    double constant,
    Sense sense) {

  /** Reads an MPS file in free or fixed format. */
  public static MpsProgram read(DataFile file) {
    return MpsReader.read(file);
  }
}
