package org.inexp.run;

import java.util.Objects;

/** Facts about this build. */
public final class BuildInfo {
  private BuildInfo() {}

  /** Returns the version in the jar's manifest. */
  public static String version() {
    return Objects.requireNonNullElse(
        BuildInfo.class.getPackage().getImplementationVersion(), "development");
  }
}
