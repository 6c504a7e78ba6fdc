package org.inexp.workbench.ui;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import javax.swing.Timer;
import org.inexp.run.output.AtomicFile;

/** What the window remembers: its layout, recent files and each problem's settings. */
public final class Preferences {
  private static final String FILE_NAME = "window.properties";
  private static final int SAVE_DELAY_MILLIS = 500;

  private final Properties values;
  private final Path file;
  private final Background disk;
  private final Timer saving = new Timer(SAVE_DELAY_MILLIS, event -> save());

  /** Starts from the values that {@link #read} gave. */
  public Preferences(Path workspace, Properties values, Background disk) {
    this.file = workspace.resolve(FILE_NAME);
    this.values = values;
    this.disk = disk;
  }

  /** Reads what a workspace remembers, so call it off the event thread. */
  public static Properties read(Path workspace) {
    Properties values = new Properties();
    try (Reader reader = Files.newBufferedReader(workspace.resolve(FILE_NAME), UTF_8)) {
      values.load(reader);
    } catch (IOException | IllegalArgumentException absentOrDamaged) {
      values.clear();
    }
    return values;
  }

  public String text(String key, String fallback) {
    return values.getProperty(key, fallback);
  }

  public int number(String key, int fallback) {
    String text = text(key, "");
    return text.matches("-?\\d{1,9}") ? Integer.parseInt(text) : fallback;
  }

  public boolean flag(String key, boolean fallback) {
    return Boolean.parseBoolean(text(key, String.valueOf(fallback)));
  }

  public <E extends Enum<E>> E choice(String key, E fallback) {
    return Arrays.stream(fallback.getDeclaringClass().getEnumConstants())
        .filter(constant -> constant.name().equals(text(key, "")))
        .findFirst()
        .orElse(fallback);
  }

  /** Returns the entries whose keys start with a prefix, without that prefix. */
  public Map<String, String> group(String prefix) {
    Map<String, String> group = new TreeMap<>();
    for (String key : values.stringPropertyNames()) {
      if (key.startsWith(prefix)) {
        group.put(key.substring(prefix.length()), text(key, ""));
      }
    }
    return group;
  }

  /** Replaces the entries whose keys start with a prefix. */
  public void putGroup(String prefix, Map<String, String> group) {
    group(prefix).keySet().forEach(key -> values.remove(prefix + key));
    group.forEach((key, value) -> values.setProperty(prefix + key, value));
    saving.start();
  }

  public void put(String key, Object value) {
    String text = value instanceof Enum<?> constant ? constant.name() : value.toString();
    if (!text.equals(values.setProperty(key, text))) {
      saving.start();
    }
  }

  /** Writes them now, in the background. */
  public void save() {
    saving.stop();
    Properties snapshot = (Properties) values.clone();
    disk.run(
        () -> {
          StringWriter text = new StringWriter();
          snapshot.store(text, null);
          AtomicFile.write(file, text.toString().getBytes(UTF_8));
        });
  }
}
