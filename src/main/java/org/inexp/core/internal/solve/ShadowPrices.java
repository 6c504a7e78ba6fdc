package org.inexp.core.internal.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.inexp.core.Condition;
import org.inexp.core.Evaluation;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.certificate.Certificate;
import org.inexp.core.internal.certificate.Relaxation;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.model.Blocks;
import org.inexp.core.internal.model.Description;
import org.inexp.core.internal.model.FeasibleRegion;
import org.inexp.core.internal.model.Polyhedron;
import org.inexp.core.internal.model.SideCut;
import org.inexp.core.internal.model.Statement;
import org.inexp.core.internal.model.StructuredSet;

/**
 * Reads from a proof which conditions bind and what they cost, in the user's own names and sense.
 */
final class ShadowPrices {
  /** A price whose whole level is worth less than this share of the tolerance is rounding. */
  private static final double WORTHLESS = 1e-6;

  /** A level that is worth this many tolerances binds even where x stops a little short of it. */
  private static final double DECISIVE = 100;

  private final Solve solve;
  private final FeasibleRegion region;
  private final double[] x;
  private final double[] activity;
  private final double[] terms;

  /**
   * The rates at which the minimum changes with each condition's level, and each variable's bound.
   */
  private final double[] rates;

  private final double[] reducedCosts;
  private final List<Condition> list = new ArrayList<>();
  private int nextRow;
  private int nextCurved;

  private ShadowPrices(Solve solve, Certificate certificate) {
    this.solve = solve;
    region = solve.constraints().region();
    x = solve.bracket().bestPoint();
    activity = region.a().preciseResidual(x, new double[region.a().rows()]);
    terms = region.a().rowTerms(x);
    rates = new double[activity.length + region.curved().size()];
    certificate
        .aggregate()
        .prices()
        .forEach(
            (condition, price) -> {
              if (condition != SideCut.OF_THE_SET) {
                rates[condition] = -price;
              }
            });
    reducedCosts = certificate.aggregate().minorant().slope().clone();
    if (!(certificate.bounding() instanceof Relaxation)) {
      priceRowsOfOracle();
    }
  }

  static List<Condition> of(Solve solve) {
    FeasibleRegion region = solve.constraints().region();
    List<Blocks.Block> smooth =
        solve.model().blocks().list().stream()
            .filter(block -> !block.structure().constraints().isEmpty())
            .toList();
    if (region.statements().isEmpty() && smooth.isEmpty()) {
      return List.of();
    }
    ShadowPrices prices = new ShadowPrices(solve, solve.bracket().certificate().orElseThrow());
    region.statements().forEach(prices::add);
    smooth.forEach(
        block ->
            block
                .structure()
                .prices(block.slice(prices.reducedCosts))
                .ifPresent(own -> prices.add(block, own)));
    return List.copyOf(prices.list);
  }

  /**
   * Where the bound came from a polytope's oracle, its linear program has the rows' multipliers.
   */
  private void priceRowsOfOracle() {
    int first = 0;
    for (Blocks.Block block : solve.model().blocks().list()) {
      if (block.set() instanceof Polyhedron polyhedron) {
        DataMatrix a = polyhedron.inequalities().a();
        double[] cost = block.slice(reducedCosts);
        Optional<double[]> found =
            a.rows() == 0 || Vectors.isZero(cost)
                ? Optional.empty()
                : polyhedron.rowMultipliers(cost);
        if (found.isPresent()) {
          double[] reduced = Vectors.difference(cost, a.preciseTransposeTimes(found.get()));
          System.arraycopy(reduced, 0, reducedCosts, block.start(), reduced.length);
          for (int i = 0; i < a.rows(); i++) {
            rates[first + i] += found.get()[i];
          }
        }
        first += a.rows();
      }
    }
  }

