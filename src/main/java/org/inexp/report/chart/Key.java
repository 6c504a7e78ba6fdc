package org.inexp.report.chart;

import java.util.List;
import java.util.stream.Stream;
import org.inexp.report.layer.Ink;
import org.inexp.report.layer.Pen;
import org.inexp.report.layer.Symbol;
import org.inexp.report.text.SafeText;
import org.jspecify.annotations.Nullable;

/** An entry of the legend: a line, a mark or both, and what they stand for. */
public record Key(String label, @Nullable Pen pen, @Nullable Symbol symbol) {
  private static final int MOST = 12;

  public Key {
    label = SafeText.shortened(label, 64);
  }

  public static Key of(String label, Pen pen) {
    return new Key(label, pen, null);
  }

  public static Key of(String label, Symbol symbol) {
    return new Key(label, null, symbol);
  }

  /** Returns as many entries as leave room for the chart, and one that counts the rest. */
  public static List<Key> firstOf(List<Key> keys) {
    if (keys.size() <= MOST) {
      return keys;
    }
    Key rest = new Key("and " + (keys.size() - MOST + 1) + " more", null, null);
    return Stream.concat(keys.stream().limit(MOST - 1), Stream.of(rest)).toList();
  }

  /** Returns the entry of a filled area. */
  public static Key of(String label, Ink fill) {
    return of(label, Symbol.solid(Symbol.Form.SQUARE, fill, 6));
  }
}
