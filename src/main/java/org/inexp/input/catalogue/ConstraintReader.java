package org.inexp.input.catalogue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.inexp.core.Constraint;
import org.inexp.core.ConvexSet;
import org.inexp.core.Objective;
import org.inexp.input.json.Field;
import org.inexp.input.json.Json;
import org.inexp.input.json.Section;
import org.inexp.input.part.Part;
import org.inexp.input.text.Words;

/** Reads a problem file's side constraints: objectives with a limit, and further sets. */
public final class ConstraintReader {
  /** The sets that are known by conditions on x, which the solver can price. */
  static final List<SetType> SETS =
      List.of(
          SetType.BOX,
          SetType.POLYTOPE,
          SetType.SIMPLEX,
          SetType.BALL,
          SetType.ELLIPSOID,
          SetType.SECOND_ORDER_CONE);

  private static final String EXAMPLE = "{\"type\": \"linear\", \"c\": [1, 2], \"atMost\": 3}";

  private static final List<String> FUNCTION_KEYS =
      Stream.concat(Stream.of("name"), Limit.keys().stream()).toList();

  private ConstraintReader() {}

  /** Reads the list, and returns what builds it for a number of variables. */
  public static IntFunction<List<Constraint>> read(Field list, Part problem) {
    if (list.json() instanceof Json.Members) {
      throw list.mustBe("a list in square brackets, even for one constraint: [" + EXAMPLE + "]");
    }
    Set<String> names = new HashSet<>();
    List<IntFunction<Constraint>> builders = new ArrayList<>();
    for (Field item : list.items("entry")) {
      Optional<String> name = item.section(EXAMPLE).find("name").map(field -> name(field, names));
      IntFunction<Constraint> builder = entry(item, problem);
      builders.add(name.isEmpty() ? builder : n -> builder.apply(n).named(name.get()));
    }
    return n -> builders.stream().map(builder -> builder.apply(n)).toList();
  }

  private static String name(Field field, Set<String> taken) {
    String name = Words.tidy(field.text());
    if (name.isBlank()) {
      throw field.place().fault("The name is empty. Give the constraint one, or leave name out.");
    }
    if (!taken.add(name)) {
      throw field
          .place()
          .fault(
              "Two constraints are named %s. Give each a name of its own."
                  .formatted(Words.quote(name)));
    }
    return name;
  }

  private static IntFunction<Constraint> entry(Field item, Part problem) {
    Section section = item.section(EXAMPLE);
    List<Template> functions = Template.objectives();
    List<Template> catalogue =
        Stream.concat(functions.stream(), SETS.stream().map(SetType::template)).toList();
    section.find("type").ifPresent(type -> refuseOtherSets(type, catalogue));
    int index = Template.indexOf(item, catalogue, FUNCTION_KEYS);
    if (index < functions.size()) {
      return function(item, functions.get(index), problem);
    }
    List<Limit> limits = limitsOf(section);
    if (!limits.isEmpty()) {
      String key = limits.get(0).key();
      throw section
          .placeOf(key)
          .fault(
              "A set takes no %s. Write it as in %s, or limit an objective such as \"linear\" or \"norm\"."
                  .formatted(key, catalogue.get(index).snippet()));
    }
    IntFunction<ConvexSet> set =
        SetType.read(item, problem.variables(), problem.context(), List.of("name"));
    return n -> Constraint.in(set.apply(n));
  }

  private static void refuseOtherSets(Field field, List<Template> allowed) {
    String type = Words.fold(field.text());
    if (Template.sets().stream().anyMatch(set -> set.type().equals(type))
        && allowed.stream().noneMatch(entry -> entry.type().equals(type))) {
      throw field
          .place()
          .fault(
              "A %s set cannot be a constraint. Make it the problem's \"set\"; constraints take the sets %s."
                  .formatted(
                      type, Words.list(SETS.stream().map(set -> set.template().type()).toList())));
    }
  }

  private static IntFunction<Constraint> function(Field item, Template template, Part problem) {
    // A misspelt limit is better reported as that than as a missing one.
    Section section = template.check(item, "constraint", FUNCTION_KEYS);
    List<Limit> limits = limitsOf(section);
    if (limits.isEmpty()) {
      throw section
          .place()
          .fault(
              "This constraint has no limit. Add \"atMost\", \"atLeast\" or \"equals\", as in %s."
                  .formatted(EXAMPLE));
    }
    if (limits.size() > 1) {
      throw section
          .placeOf(limits.get(1).key())
          .fault(
              "This constraint has both %s and %s. Keep one; for a range, write two constraints."
                  .formatted(limits.get(0).key(), limits.get(1).key()));
    }
    Limit limit = limits.get(0);
    double level = section.get(limit.key()).number();
    IntFunction<Objective> function =
        ObjectiveType.read(item, problem, new Goal(limit), FUNCTION_KEYS);
    return n -> limit.on(function.apply(n), level);
  }

  private static List<Limit> limitsOf(Section section) {
    return Arrays.stream(Limit.values()).filter(limit -> section.has(limit.key())).toList();
  }
}
