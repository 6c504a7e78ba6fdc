package org.inexp.report.text;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import org.inexp.core.WeightedVertex;

/** A mixture and its vertices in words. */
public final class MixtureText {
  private static final int LONGEST_NAME = 60;

  private MixtureText() {}

  /** Returns a sentence that says what the mixture is. */
  public static String brief(List<WeightedVertex> mixture) {
    return mixture.size() == 1
        ? "The best point is one vertex: an answer of the LO oracle, or the start."
        : "The best point is the weighted mean of "
            + Numbers.count(mixture.size())
            + " vertices. Each is an answer of the LO oracle, or the start.";
  }

  /**
   * Lists a vertex's nonzero variables, in about so many characters. A path or a tree, whose values
   * are all 1, needs only their names.
   */
  public static String vertex(WeightedVertex vertex, IntFunction<String> names, int room) {
    int count = vertex.indices().length;
    boolean ones = Arrays.stream(vertex.values()).allMatch(value -> value == 1);
    StringJoiner text = new StringJoiner(", ").setEmptyValue("all zero");
    for (int k = 0; k < count; k++) {
      if (text.length() > room) {
        return text + " and " + Numbers.count(count - k) + " more";
      }
      String name = SafeText.shortened(names.apply(vertex.indices()[k]), LONGEST_NAME);
      text.add(ones ? name : name + " = " + Numbers.rounded(vertex.values()[k], 6));
    }
    return text.toString();
  }
}
