package org.inexp.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.inexp.core.Condition;
import org.inexp.core.Condition.Kind;
import org.inexp.run.table.LazyList;

/**
 * What binds at a run's optimum, and what it costs. There may be a condition for each variable, so
 * they travel with x, and a {@link RunSummary} has none.
 */
public final class Conditions {
  /** The user wrote each side constraint by hand, so a crowd of bounds must not bury one. */
  private static final Comparator<Condition> FOREMOST_FIRST =
      Comparator.comparing((Condition each) -> each.kind() != Kind.CONSTRAINT)
          .thenComparingDouble(each -> -Math.abs(each.multiplier()));

  private Conditions() {}

  /** Returns the side constraints, then the rows and bounds, each with the highest price first. */
  public static List<Condition> ranked(List<Condition> all) {
    return all.stream().sorted(FOREMOST_FIRST).toList();
  }

  /** Returns the first few that bind, as {@link #ranked} would, but without sorting them all. */
  public static List<Condition> firstBinding(List<Condition> all, int most) {
    List<Condition> kept = new ArrayList<>();
    for (Condition each : all) {
      int place = kept.size();
      while (place > 0 && FOREMOST_FIRST.compare(each, kept.get(place - 1)) < 0) {
        place--;
      }
      if (each.binding() && place < most) {
        kept.add(place, each);
        kept.subList(Math.min(most, kept.size()), kept.size()).clear();
      }
    }
    return kept;
  }

  public static long countBinding(List<Condition> all) {
    return all.stream().filter(Condition::binding).count();
  }

  /** Returns a kind as results and the store spell it. */
  public static String word(Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  /** Returns the keys "multipliers" and "binding" of the JSON result. */
  static Map<String, Object> fields(List<Condition> all) {
    Map<String, Double> prices = new LinkedHashMap<>();
    all.stream()
        .filter(each -> each.kind() != Kind.BOUND)
        .forEach(each -> prices.putIfAbsent(each.name(), each.multiplier()));
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("multipliers", prices);
    fields.put("binding", all.stream().filter(Condition::binding).map(Condition::name).toList());
    return fields;
  }

  /** Returns the key "conditions" of the JSON result. */
  static List<Map<String, Object>> objects(List<Condition> all) {
    return new LazyList<>(all.size(), index -> object(all.get(index)));
  }

  private static Map<String, Object> object(Condition condition) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("name", condition.name());
    fields.put("kind", word(condition.kind()));
    fields.put("value", condition.value());
    fields.put("lower", condition.lower());
    fields.put("upper", condition.upper());
    fields.put("slack", condition.slack());
    fields.put("binding", condition.binding());
    fields.put("multiplier", condition.multiplier());
    return fields;
  }
}
