package org.inexp.run.request;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.inexp.input.options.SolverSettings;

/**
 * What to solve, and how.
 *
 * @param options solver options by key; they win over the file's solver block, and an empty value
 *     takes a key out of it
 * @param parameters only the plugin parameters that the user set, since a plugin may read the files
 *     that they name
 * @param folder the base of relative paths in parameters
 * @param sources texts to use in place of the files at these paths, when a run is repeated
 * @param checksums those of the data when the run was first made, to tell if it has changed
 * @param name the name that the run gets, or an empty text
 * @param origin the run to start from, if any
 */
public record RunRequest(
    Path file,
    Map<String, String> options,
    Map<String, String> parameters,
    Path folder,
    Map<String, String> sources,
    Map<String, String> checksums,
    String name,
    Origin origin) {

  /** Returns a request to solve a file as it is on disk. */
  public static RunRequest of(
      Path file, Map<String, String> options, Map<String, String> parameters) {
    Path here = Path.of("").toAbsolutePath();
    return new RunRequest(
        here.resolve(file), options, parameters, here, Map.of(), Map.of(), "", Origin.NONE);
  }

  public RunRequest withName(String text) {
    return new RunRequest(file, options, parameters, folder, sources, checksums, text, origin);
  }

  public RunRequest startingFrom(Origin start) {
    return new RunRequest(file, options, parameters, folder, sources, checksums, name, start);
  }

  /** Returns this request with more options and parameters, which win over its own. */
  public RunRequest overlaid(Map<String, String> moreOptions, Map<String, String> moreParameters) {
    Map<String, String> allParameters = new LinkedHashMap<>(parameters);
    allParameters.putAll(moreParameters);
    return new RunRequest(
        file,
        SolverSettings.overlaid(options, moreOptions),
        allParameters,
        folder,
        sources,
        checksums,
        name,
        origin);
  }
}
