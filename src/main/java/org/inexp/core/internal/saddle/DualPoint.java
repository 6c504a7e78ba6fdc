package org.inexp.core.internal.saddle;

import org.inexp.core.internal.linalg.CompensatedSums;

/**
 * What a method proposes for a proof. Both parts have twice the digits, so that a slope can cancel.
 *
 * @param tangent the point at which the quadratic terms are replaced by their tangents
 * @param weights one for each piece
 */
public record DualPoint(CompensatedSums tangent, CompensatedSums weights) {
  public static DualPoint of(double[] tangent, double[] weights) {
    return new DualPoint(CompensatedSums.of(tangent), CompensatedSums.of(weights));
  }
}
