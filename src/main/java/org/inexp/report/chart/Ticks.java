package org.inexp.report.chart;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.inexp.report.layer.Span;
import org.inexp.report.text.Numbers;

/** Chooses round values for an axis. Decimal arithmetic keeps them exact at any zoom. */
final class Ticks {
  /** A value and its label, in which {@code ^} starts an exponent. */
  record Tick(double value, String label) {}

  /** Beyond these sizes a label has too many zeros to read, and takes an exponent. */
  private static final double SMALLEST_PLAIN = 1e-3;

  private static final double LARGEST_PLAIN = 1e7;

  /** A logarithmic axis of real numbers takes exponents sooner, from 5×10⁴ on. */
  private static final double LARGEST_PLAIN_POWER = 5e4;

  private Ticks() {}

  /** Returns at most about {@code most} ticks within the span. */
  static List<Tick> of(Span span, int most, boolean whole) {
    if (span.logarithmic() && span.high() > 8 * span.low()) {
      return powers(span, most, whole);
    }
    BigDecimal step = roundUp(Math.max((span.high() - span.low()) / most, whole ? 1 : 0));
    double magnitude = Math.max(Math.abs(span.low()), Math.abs(span.high()));
    int exponent =
        magnitude >= LARGEST_PLAIN || magnitude < SMALLEST_PLAIN
            ? (int) Math.floor(Math.log10(magnitude))
            : 0;
    List<Tick> ticks = new ArrayList<>();
    BigDecimal value =
        BigDecimal.valueOf(span.low()).divide(step, 0, RoundingMode.CEILING).multiply(step);
    for (; value.doubleValue() <= span.high(); value = value.add(step)) {
      ticks.add(new Tick(value.doubleValue(), label(value, exponent)));
    }
    return ticks;
  }

  private static List<Tick> powers(Span span, int most, boolean whole) {
    double decades = Math.log10(span.high()) - Math.log10(span.low());
    int stride =
        decades <= most
            ? 1
            : decades <= 3 * most
                ? (int) Math.ceil(decades / most)
                : roundUp(decades / most).intValue();
    int[] factors =
        decades < 2 || (decades < 3 && 3 * decades <= most) ? new int[] {1, 2, 5} : new int[] {1};
    boolean plain =
        span.low() > SMALLEST_PLAIN / 2
            && span.high() < (whole ? LARGEST_PLAIN / 2 : LARGEST_PLAIN_POWER);
    List<Tick> ticks = new ArrayList<>();
    int first = Math.floorDiv((int) Math.floor(Math.log10(span.low())), stride) * stride;
    for (int power = first; power <= Math.log10(span.high()); power += stride) {
      for (int factor : factors) {
        BigDecimal value = BigDecimal.valueOf(factor, -power);
        double at = value.doubleValue();
        if (at >= span.low() && at <= span.high() && !(whole && power < 0)) {
          String raised = (factor == 1 ? "" : factor + "×") + "10^" + power;
          ticks.add(new Tick(at, plain ? label(value, 0) : raised.replace('-', '−')));
        }
      }
    }
    return ticks;
  }

  /** Returns the least of 1, 2 and 5 times a power of ten that is at least the length. */
  private static BigDecimal roundUp(double length) {
    int power = (int) Math.floor(Math.log10(length));
    for (int factor : new int[] {1, 2, 5}) {
      BigDecimal step = BigDecimal.valueOf(factor, -power);
      if (step.doubleValue() >= length) {
        return step;
      }
    }
    return BigDecimal.valueOf(1, -power - 1);
  }

  private static String label(BigDecimal value, int exponent) {
    if (value.signum() == 0) {
      return "0";
    }
    String text;
    if (exponent != 0) {
      text =
          value.scaleByPowerOfTen(-exponent).stripTrailingZeros().toPlainString()
              + "×10^"
              + exponent;
    } else {
      text = value.scale() <= 0 ? Numbers.count(value.longValue()) : value.toPlainString();
    }
    return text.replace('-', '−');
  }
}
