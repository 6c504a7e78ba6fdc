package org.inexp.core.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.inexp.core.ProblemException;

/** Writes the numbers and vectors of a message briefly. */
public final class Show {
  private static final int MOST_ENTRIES = 8;

  private Show() {}

  /** Fills each %s of the format, whatever the locale. */
  public static String format(String format, Object... arguments) {
    return String.format(Locale.ROOT, format, Arrays.stream(arguments).map(Show::of).toArray());
  }

  public static ProblemException fault(String format, Object... arguments) {
    return new ProblemException(format(format, arguments));
  }

  /** Joins some names as a sentence does, and counts those that are too many. */
  public static String list(List<String> names) {
    int shown = Math.min(names.size() - 1, MOST_ENTRIES);
    String last = shown == names.size() - 1 ? names.get(shown) : (names.size() - shown) + " more";
    return shown == 0 ? last : String.join(", ", names.subList(0, shown)) + " and " + last;
  }

  /** Returns a finite number with two significant digits. */
  public static double rounded(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(2)).doubleValue();
  }

  private static String of(Object value) {
    if (value instanceof double[] vector) {
      return vector(vector);
    }
    return value instanceof Double number ? number(number) : value.toString();
  }

  /** Writes ten significant digits, without trailing zeros. */
  private static String number(double value) {
    return String.format(Locale.ROOT, "%.10g", value + 0.0)
        .replaceFirst("(\\.\\d*?)0+(e|$)", "$1$2")
        .replaceFirst("\\.(e|$)", "$1");
  }

  private static String vector(double[] v) {
    int[] nonzeros = IntStream.range(0, v.length).filter(i -> v[i] != 0).limit(4).toArray();
    if (v.length > MOST_ENTRIES && nonzeros.length < 4) {
      return IntStream.of(nonzeros)
          .mapToObj(i -> of(v[i]) + " in entry " + (i + 1) + ", ")
          .collect(Collectors.joining("", "(", nonzeros.length == 0 ? "all 0)" : "else 0)"));
    }
    String end = v.length > MOST_ENTRIES ? ", … " + (v.length - MOST_ENTRIES) + " more)" : ")";
    return Arrays.stream(v)
        .limit(MOST_ENTRIES)
        .mapToObj(Show::of)
        .collect(Collectors.joining(", ", "(", end));
  }
}
