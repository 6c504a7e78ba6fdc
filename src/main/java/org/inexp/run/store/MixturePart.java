package org.inexp.run.store;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.inexp.core.WeightedVertex;
import org.jspecify.annotations.Nullable;

/** A run's mixture in the store: each vertex's weight, count of nonzeros, indices and values. */
final class MixturePart {
  private static final int PAIR_BYTES = Integer.BYTES + Double.BYTES;

  private MixturePart() {}

  static byte[] bytes(List<WeightedVertex> mixture) {
    int pairs = mixture.stream().mapToInt(vertex -> 1 + vertex.indices().length).sum();
    byte[] bytes = new byte[PAIR_BYTES * pairs];
    ByteBuffer out = Blobs.littleEndian(bytes);
    for (WeightedVertex vertex : mixture) {
      out.putDouble(vertex.weight()).putInt(vertex.indices().length);
      Arrays.stream(vertex.indices()).forEach(out::putInt);
      Arrays.stream(vertex.values()).forEach(out::putDouble);
    }
    return Blobs.deflated(bytes);
  }

  static List<WeightedVertex> read(byte @Nullable [] part) {
    ByteBuffer in = Blobs.littleEndian(Blobs.inflated(part));
    List<WeightedVertex> mixture = new ArrayList<>();
    while (in.hasRemaining()) {
      double weight = in.getDouble();
      int count = in.getInt();
      Objects.checkIndex(count, in.remaining() / PAIR_BYTES + 1);
      int[] indices = new int[count];
      double[] values = new double[count];
      Arrays.setAll(indices, k -> in.getInt());
      Arrays.setAll(values, k -> in.getDouble());
      mixture.add(new WeightedVertex(weight, indices, values));
    }
    return List.copyOf(mixture);
  }
}
