package org.inexp.plugin;

import java.nio.file.Path;
import java.util.Map;

/**
 * A plugin to load.
 *
 * @param file names the plugin in messages and fixes its folder; it is not read, and need not exist
 * @param text the JavaScript to run
 * @param parameters the values that the user set. The plugin may read any file that one of them
 *     names, so a parameter's default must never be passed here.
 * @param parameterFolder what a relative path in a parameter is relative to
 */
public record PluginSource(
    Path file, String text, Map<String, String> parameters, Path parameterFolder) {

  /** Makes the paths absolute and copies the parameters. */
  public PluginSource {
    file = file.toAbsolutePath().normalize();
    parameters = Map.copyOf(parameters);
    parameterFolder = parameterFolder.toAbsolutePath();
  }
}
