package org.inexp.input.data;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * How finely a matrix was saved, as far as its entries show.
 *
 * <p>Fixed decimals, significant digits and a spreadsheet's fixed width all follow one rule: from
 * one power of ten to the next, the last digit's place stays or rises by one. The coarsest such
 * format that can write every entry is taken for the one that did.
 */
public final class SavedDigits {
  /** A double keeps this many digits of any decimal number. */
  private static final MathContext KEPT = new MathContext(15);

  /** Numbers with fewer digits than this were typed, and are meant exactly. */
  private static final int FEWEST_DIGITS = 3;

  /** So are whole numbers with fewer than this. */
  private static final int FEWEST_WHOLE_DIGITS = 5;

  /** By the exponent of an entry's first digit, the least exponent of a last one. */
  private final NavigableMap<Integer, Integer> lastPlaces = new TreeMap<>();

  private boolean singlePrecision = true;

  public SavedDigits(Matrix matrix) {
    matrix.forEachStored((i, j, value) -> add(value));
  }

  private void add(double value) {
    if (value != 0) {
      BigDecimal digits = BigDecimal.valueOf(value).round(KEPT).stripTrailingZeros();
      lastPlaces.merge(firstPlace(value), -digits.scale(), Math::min);
      singlePrecision &= Math.abs(value - (float) value) <= Math.pow(10, -digits.scale()) / 2;
    }
  }

  private static int firstPlace(double value) {
    return (int) Math.floor(Math.log10(Math.abs(value)));
  }

  private int lastPlace(int firstPlace) {
    int place = Integer.MAX_VALUE;
    for (Map.Entry<Integer, Integer> seen : lastPlaces.entrySet()) {
      place = Math.min(place, seen.getValue() + Math.max(0, firstPlace - seen.getKey()));
    }
    return place;
  }

  /** Tells whether the entries have enough digits to have been computed and then rounded. */
  public boolean looksRounded() {
    if (lastPlaces.isEmpty()) {
      return false;
    }
    int first = lastPlaces.lastKey();
    int last = lastPlace(first);
    int digits = first - last + 1;
    if (lastPlace(lastPlaces.firstKey()) >= 0 && first + 1 < FEWEST_WHOLE_DIGITS) {
      return false;
    }
    return digits >= FEWEST_DIGITS || (digits > 1 && -last >= FEWEST_DIGITS);
  }

  /** Returns how far saving can have moved an entry. */
  public double error(double entry) {
    int first = entry == 0 ? lastPlaces.firstKey() : firstPlace(entry);
    // A float is rounded once when it is made, and again when it is written in its fewest digits.
    return Math.pow(10, lastPlace(first)) / 2 + (singlePrecision ? Math.ulp((float) entry) : 0);
  }
}
