package org.inexp.run;

import java.util.Objects;

/** Facts about this build. */
public final class Product {
  private Product() {}

  /** Returns the version in the jar's manifest. */
  public static String version() {
    return Objects.requireNonNullElse(
        Product.class.getPackage().getImplementationVersion(), "development");
  }
}
