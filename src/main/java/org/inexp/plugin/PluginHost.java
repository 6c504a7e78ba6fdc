package org.inexp.plugin;

import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import org.inexp.core.Control;
import org.inexp.core.ConvexSet;
import org.inexp.core.internal.repeat.Subresult;

/**
 * What a plugin needs from the rest of the application. Paths arrive absolute and already checked
 * against the sandbox. Every method reports bad input as a {@link org.inexp.core.ProblemException}.
 */
public interface PluginHost {
  /** Returns the decoded text of a data file. */
  String readText(Path file);

  /** Returns the decoded text of a module that the plugin imports. */
  default String readModule(Path file) {
    return readText(file);
  }

  /** Returns the rows of a matrix file. */
  double[][] readMatrix(Path file);

  /**
   * Builds a set that is described as in a problem file.
   *
   * @param description a tree of Map, List, Double (perhaps infinite), String and Boolean
   * @param dimension the number of variables, if anything else fixes it
   * @param files turns each file name of the description into a path, or refuses it
   */
  ConvexSet buildSet(
      Map<String, Object> description, OptionalInt dimension, Function<String, Path> files);

  /**
   * Solves a problem that is described as in a problem file.
   *
   * @param problem a tree as for {@link #buildSet}, which may also hold double[] and null
   */
  Subresult solve(Object problem, Function<String, Path> files, Control control);

  /** Takes one line that the plugin logged. */
  void log(String line);

  /** Takes a remark of ours about the plugin. */
  default void notice(String text) {
    log(text);
  }
}
