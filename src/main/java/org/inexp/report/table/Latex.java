package org.inexp.report.table;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns text into LaTeX that prints that text. Accented letters stay UTF-8, as LaTeX reads it. */
final class Latex {
  private static final Pattern SCIENTIFIC = Pattern.compile("(-?\\d+(?:\\.\\d+)?)e(-?\\d{1,3})");
  private static final Pattern NEGATIVE = Pattern.compile("-\\d+(\\.\\d+)?");
  private static final Map<Character, String> COMMANDS = commands();

  private Latex() {}

  static String escape(String text) {
    Matcher scientific = SCIENTIFIC.matcher(text);
    if (scientific.matches()) {
      return "$" + scientific.group(1) + " \\times 10^{" + scientific.group(2) + "}$";
    }
    if (NEGATIVE.matcher(text).matches()) {
      return "$" + text + "$";
    }
    StringBuilder result = new StringBuilder();
    String composed = Normalizer.normalize(text, Normalizer.Form.NFC);
    for (int i = 0; i < composed.length(); i++) {
      char letter = composed.charAt(i);
      result.append(COMMANDS.getOrDefault(letter, String.valueOf(letter)));
    }
    // Pairs of these would join into dashes and quotation marks.
    return result.toString().replaceAll("([-',])(?=\\1)", "$1{}");
  }

  private static Map<Character, String> commands() {
    Map<Character, String> commands = new HashMap<>();
    // In braces, since after the \\ that ends a row they would be read as its options.
    "[]*".chars().forEach(c -> commands.put((char) c, "{" + (char) c + "}"));
    "#$%&_{}".chars().forEach(c -> commands.put((char) c, "\\" + (char) c));
    add(
        commands,
        "\\%s{}",
        "\\textbackslash ~textasciitilde ^textasciicircum <textless >textgreater |textbar `textasciigrave");
    commands.put('"', "\\texttt{\"}");
    add(
        commands,
        "$\\%s$",
        "αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu"
            + " νnu ξxi πpi ρrho σsigma ςvarsigma τtau υupsilon φvarphi ϕphi χchi ψpsi ωomega ΓGamma"
            + " ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega ℓell ≤leq ≥geq ≠neq"
            + " ≈approx ∞infty ∈in ‖| ⟨langle ⟩rangle √surd ∂partial ∇nabla ℝmathbf{R}");
    add(commands, "%s", "οo ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΧX");
    add(commands, "$_{%s}$", "₀0 ₁1 ₂2 ₃3 ₄4 ₅5 ₆6 ₇7 ₈8 ₉9 ᵢi ⱼj ₖk ₙn ₚp");
    add(commands, "$^{%s}$", "⁰0 ⁴4 ⁵5 ⁶6 ⁷7 ⁸8 ⁹9 ⁻- ⁿn ᵀT");
    commands.put('−', "$-$");
    return Map.copyOf(commands);
  }

  /** Each entry is a character followed by the name that goes into the form. */
  private static void add(Map<Character, String> commands, String form, String entries) {
    Pattern.compile(" ")
        .splitAsStream(entries)
        .forEach(entry -> commands.put(entry.charAt(0), form.replace("%s", entry.substring(1))));
  }
}
