package org.inexp.core.internal.warm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.inexp.core.Problem;
import org.inexp.core.WarmStart;
import org.inexp.core.WeightedVertex;
import org.inexp.core.internal.Lazy;
import org.inexp.core.internal.linalg.CompactVector;
import org.inexp.core.internal.qp.HullQp;
import org.jspecify.annotations.Nullable;

/** A best point, the lessons of its solve, and the problem that they are true of. Immutable. */
public final class Learnt implements WarmStart {
  private final double[] point;
  private final Lessons lessons;
  private final @Nullable Problem ofObjective;
  private final @Nullable Problem ofRegion;
  private final Lazy<List<HullQp.Share>> shares = new Lazy<>(this::findShares);

  private Learnt(
      double[] point, Lessons lessons, @Nullable Problem ofObjective, @Nullable Problem ofRegion) {
    this.point = point;
    this.lessons = lessons;
    // A problem holds its own warm start, and so a whole chain of them. Its start replaces that.
    this.ofObjective = ofObjective == null ? null : ofObjective.withStart(point);
    this.ofRegion = ofRegion == null ? null : ofRegion.withStart(point);
  }

  /** Returns a start that knows only a point. */
  public static Learnt at(double[] point) {
    return new Learnt(point, Lessons.NONE, null, null);
  }

  public static Learnt of(Problem problem, double[] point, Lessons lessons) {
    return new Learnt(point, lessons, problem, problem);
  }

  /** Returns it for a problem whose parts the caller has proven to be the same, or not. */
  public Learnt vouchedFor(Problem problem, boolean sameObjective, boolean sameRegion) {
    return new Learnt(point, lessons, sameObjective ? problem : null, sameRegion ? problem : null);
  }

  @Override
  public double[] point() {
    return point.clone();
  }

  public Lessons lessons() {
    return lessons;
  }

  public boolean isOfObjective(Problem problem) {
    return ofObjective != null && ofObjective.objective().equals(problem.objective());
  }

  public boolean isOfRegion(Problem problem) {
    return ofRegion != null
        && ofRegion.set().equals(problem.set())
        && ofRegion.constraints().equals(problem.constraints());
  }

  /** Returns the oracle's answers that make up the point, heaviest first; or none. */
  public List<WeightedVertex> mixture() {
    return shares.get().stream().map(Learnt::byNonzeros).toList();
  }

  private List<HullQp.Share> findShares() {
    List<HullQp.Share> found = Mixtures.of(point, lessons.vertices());
    return found.isEmpty() && lessons.start().length > 0
        ? Mixtures.of(
            point,
            Stream.concat(lessons.vertices().stream(), Stream.of(CompactVector.of(lessons.start())))
                .toList())
        : found;
  }

  private static WeightedVertex byNonzeros(HullQp.Share share) {
    double[] values = share.vertex().values();
    int[] nonzeros = IntStream.range(0, values.length).filter(k -> values[k] != 0).toArray();
    return new WeightedVertex(
        share.weight(),
        Arrays.stream(nonzeros).map(share.vertex()::index).toArray(),
        Arrays.stream(nonzeros).mapToDouble(k -> values[k]).toArray());
  }

  /** Returns the vertices of the mixture, and then the latest. */
  public List<CompactVector> usefulVertices() {
    KnownVertices ordered = new KnownVertices(true);
    lessons.vertices().forEach(ordered::add);
    shares.get().forEach(share -> ordered.add(share.vertex()));
    return Lessons.fitting(reversed(ordered.list()), CompactVector::bytes);
  }

  private static List<CompactVector> reversed(List<CompactVector> vertices) {
    List<CompactVector> copy = new ArrayList<>(vertices);
    Collections.reverse(copy);
    return copy;
  }

  /** The search for the mixture takes time, and is spared where all vertices fit. */
  public byte[] toBytes() {
    boolean allFit =
        lessons.vertices().stream().mapToLong(CompactVector::bytes).sum() <= Lessons.MOST_BYTES;
    return LessonBytes.write(
        point, allFit ? lessons : lessons.withVertices(reversed(usefulVertices())));
  }

  /** Returns nothing for bytes that are damaged, or of a later version. */
  public static Optional<Learnt> fromBytes(byte[] bytes) {
    return LessonBytes.read(bytes, (point, lessons) -> new Learnt(point, lessons, null, null));
  }

  @Override
  public String toString() {
    return "WarmStart[" + point.length + " variables]";
  }
}
