package org.inexp.workbench.settings;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.inexp.core.ProblemException;
import org.inexp.core.internal.plan.MethodDescriptor;
import org.inexp.input.options.MethodOptions;
import org.inexp.input.options.SolverOption;
import org.inexp.input.options.SolverSettings;
import org.inexp.plugin.PluginParameter;
import org.inexp.workbench.ui.Preferences;
import org.inexp.workbench.ui.Signal;
import org.jspecify.annotations.Nullable;

/**
 * The user's options and parameters for the open problem, laid over the file's own and remembered
 * for each file. An option chosen as the empty text switches off the file's.
 */
public final class SettingsModel {
  public final Signal changed = new Signal();

  /** The user changed a parameter. */
  public final Signal parameterEdited = new Signal();

  private final Preferences preferences;
  private String file = "";
  private Map<String, String> chosen = new TreeMap<>();
  private Map<String, String> parameters = new TreeMap<>();
  private @Nullable Map<String, String> solverBlock;
  private @Nullable List<PluginParameter> declared;

  public SettingsModel(Preferences preferences) {
    this.preferences = preferences;
  }

  /** Turns to another file, with the settings that it last had. */
  public void open(String path) {
    file = path;
    chosen = preferences.group(key("option"));
    chosen.keySet().removeIf(name -> SolverOption.named(name).isEmpty());
    parameters = preferences.group(key("parameter"));
    solverBlock = null;
    declared = null;
    changed.fire();
  }

  /** Keeps the settings for a copy of the file. */
  public void moveTo(String path) {
    file = path;
    update();
  }

  /** Takes what the file itself says. */
  public void describe(Map<String, String> fileOptions, List<PluginParameter> fileParameters) {
    solverBlock = fileOptions;
    declared = fileParameters;
    changed.fire();
  }

  /** Returns the options for a run: the user's, without those that the method ignores. */
  public Map<String, String> options() {
    Map<String, String> options = new TreeMap<>();
    chosen.forEach(
        (key, text) -> {
          if (text.isEmpty() || applies(SolverOption.named(key).orElseThrow())) {
            options.put(key, text.strip());
          }
        });
    return options;
  }

  /**
   * Returns the parameters for a run. A default is never among them, since a plugin may read any
   * file that a passed parameter names.
   */
  public Map<String, String> parameters() {
    Map<String, String> passed = new TreeMap<>(parameters);
    if (declared != null) {
      passed.keySet().retainAll(declared.stream().map(PluginParameter::name).toList());
    }
    return passed;
  }

  /** Returns why these settings would be refused. */
  public Optional<String> fault() {
    try {
      SolverOption.parse(overlaid(options()));
      return Optional.empty();
    } catch (ProblemException refusal) {
      return Optional.ofNullable(refusal.getMessage());
    }
  }

  /** Takes over the settings of a run, whose options include its file's solver block. */
  public void load(Map<String, String> runOptions, Map<String, String> runParameters) {
    for (SolverOption option : SolverOption.values()) {
      override(option, runOptions.getOrDefault(option.key(), ""));
    }
    parameters = new TreeMap<>(runParameters);
    update();
    parameterEdited.fire();
  }

  void reset() {
    chosen.clear();
    parameters.clear();
    update();
    parameterEdited.fire();
  }

  boolean isChanged() {
    return !chosen.isEmpty() || !parameters().isEmpty();
  }

  MethodDescriptor method() {
    return MethodOptions.chosen(overlaid(chosen));
  }

  /** Chooses a method by its family, and keeps the step rule where the family has a choice. */
  void choose(String family) {
    MethodDescriptor method =
        Arrays.stream(MethodDescriptor.values())
            .filter(each -> each.family().equals(family))
            .findFirst()
            .orElseThrow();
    // The default and the preset imply their method.
    boolean hasStepRule = method.reads(SolverOption.STEP.flag());
    override(
        SolverOption.METHOD,
        hasStepRule ? MethodOptions.spelling(method, SolverOption.METHOD) : "");
    override(SolverOption.PRESET, MethodOptions.spelling(method, SolverOption.PRESET));
    if (!hasStepRule) {
      override(SolverOption.STEP, "");
    }
    update();
  }

  boolean applies(SolverOption option) {
    return method().reads(option.flag());
  }

  /** Returns the value in force: the user's, the file's or the default. */
  String value(SolverOption option) {
    return overlaid(chosen).getOrDefault(option.key(), option.defaultText());
  }

  /** Returns what the user entered for an option, or an empty text. */
  String entered(SolverOption option) {
    return chosen.getOrDefault(option.key(), "");
  }

  /** Sets an option; a blank text goes back to the file's value or the default. */
  void enter(SolverOption option, String text) {
    if (text.isBlank()) {
      chosen.remove(option.key());
    } else {
      chosen.put(option.key(), text);
    }
    update();
  }

  List<PluginParameter> declared() {
    return declared == null ? List.of() : declared;
  }

  String parameter(String name) {
    return parameters.getOrDefault(name, "");
  }

  /** Sets a parameter; an empty text goes back to its default. */
  void enterParameter(String name, String text) {
    if (text.isEmpty()) {
      parameters.remove(name);
    } else {
      parameters.put(name, text);
    }
    update();
    parameterEdited.fire();
  }

  /** Returns the prefix of the preferences of one kind for this file. */
  String key(String kind) {
    return kind + "|" + file + "|";
  }

  private void override(SolverOption option, String text) {
    if (solverBlock != null && text.equals(solverBlock.getOrDefault(option.key(), ""))) {
      chosen.remove(option.key());
    } else {
      chosen.put(option.key(), text);
    }
  }

  private Map<String, String> overlaid(Map<String, String> options) {
    return SolverSettings.merged(solverBlock == null ? Map.of() : solverBlock, options);
  }

  private void update() {
    preferences.putGroup(key("option"), chosen);
    preferences.putGroup(key("parameter"), parameters);
    changed.fire();
  }
}
