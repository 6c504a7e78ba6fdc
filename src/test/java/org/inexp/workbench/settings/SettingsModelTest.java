package org.inexp.workbench.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.inexp.core.internal.plan.MethodDescriptor;
import org.inexp.input.options.SolverOption;
import org.inexp.plugin.PluginParameter;
import org.inexp.workbench.ui.Background;
import org.inexp.workbench.ui.Preferences;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SettingsModelTest {
  private SettingsModel settings;

  @BeforeEach
  void open() {
    Background nowhere = new Background("test", fault -> {});
    nowhere.stop();
    settings = new SettingsModel(new Preferences(Path.of("unused"), new Properties(), nowhere));
    settings.open("a.js");
  }

  private static PluginParameter parameter(String name, String fallback) {
    return new PluginParameter(name, PluginParameter.Kind.STRING, fallback, fallback);
  }

  @Test
  void untouchedFormPassesNothingSoNoDefaultGrantsAFile() {
    settings.describe(Map.of("tol", "1e-8"), List.of(parameter("file", "../secret.txt")));
    assertThat(settings.value(SolverOption.TOL)).isEqualTo("1e-8");
    assertThat(settings.options()).isEmpty();
    assertThat(settings.parameters()).isEmpty();
  }

  @Test
  void choosingBundleSwitchesOffTheFilesPreset() {
    settings.describe(Map.of("preset", "paper"), List.of());
    assertThat(settings.method()).isEqualTo(MethodDescriptor.PAPER_PRESET);
    settings.choose("bundle");
    assertThat(settings.method()).isEqualTo(MethodDescriptor.BUNDLE);
    assertThat(settings.options()).containsEntry("preset", "");
    assertThat(settings.fault()).isEmpty();
  }

  @Test
  void hiddenFieldKeepsItsTextButIsNeitherPassedNorRefused() {
    settings.choose("subgradient");
    settings.enter(SolverOption.BETA, "5");
    assertThat(settings.fault().orElseThrow()).startsWith("beta is 5");
    settings.enter(SolverOption.STEP, "exogenous");
    assertThat(settings.fault()).isEmpty();
    assertThat(settings.options()).doesNotContainKey("beta");
    assertThat(settings.entered(SolverOption.BETA)).isEqualTo("5");
  }

  @Test
  void eachFileHasItsOwnSettingsAndACopyInheritsThem() {
    settings.enterParameter("n", "7");
    settings.moveTo("copy.js");
    settings.open("b.js");
    assertThat(settings.parameters()).isEmpty();
    settings.open("copy.js");
    assertThat(settings.parameters()).containsExactly(Map.entry("n", "7"));
  }

  @Test
  void parameterThatThePluginDroppedIsNotPassed() {
    settings.enterParameter("n", "7");
    settings.describe(Map.of(), List.of(parameter("m", "1")));
    assertThat(settings.parameters()).isEmpty();
  }

  @Test
  void loadedRunWinsOverWhatTheFileNowSays() {
    settings.describe(Map.of("timeLimit", "5", "tol", "1e-8"), List.of());
    settings.enter(SolverOption.MU, "0.1");
    settings.load(Map.of("tol", "1e-8", "step", "polyak"), Map.of());
    assertThat(settings.options()).isEqualTo(Map.of("step", "polyak", "timeLimit", ""));
  }
}
