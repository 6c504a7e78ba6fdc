package org.inexp.plugin;

/**
 * A setting that a plugin declared with {@code inexp.param}.
 *
 * @param name its name
 * @param kind the type of its default
 * @param defaultValue the default, as a user would type it
 * @param value the user's value, or else the default
 */
public record PluginParameter(String name, Kind kind, String defaultValue, String value) {
  /** The types that a parameter can have. */
  public enum Kind {
    NUMBER,
    STRING,
    BOOLEAN
  }
}