  private void add(Statement statement) {
    Description own = statement.description();
    List<Condition> parts = new ArrayList<>();
    String prefix = statement.name().isEmpty() ? "" : statement.name() + ": ";
    for (int i = 0; i < own.a().rows(); i++, nextRow++) {
      double offset = statement.offset();
      parts.add(
          judged(
              prefix + own.rowName(i),
              Condition.Kind.ROW,
              activity[nextRow] + offset,
              own.rows().lower()[i] + offset,
              own.rows().upper()[i] + offset,
              rates[nextRow],
              terms[nextRow]));
    }
    double largest = Vectors.maxAbs(x);
    for (int j : statement.boundedVariables()) {
      bound(statement.isNamed() ? prefix : "", own.bounds(), j, j, rates[nextRow++], largest)
          .ifPresent(parts::add);
    }
    for (int j = 0;
        statement.form() == Statement.Form.BLOCK && j < own.bounds().lower().length;
        j++) {
      int variable = statement.start() + j;
      bound("", own.bounds(), j, variable, reducedCosts[variable], largest).ifPresent(parts::add);
    }
    if (statement.form() == Statement.Form.BLOCK
        || (!own.ceilings().isEmpty() && region.curved().isEmpty())) {
      list.addAll(parts);
    } else if (!own.ceilings().isEmpty()) {
      list.add(curved(statement));
      list.addAll(parts);
    } else if (statement.form() == Statement.Form.FUNCTION) {
      Condition row = parts.get(0);
      list.add(
          new Condition(
              statement.name(),
              Condition.Kind.CONSTRAINT,
              row.value(),
              row.lower(),
              row.upper(),
              row.multiplier(),
              row.binding()));
    } else {
      if (statement.isNamed()) {
        list.add(statement.whole(parts));
      }
      list.addAll(parts);
    }
  }

  /** Adds the smooth inequalities of a block whose oracle has solved for them, and its bounds. */
  private void add(Blocks.Block block, StructuredSet.Prices prices) {
    double[] own = block.slice(x);
    List<StructuredSet.Constraint> inequalities = block.structure().constraints();
    for (StructuredSet.Constraint g : inequalities) {
      Evaluation at = g.function().evaluate(own.clone(), 0);
      list.add(
          judged(
              g.name().orElse("inequality " + (g.index() + 1)),
              Condition.Kind.CONSTRAINT,
              at.value(),
              Double.NEGATIVE_INFINITY,
              0,
              -prices.multipliers()[g.index()],
              Vectors.absoluteDot(at.subgradient().vector(), own)));
    }
    double largest = Vectors.maxAbs(own);
    for (int j = 0; j < own.length; j++) {
      bound(
              "",
              inequalities.get(0).domain(),
              j,
              block.start() + j,
              prices.reducedCosts()[j],
              largest)
          .ifPresent(list::add);
    }
  }

  private Condition curved(Statement statement) {
    CheckedCeiling ceiling = solve.constraints().ceilings().get(nextCurved);
    CheckedCeiling.Reading reading = ceiling.at(x);
    double rate = rates[activity.length + nextCurved++];
    double level = ceiling.curved().level();
    double value = reading.excess() + level;
    return statement.sign() > 0
        ? judged(
            statement.name(),
            Condition.Kind.CONSTRAINT,
            value,
            Double.NEGATIVE_INFINITY,
            level,
            rate,
            reading.terms())
        : judged(
            statement.name(),
            Condition.Kind.CONSTRAINT,
            0 - value,
            0 - level,
            Double.POSITIVE_INFINITY,
            -rate,
            reading.terms());
  }

  /** Returns a variable's bound if it binds. One at 0 has no size, and borrows that of x. */
  private Optional<Condition> bound(
      String prefix, Bounds bounds, int index, int variable, double rate, double largest) {
    double lower = bounds.lower()[index];
    double upper = bounds.upper()[index];
    double level = rate > 0 ? lower : upper;
    double size = level != 0 ? Math.abs(level) : Math.min(upper - lower, largest);
    if (!binds(rate, Math.abs(x[variable] - level), size)) {
      return Optional.empty();
    }
    String name =
        prefix + (rate > 0 ? "lower" : "upper") + " bound of " + solve.problem().label(variable);
    return Optional.of(
        new Condition(
            name,
            Condition.Kind.BOUND,
            x[variable],
            lower,
            upper,
            solve.model().reported(rate),
            true));
  }

  private Condition judged(
      String name,
      Condition.Kind kind,
      double value,
      double lower,
      double upper,
      double rate,
      double size) {
    boolean binding = binds(rate, Math.abs(value - (rate > 0 ? lower : upper)), size);
    return new Condition(
        name, kind, value, lower, upper, binding ? solve.model().reported(rate) : 0, binding);
  }

  /** The gap holds each price times its slack, so a decisive price leaves only a small slack. */
  private boolean binds(double rate, double slack, double size) {
    if (!Double.isFinite(slack)) {
      return false;
    }
    double worth = Math.abs(rate) * (size > 0 ? size : 1);
    double tolerance = solve.bracket().tolerance();
    return slack <= 10 * Rounding.TOLERANCE * size
        ? worth > WORTHLESS * tolerance
        : worth > DECISIVE * tolerance && slack <= size / DECISIVE;
  }
}
