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

  /** Returns a count in at most 7 characters, such as {@code 12,500} or {@code 26.3 M}. */
  public static String briefCount(long value) {
    if (value < 1_000_000) {
      return count(value);
    }
    return value < 999_500_000 ? rounded(value / 1e6, 3) + " M" : rounded(value / 1e9, 3) + " G";
  }

  /** Returns up to 6 significant digits, as many as fit into 9 characters. */
  public static String narrow(double value) {
    int digits = 6;
    while (digits > 1 && rounded(value, digits).length() > 9) {
      digits--;
    }
    return rounded(value, digits);
  }

  /** Returns a duration with its unit, such as {@code 40 ms} or {@code 2.5 min}. */
  public static String seconds(double seconds) {
    if (!Double.isFinite(seconds)) {
      return rounded(seconds, 1);
    }
    if (seconds < 0.9995) {
      return rounded(seconds * 1000, seconds < 0.01 ? 2 : 3) + " ms";
    }
    if (seconds < 100) {
      return rounded(seconds, 3) + " s";
    }
    return seconds < 6000 ? rounded(seconds / 60, 3) + " min" : rounded(seconds / 3600, 3) + " h";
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
