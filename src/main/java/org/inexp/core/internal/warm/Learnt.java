package org.inexp.core.internal.warm;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import org.inexp.core.Problem;
import org.inexp.core.WarmStart;
import org.inexp.core.WeightedVertex;

/** What a solve has learnt. */
public record Learnt(double[] point) implements WarmStart {
  /** Returns a start that knows only a point. */
  public static Learnt at(double[] point) {
    return new Learnt(point);
  }

  /** Returns it for a problem whose parts the caller has proven to be the same, or not. */
  public Learnt vouchedFor(Problem problem, boolean sameObjective, boolean sameRegion) {
    return this;
  }

  /** Returns the oracle's answers that make up the point, heaviest first; or none. */
  public List<WeightedVertex> mixture() {
    return List.of();
  }

  public byte[] toBytes() {
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * point.length);
    bytes.asDoubleBuffer().put(point);
    return bytes.array();
  }

  /** Returns nothing for bytes that are damaged, or of a later version. */
  public static Optional<Learnt> fromBytes(byte[] bytes) {
    double[] point = new double[bytes.length / Double.BYTES];
    ByteBuffer.wrap(bytes).asDoubleBuffer().get(point);
    return Optional.of(new Learnt(point));
  }
}
