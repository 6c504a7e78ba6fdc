package org.inexp.core.internal.warm;

import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.inexp.core.internal.linalg.CompactVector;
import org.inexp.core.internal.model.Minorant;
import org.inexp.core.internal.model.Primal;
import org.jspecify.annotations.Nullable;

/**
 * What a solve has learnt, as for the minimisation that its phases saw.
 *
 * @param factor what turns its values into the user's
 * @param value the best value, at its safe end
 * @param error that value's error
 * @param calls the values of f that they have been held against
 * @param conditions the numbers of rows and of curved constraints, which prices and cuts refer to
 * @param vertices answers of the LO oracle, the latest last
 * @param start the user's start, which a mixture may need beside those; or empty
 */
public record Lessons(
    double factor,
    double value,
    double error,
    long calls,
    Origin origin,
    List<Integer> conditions,
    @Nullable Proof proof,
    @Nullable Cuts cuts,
    @Nullable Steps steps,
    List<CompactVector> vertices,
    double[] start) {
  static final Lessons NONE =
      new Lessons(
          Double.NaN,
          Double.NaN,
          0,
          0,
          new Origin(1, 0),
          List.of(),
          null,
          null,
          null,
          List.of(),
          new double[0]);

  /** So many bytes of cuts are kept, and as many of vertices are stored. */
  public static final long MOST_BYTES = 8 << 20;

  /** The size of the first solve's start and f there, which tell how far the points have run. */
  public record Origin(double norm, double value) {}

  /**
   * The best certificate, less what bounding it again will find.
   *
   * @param valueAtAnchor f at the minorant's anchor; NaN if the LO oracle gave the bound
   */
  public record Proof(
      Minorant minorant, Map<Integer, Double> prices, double valueAtAnchor, double bound) {}

  /**
   * The bundle.
   *
   * @param grouping the outline of the groups of terms
   * @param decrease what a step along a typical slope predicts, which gives t in any metric
   * @param streak the proximity control's run of serious or null steps
   */
  public record Cuts(
      double[] anchor,
      List<Integer> grouping,
      double decrease,
      int streak,
      List<KeptCut> ofObjective,
      List<KeptCut> ofConstraints) {
    public Cuts withoutConstraints() {
      return new Cuts(anchor, grouping, decrease, streak, ofObjective, List.of());
    }
  }

  /**
   * A cut, by its value at the bundle's anchor.
   *
   * @param owner its group of terms, or its curved constraint
   */
  public record KeptCut(
      int owner, CompactVector slope, double value, double magnitude, Primal primal) {
    public Minorant from(double[] anchor) {
      return new Minorant(anchor, value, slope.dense(), magnitude, primal);
    }

    public long bytes() {
      return slope.bytes() + primal.bytes();
    }
  }

  /**
   * Where the subgradient method has got to.
   *
   * @param rule the options that gave the rule its first state
   * @param count the paper's k
   * @param state the rule's own numbers
   */
  public record Steps(String rule, int count, List<Double> state, List<Stretch> stretches) {}

  /** The mean of the cuts of some steps, and the sum of their step sizes. */
  public record Stretch(Minorant mean, double weight) {}

  /** Returns as many of the first ones as fit into {@link #MOST_BYTES}. */
  public static <T> List<T> fitting(List<T> all, ToLongFunction<T> bytes) {
    int count = 0;
    for (long used = 0; count < all.size(); count++) {
      used += bytes.applyAsLong(all.get(count));
      if (used > MOST_BYTES) {
        break;
      }
    }
    return List.copyOf(all.subList(0, count));
  }

  Lessons withVertices(List<CompactVector> fewer) {
    return new Lessons(
        factor, value, error, calls, origin, conditions, proof, cuts, steps, fewer, start);
  }
}
