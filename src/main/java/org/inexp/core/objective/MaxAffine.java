package org.inexp.core.objective;

import org.inexp.core.Evaluation;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.linalg.Scratch;

/** maxᵢ (Ax + b)ᵢ. */
final class MaxAffine extends ExactObjective {
  private final DataMatrix a;
  private final double[] b;
  private final Scratch products;

  MaxAffine(DataMatrix a, double[] b) {
    super(a.columns());
    this.a = a;
    this.b = b;
    products = new Scratch(b.length);
  }

  @Override
  Evaluation at(double[] x) {
    double[] product = products.borrow();
    a.times(x, product);
    int top = 0;
    double value = product[0] + b[0];
    for (int i = 1; i < b.length; i++) {
      if (product[i] + b[i] > value) {
        top = i;
        value = product[i] + b[i];
      }
    }
    products.giveBack(product);
    return exact(value, a.row(top));
  }
}
