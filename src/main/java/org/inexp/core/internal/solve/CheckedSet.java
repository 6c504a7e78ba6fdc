package org.inexp.core.internal.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.inexp.core.ConvexSet;
import org.inexp.core.LinearOracle;
import org.inexp.core.Projection;
import org.inexp.core.Vertex;
import org.inexp.core.internal.Show;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.Require;
import org.inexp.core.internal.lp.UnboundedDirectionException;
import org.inexp.core.internal.model.Blocks;
import org.inexp.core.internal.model.FeasibleRegion;
import org.inexp.core.internal.warm.KnownVertices;
import org.jspecify.annotations.Nullable;

/** The set as a phase sees it: its oracle counted, and its answers checked. */
public final class CheckedSet {
  private final int dimension;
  private final @Nullable LinearOracle oracle;
  private final @Nullable Projection projection;
  private final boolean cheapProjection;

  private final Budget budget;
  private final Bracket bracket;
  private final Contradictions contradictions;
  private final KnownVertices vertices;
  private double[] start = new double[0];

  private long calls;

  CheckedSet(
      ConvexSet set,
      Budget budget,
      Bracket bracket,
      Contradictions contradictions,
      KnownVertices vertices) {
    this.vertices = vertices;
    dimension = set.dimension();
    oracle = set.linearOracle().orElse(null);
    projection = set.projection().orElse(null);
    cheapProjection = projection != null && set.hasCheapProjection();

    this.budget = budget;
    this.bracket = bracket;
    this.contradictions = contradictions;
  }

  public boolean hasOracle() {
    return oracle != null;
  }

  /** Tells whether {@link #project} works. A set with no oracle either is all of ℝⁿ. */
  public boolean hasProjection() {
    return projection != null || oracle == null;
  }

  public boolean hasCheapProjection() {
    return cheapProjection || oracle == null;
  }

  public boolean isWholeSpace() {
    return projection == null && oracle == null;
  }

  long calls() {
    return calls;
  }

  /** Returns x₀. */
  public double[] start() {
    return start;
  }

  void startAt(double[] x) {
    start = x;
  }

  /** Calls the LO oracle. For c = 0 every point is a minimiser, and the oracle is not asked. */
  public Vertex minimize(double[] c) {
    if (Vectors.isZero(c)) {
      return Vertex.exact(start);
    }
    return checked(c, ask(c));
  }

  /**
   * Returns the oracle of the blocks that are known by one. It gives NaN for the other variables.
   */
  LinearOracle blockOracle(Blocks blocks, List<FeasibleRegion.Knowledge> knowledge) {
    List<Optional<LinearOracle>> own = new ArrayList<>();
    for (int b = 0; b < knowledge.size(); b++) {
      own.add(
          knowledge.get(b) == FeasibleRegion.Knowledge.ORACLE
              ? blocks.list().get(b).set().linearOracle()
              : Optional.empty());
    }
    LinearOracle joined = blocks.joined(own);
    return c -> {
      calls += knowledge.contains(FeasibleRegion.Knowledge.ORACLE) ? 1 : 0;
      return joined.minimize(c);
    };
  }

  /** Counts the LO calls of an auxiliary solve. */
  void addCalls(long more) {
    calls += more;
  }

  /** Returns a point where ⟨c, z⟩ is least, unless there is no oracle or it has no answer. */
  public Optional<Vertex> lowest(double[] c) {
    return Vectors.isZero(c) ? Optional.of(Vertex.exact(start)) : explore(c);
  }

  /** Calls the LO oracle, if there is one. An unbounded polytope may have no answer. */
  public Optional<Vertex> explore(double[] c) {
    if (oracle == null || Vectors.isZero(c)) {
      return Optional.empty();
    }
    Vertex answer;
    try {
      answer = ask(c);
    } catch (UnboundedDirectionException e) {
      return Optional.empty();
    }
    return Optional.of(checked(c, answer));
  }

  private Vertex ask(double[] c) {
    if (bracket.hasPoint()) {
      budget.enforce();
    }
    calls++;
    return Objects.requireNonNull(oracle).minimize(c);
  }

  private Vertex checked(double[] c, Vertex answer) {
    Require.answer("linearOracle", 1, answer.point(), dimension);
    if (!(answer.error() >= 0)) {
      throw Show.fault(
          "linearOracle reported error = %s, but it must be at least 0.", answer.error());
    }
    Vertex own = new Vertex(answer.point().clone(), answer.error());
    contradictions.checkVertex(c, own, start, bracket.bestPoint());

    vertices.add(own.point());
    return own;
  }

  /** Returns the exact projection of v. */
  public double[] project(double[] v) {
    if (projection == null) {
      return v;
    }
    double[] point = projection.project(v);
    Require.answer("project", 1, point, dimension);
    return point.clone();
  }
}
