package org.inexp.plugin;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.inexp.core.ProblemException;
import org.inexp.plugin.PluginParameter.Kind;

/** Matches the values that the user gave with the parameters that one plugin declares. */
final class Parameters {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?((\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?|Infinity)");

  private final Map<String, String> given;
  private final Map<String, PluginParameter> declared = new LinkedHashMap<>();

  Parameters(Map<String, String> given) {
    this.given = given;
  }

  /**
   * Declares a parameter and returns the user's value, in the parameter's type, if there is one.
   */
  synchronized Optional<Object> declare(String name, Kind kind, String defaultValue) {
    String text = given.get(name);
    declared.putIfAbsent(
        name, new PluginParameter(name, kind, defaultValue, text == null ? defaultValue : text));
    return Optional.ofNullable(text).map(value -> parse(name, kind, value));
  }

  synchronized List<PluginParameter> declared() {
    return List.copyOf(declared.values());
  }

  private static Object parse(String name, Kind kind, String text) {
    String word = text.strip();
    return switch (kind) {
      case STRING -> text;
      case NUMBER -> {
        if (!NUMBER.matcher(word).matches()) {
          throw refusal(name, text, "a number, such as 12, 0.5 or 1e-3");
        }
        yield Double.parseDouble(word);
      }
      case BOOLEAN ->
          switch (word.toLowerCase(Locale.ROOT)) {
            case "true" -> true;
            case "false" -> false;
            default -> throw refusal(name, text, "true or false");
          };
    };
  }

  private static ProblemException refusal(String name, String text, String wanted) {
    return new ProblemException(
        "The parameter " + name + " is \"" + text + "\"; it must be " + wanted + ".");
  }
}
