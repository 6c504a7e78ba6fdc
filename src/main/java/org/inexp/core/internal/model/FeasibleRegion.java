package org.inexp.core.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseTriplet;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Lazy;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.linalg.Matrices;

/**
 * All that is written out of the feasible region: the bounds and rows of the set's polyhedral
 * blocks, and the side constraints. The conditions are numbered from 0. First come the rows, which
 * are each statement's own and then its bounds; after them come the curved ones.
 */
public final class FeasibleRegion {
  /** How a block of the set is known. */
  public enum Knowledge {
    INEQUALITIES,
    ORACLE,
    PROJECTION
  }

  /** The condition g(x) ≤ level, for a g that is not known to be linear. */
  public record Curved(Statement statement, ConvexFunction g, double level) {}

  private final Blocks blocks;
  private final List<Knowledge> knowledge = new ArrayList<>();
  private final List<Statement> statements = new ArrayList<>();
  private final List<Curved> curved = new ArrayList<>();
  private final Lazy<Bounds> sides = new Lazy<>(this::joinSides);
  private final DataMatrix a;
  private final Bounds rows;
  private final int setRows;

  /** Writes out a model's conditions, or refuses a side constraint. */
  public static FeasibleRegion of(Model model) {
    List<Statement> side =
        IntStream.range(0, model.constraints().size())
            .mapToObj(i -> Statement.of(model.constraints().get(i), i, model.dimension()))
            .toList();
    return new FeasibleRegion(model.blocks(), side, true);
  }

  private FeasibleRegion(Blocks blocks, List<Statement> side, boolean withCurved) {
    this.blocks = blocks;
    blocks.list().forEach(this::addBlock);
    setRows = statements.stream().mapToInt(block -> block.description().a().rows()).sum();
    statements.addAll(side);
    for (Statement statement : withCurved ? side : List.<Statement>of()) {
      statement
          .description()
          .ceilings()
          .forEach(ceiling -> curved.add(new Curved(statement, ceiling.g(), ceiling.level())));
    }
    rows = new Bounds(limits(true), limits(false));
    a = stackRows();
  }

  private void addBlock(Blocks.Block block) {
    Optional<Description> inequalities = block.inequalities();
    if (inequalities.isPresent()) {
      String name = blocks.list().size() == 1 ? "" : "set " + (knowledge.size() + 1);
      statements.add(Statement.ofBlock(block, inequalities.get(), name));
      knowledge.add(Knowledge.INEQUALITIES);
    } else {
      knowledge.add(
          block.set().linearOracle().isPresent() ? Knowledge.ORACLE : Knowledge.PROJECTION);
    }
  }

  private double[] limits(boolean lower) {
    return statements.stream()
        .flatMapToDouble(
            statement -> {
              Description own = statement.description();
              return DoubleStream.concat(
                  IntStream.range(0, own.a().rows()).mapToDouble(i -> own.rows().side(i, lower)),
                  Arrays.stream(statement.boundedVariables())
                      .mapToDouble(j -> own.bounds().side(j, lower)));
            })
        .toArray();
  }

  private DataMatrix stackRows() {
    int m = rows.lower().length;
    for (Statement statement : statements) {
      DataMatrix own = statement.description().a();
      if (own.rows() == m && own.columns() == blocks.dimension()) {
        return own;
      }
    }
    DMatrixSparseTriplet entries = new DMatrixSparseTriplet(m, blocks.dimension(), m);
    int next = 0;
    for (Statement statement : statements) {
      int first = next;
      statement
          .description()
          .a()
          .forEachNonzero(
              (i, j, value) -> entries.addItem(first + i, statement.start() + j, value));
      next += statement.description().a().rows();
      for (int j : statement.boundedVariables()) {
        entries.addItem(next++, j, 1);
      }
    }
    return m == 0 ? Matrices.view(0, blocks.dimension(), new double[0]) : DataMatrix.wrap(entries);
  }

  private Bounds joinSides() {
    Bounds all = Bounds.none(blocks.dimension());
    for (Statement statement : statements) {
      if (statement.form() == Statement.Form.BLOCK) {
        Bounds own = statement.description().bounds();
        System.arraycopy(own.lower(), 0, all.lower(), statement.start(), own.lower().length);
        System.arraycopy(own.upper(), 0, all.upper(), statement.start(), own.upper().length);
      }
    }
    return all;
  }

  private static void tighten(Bounds all, Statement by) {
    Bounds own = by.description().bounds();
    for (int j = 0; j < own.lower().length; j++) {
      int variable = by.start() + j;
      all.lower()[variable] = Math.max(all.lower()[variable], own.lower()[j]);
      all.upper()[variable] = Math.min(all.upper()[variable], own.upper()[j]);
    }
  }

  /** Returns these conditions without the curved ones. */
  public FeasibleRegion linear() {
    return new FeasibleRegion(
        blocks,
        statements.stream().filter(statement -> statement.form() != Statement.Form.BLOCK).toList(),
        false);
  }

  /** Returns the set's own conditions. */
  public FeasibleRegion ofTheSet() {
    return new FeasibleRegion(blocks, List.of(), false);
  }

  public List<Statement> statements() {
    return statements;
  }

  /** Returns how each block is known. */
  public List<Knowledge> knowledge() {
    return knowledge;
  }

  public boolean isPolyhedral() {
    return knowledge.stream().allMatch(known -> known == Knowledge.INEQUALITIES);
  }

  /** Returns the bounds of the set's polyhedral blocks. The other variables have none. */
  public Bounds sides() {
    return sides.get();
  }

  /** Returns those, tightened by the side constraints' bounds. */
  public Bounds tightestBounds() {
    Bounds all = sides().copy();
    statements.stream()
        .filter(statement -> statement.form() == Statement.Form.SET)
        .forEach(side -> tighten(all, side));
    return all;
  }

  public DataMatrix a() {
    return a;
  }

  public Bounds rows() {
    return rows;
  }

  /** Returns the number of rows that belong to the set. They come first. */
  public int setRows() {
    return setRows;
  }

  public boolean hasSideRows() {
    return a.rows() > setRows;
  }

  public List<Curved> curved() {
    return curved;
  }

  public boolean hasSideConstraints() {
    return hasSideRows() || !curved.isEmpty();
  }
}
