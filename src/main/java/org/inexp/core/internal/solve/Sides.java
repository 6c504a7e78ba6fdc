package org.inexp.core.internal.solve;

import java.util.Optional;

public interface Sides extends org.inexp.core.internal.model.StructuredSet {
  double[] lower();

  double[] upper();

  @Override
  default Optional<org.inexp.core.internal.model.StructuredSet.Sides> sides() {
    return Optional.of(new org.inexp.core.internal.model.StructuredSet.Sides(lower(), upper()));
  }
}
