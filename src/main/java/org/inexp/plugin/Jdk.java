package org.inexp.plugin;

import java.lang.module.ModuleFinder;
import java.util.Map;
import org.inexp.core.ProblemException;

/** What a JDK can do for plugins, and what to tell a user whose JDK falls short. */
public final class Jdk {
  /** For each Java release that compiles JavaScript, the first update known to do so. */
  private static final Map<Integer, Integer> FIRST_UPDATE = Map.of(17, 8, 21, 0, 25, 3);

  private static final String TRUFFLE = "org.graalvm.truffle";

  private Jdk() {}

  /** Says that JavaScript is interpreted on this JDK, and what would compile it. */
  public static String interpretedNotice() {
    return interpretedNotice(Runtime.version());
  }

  static String interpretedNotice(Runtime.Version version) {
    return "JavaScript is interpreted on Java %s, which is far slower. To compile it, %s."
        .formatted(name(version.feature(), version.update()), remedy(version));
  }

  private static String remedy(Runtime.Version version) {
    if (canCompile(version)) {
      return "start the inexp launcher on a JDK that has JVMCI, as OpenJDK's HotSpot builds do";
    }
    Integer update = FIRST_UPDATE.get(version.feature());
    return update == null
        ? "use the latest update of JDK 17, 21 or 25"
        : "update to JDK %s or a later update of %s"
            .formatted(name(version.feature(), update), version.feature());
  }

  static boolean canCompile(Runtime.Version version) {
    return version.update() >= FIRST_UPDATE.getOrDefault(version.feature(), Integer.MAX_VALUE);
  }

  private static String name(int feature, int update) {
    return feature + ".0." + update;
  }

  /** An old GraalVM has a JavaScript runtime of its own, which hides the one that is shipped. */
  static boolean runsPlugins() {
    return ModuleLayer.boot().findModule(TRUFFLE).isEmpty()
        || ModuleFinder.ofSystem().find(TRUFFLE).isEmpty();
  }

  static void requireRunsPlugins() {
    if (!runsPlugins()) {
      throw new ProblemException(
          "Plugins cannot run on the Java in "
              + System.getProperty("java.home")
              + ", an old GraalVM whose own runtime hides ours. Set JAVA_HOME to an OpenJDK, 17 or later.");
    }
  }
}
