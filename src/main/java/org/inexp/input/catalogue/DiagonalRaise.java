package org.inexp.input.catalogue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrix;
import org.inexp.core.Objective;
import org.inexp.core.ProblemException;
import org.inexp.core.objective.Objectives;
import org.inexp.input.data.Matrix;
import org.inexp.input.data.SavedDigits;

/**
 * Makes a Q positive semidefinite that has lost this property only by being saved, as the
 * covariance of more assets than observations does. Its diagonal rises by about the least amount
 * that will do: the same for each entry, or the same share of each.
 */
final class DiagonalRaise {
  /** The share of the diagonal that the core's test forgives. The raised Q must do without it. */
  private static final double FORGIVEN = 1e-10;

  /** Independent errors move an eigenvalue by about 1.2 times a row's 2-norm of their bounds. */
  private static final double CHANCE = 4;

  /** Errors cannot all be at their worst, since a tie rounds one way only. */
  private static final double SHORT_OF_TIES = 0.99;

  /** The search spans this factor below the raise that surely suffices. */
  private static final double SPAN = 1e4;

  /** It ends within this factor of the least raise, which two digits can still resolve. */
  private static final double CLOSE = 1.15;

  private static final MathContext TWO_DIGITS = new MathContext(2, RoundingMode.UP);

  private final Matrix q;
  private final SavedDigits digits;
  private final double[] diagonal;

  /** The variables that Q involves. The others stay out of it. */
  private final BitSet involved = new BitSet();

  private final boolean proportional;
  private double amount;

  private DiagonalRaise(Matrix q, SavedDigits digits) {
    this.q = q;
    this.digits = digits;
    diagonal = IntStream.range(0, q.rows()).mapToDouble(i -> q.values().get(i, i)).toArray();
    q.forEachStored(
        (i, j, value) -> {
          if (value != 0) {
            involved.set(i);
            involved.set(j);
          }
        });
    // The raise should follow the errors: alike with fixed decimals, else growing with the entry.
    proportional =
        spread(i -> diagonal[i] / digits.error(diagonal[i]))
            < spread(i -> digits.error(diagonal[i]));
  }

  /** Returns the raise, unless rounding cannot explain why Q needs one. */
  static Optional<DiagonalRaise> of(Matrix q) {
    SavedDigits digits = new SavedDigits(q);
    return digits.looksRounded()
        ? Optional.of(new DiagonalRaise(q, digits)).filter(DiagonalRaise::search)
        : Optional.empty();
  }

  /** Returns the core's quadratic once it has tested Q, which it does on first use. */
  static Objective checkedQuadratic(DMatrix q, double[] c) {
    Objective quadratic = Objectives.quadratic(q, c);
    quadratic.value(new double[c.length]);
    return quadratic;
  }

  private double spread(IntToDoubleFunction size) {
    DoubleSummaryStatistics sizes = involved.stream().mapToDouble(size).summaryStatistics();
    return sizes.getMax() / sizes.getMin();
  }

  private double weight(int i) {
    return proportional ? diagonal[i] : 1;
  }

  /** Finds the amount by bisection, and tells whether there is one. */
  private boolean search() {
    if (Arrays.stream(diagonal).anyMatch(entry -> entry < 0)) {
      return false;
    }
    double[] explained = explainedAmounts();
    if (!suffices(i -> explained[i])) {
      return false;
    }
    amount = roundedUp(Arrays.stream(explained).max().orElseThrow());
    double tooLittle = amount / SPAN;
    while (amount > CLOSE * tooLittle) {
      double middle = roundedUp(Math.sqrt(tooLittle) * Math.sqrt(amount));
      if (middle >= amount) {
        break;
      }
      if (suffices(i -> middle)) {
        amount = middle;
      } else {
        tooLittle = middle;
      }
    }
    return true;
  }

  /**
   * Returns for each row the amount that outweighs its rounding errors. Their sum does so by
   * Gershgorin's theorem, but in a long row it would excuse far more than rounding ever does. Zeros
   * and the unit diagonal of a correlation matrix count as exact.
   */
  private double[] explainedAmounts() {
    boolean correlations = Arrays.stream(diagonal).allMatch(entry -> entry == 1);
    double[] sums = new double[diagonal.length];
    double[] squares = new double[diagonal.length];
    q.forEachStored(
        (i, j, value) -> {
          if (value != 0 && !(correlations && i == j)) {
            double error = digits.error(value) / Math.sqrt(weight(i)) / Math.sqrt(weight(j));
            sums[i] += error / 2;
            sums[j] += error / 2;
            squares[i] += error * error / 2;
            squares[j] += error * error / 2;
          }
        });
    return IntStream.range(0, sums.length)
        .mapToDouble(i -> Math.min(SHORT_OF_TIES * sums[i], CHANCE * Math.sqrt(squares[i])))
        .toArray();
  }

  private boolean suffices(IntToDoubleFunction amounts) {
    try {
      checkedQuadratic(raised(amounts, 1 / (1 + FORGIVEN)), new double[diagonal.length]);
      return true;
    } catch (ProblemException indefinite) {
      return false;
    }
  }

  private DMatrix raised(IntToDoubleFunction amounts, double factor) {
    DMatrix raised = q.values().copy();
    involved.stream()
        .forEach(
            i -> raised.set(i, i, factor * (diagonal[i] + amounts.applyAsDouble(i) * weight(i))));
    return raised;
  }

  private static double roundedUp(double value) {
    return BigDecimal.valueOf(value).round(TWO_DIGITS).doubleValue();
  }

  /** Returns Q with its diagonal raised. */
  DMatrix matrix() {
    return raised(i -> amount, 1);
  }

  /** Says exactly what has changed, given the verb for adding the amount to the user's own Q. */
  String describe(String verb) {
    String number = String.format(Locale.ROOT, "%.1e", amount);
    if (proportional) {
      return "each diagonal entry is multiplied by 1 + " + number;
    }
    return "each diagonal entry is %s by %s%s"
        .formatted(
            verb,
            number,
            involved.cardinality() < diagonal.length ? ", except in rows of zeros" : "");
  }
}
