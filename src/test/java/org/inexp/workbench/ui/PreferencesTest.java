package org.inexp.workbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PreferencesTest {
  @TempDir Path workspace;

  private final Background disk = new Background("test", fault -> {});

  private Preferences read() {
    return new Preferences(workspace, Preferences.read(workspace), disk);
  }

  @Test
  void anyTextComesBackAfterARestart() {
    Preferences preferences = read();
    preferences.putGroup("C:\\ε = 1|", Map.of("old", "gone"));
    preferences.putGroup("C:\\ε = 1|", Map.of("n", " two\nlines"));
    preferences.put("theme", Theme.DARK);
    preferences.save();
    disk.close();

    assertThat(read().group("C:\\ε = 1|")).isEqualTo(Map.of("n", " two\nlines"));
    assertThat(read().choice("theme", Theme.LIGHT)).isEqualTo(Theme.DARK);
  }

  @Test
  void damagedValuesGiveWayToTheDefaults() throws IOException {
    Path file = workspace.resolve("window.properties");
    Files.writeString(file, "theme=PINK\nwidth=99999999999\n");
    assertThat(read().choice("theme", Theme.LIGHT)).isEqualTo(Theme.LIGHT);
    assertThat(read().number("width", 800)).isEqualTo(800);

    Files.writeString(file, "width=5\nbroken=\\uZZ");
    assertThat(read().number("width", 800)).isEqualTo(800);
  }
}
