package org.inexp.report.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Short numbers, the same under every locale. NaN stands for "does not apply" and is empty. */
public final class Numbers {
  private Numbers() {}

  /** Returns up to 4 significant digits, such as {@code 12.51} or {@code 3.2e-9}. */
  public static String brief(double value) {
    return rounded(value, 4);
  }

  /** Returns up to 10 significant digits. */
  public static String precise(double value) {
    return rounded(value, 10);
  }

  /** Returns a count with its thousands marked, such as {@code 12,500}. */
  public static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  /** Returns a duration with its unit, such as {@code 40 ms} or {@code 2 min 5 s}. */
  public static String seconds(double seconds) {
    if (!Double.isFinite(seconds)) {
      return rounded(seconds, 1);
    }
    if (seconds < 0.9995) {
      return rounded(seconds * 1000, seconds < 0.01 ? 2 : 3) + " ms";
    }
    long whole = Math.round(seconds);
    if (whole < 100) {
      return rounded(seconds, 3) + " s";
    }
    return whole < 3600
        ? whole / 60 + " min " + whole % 60 + " s"
        : whole / 3600 + " h " + whole % 3600 / 60 + " min";
  }

  /** Returns up to the given number of significant digits. */
  public static String rounded(double value, int digits) {
    if (Double.isNaN(value)) {
      return "";
    }
    if (Double.isInfinite(value)) {
      return value > 0 ? "∞" : "-∞";
    }
    BigDecimal number =
        BigDecimal.valueOf(value)
            .round(new MathContext(digits, RoundingMode.HALF_EVEN))
            .stripTrailingZeros();
    int exponent = number.precision() - number.scale() - 1;
    return exponent >= -3 && exponent < Math.max(digits, 5)
        ? number.toPlainString()
        : number.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }
}
