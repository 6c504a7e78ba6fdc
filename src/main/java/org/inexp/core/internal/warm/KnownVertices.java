package org.inexp.core.internal.warm;

import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.inexp.core.internal.linalg.CompactVector;
import org.inexp.core.internal.qp.Capacity;
import org.jspecify.annotations.Nullable;

/** The LO oracle's distinct answers. At the cap, the one that it gave longest ago is forgotten. */
public final class KnownVertices {
  private static final Capacity CAPACITY = new Capacity(4000, 32 << 20);

  private record Key(CompactVector vertex) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key && vertex.sameAs(key.vertex);
    }

    @Override
    public int hashCode() {
      return vertex.contentHash();
    }
  }

  private final boolean keepsAny;
  private final Set<Key> known = new LinkedHashSet<>();
  private long bytes;

  public KnownVertices(boolean keepsAny) {
    this.keepsAny = keepsAny;
  }

  /** Adds an array that nobody will change. */
  public void add(double[] vertex) {
    if (keepsAny) {
      add(CompactVector.of(vertex));
    }
  }

  public void add(CompactVector vertex) {
    Key key = new Key(vertex);
    bytes += known.remove(key) ? 0 : vertex.bytes();
    known.add(key);
    for (Iterator<Key> oldest = known.iterator();
        CAPACITY.isReachedBy(known.size(), bytes);
        oldest.remove()) {
      bytes -= oldest.next().vertex.bytes();
    }
  }

  /** Returns them, the latest last. */
  public List<CompactVector> list() {
    return known.stream().map(Key::vertex).toList();
  }
}
