package org.inexp.run.store;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.inexp.core.Condition;
import org.inexp.core.Condition.Kind;
import org.inexp.run.Conditions;

/** A run's conditions in the store: a list for each column, half the size of a list of objects. */
final class ConditionsPart {
  private static final Map<String, Kind> KINDS =
      Stream.of(Kind.values()).collect(Collectors.toMap(Conditions::word, kind -> kind));

  private ConditionsPart() {}

  static Map<String, Object> fields(List<Condition> all) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("name", all.stream().map(Condition::name).toList());
    fields.put("kind", all.stream().map(Condition::kind).map(Conditions::word).toList());
    fields.put("value", all.stream().mapToDouble(Condition::value).toArray());
    fields.put("lower", all.stream().mapToDouble(Condition::lower).toArray());
    fields.put("upper", all.stream().mapToDouble(Condition::upper).toArray());
    fields.put("multiplier", all.stream().mapToDouble(Condition::multiplier).toArray());
    fields.put("binding", all.stream().map(Condition::binding).toList());
    return fields;
  }

  static List<Condition> read(Fields fields) {
    List<String> names = fields.list("name", String::valueOf);
    // A kind that a later version adds is still shown.
    List<Kind> kinds =
        fields.list("kind", word -> KINDS.getOrDefault(String.valueOf(word), Kind.CONSTRAINT));
    double[] values = fields.vector("value");
    double[] lower = fields.vector("lower");
    double[] upper = fields.vector("upper");
    double[] prices = fields.vector("multiplier");
    List<Boolean> binding = fields.list("binding", "true"::equals);
    List<Condition> all = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      // JSON has no infinity, so a missing limit was written as null.
      double least = Double.isNaN(lower[i]) ? Double.NEGATIVE_INFINITY : lower[i];
      double most = Double.isNaN(upper[i]) ? Double.POSITIVE_INFINITY : upper[i];
      all.add(
          new Condition(
              names.get(i), kinds.get(i), values[i], least, most, prices[i], binding.get(i)));
    }
    return List.copyOf(all);
  }
}
