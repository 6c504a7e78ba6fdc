package org.inexp.core.internal.linalg;

/** The kernels that dense matrices use: the plain ones, unless the application offers others. */
public final class KernelChoice {
  /** Is told of each piece of work, and chooses the kernels for it. Any thread may ask. */
  public interface Chooser {
    /** Hears that a dense matrix of this size is on its way. */
    default void expect(int rows, int columns) {}

    /** Chooses for a pass over so many entries of a matrix. */
    default Kernels forPass(long entries) {
      return Kernels.PLAIN;
    }

    /** Chooses for a product of matrices that takes so many operations. */
    default Kernels forProduct(long flops) {
      return Kernels.PLAIN;
    }
  }

  private static volatile Chooser chooser = new Chooser() {};

  private KernelChoice() {}

  public static void delegateTo(Chooser value) {
    chooser = value;
  }

  public static void expect(int rows, int columns) {
    chooser.expect(rows, columns);
  }

  public static Kernels forPass(long entries) {
    return chooser.forPass(entries);
  }

  public static Kernels forProduct(long flops) {
    return chooser.forProduct(flops);
  }
}
