package org.inexp.run.diagnosis;

import java.util.List;
import java.util.Map;
import org.inexp.plugin.PluginParameter;
import org.inexp.run.request.RunRequest;
import org.jspecify.annotations.Nullable;

/**
 * What a problem declares about itself.
 *
 * @param dimension 0 if it does not load
 * @param parameters those declared before any fault
 * @param solverOptions the file's solver block
 * @param fault why it does not load, or an empty text
 */
public record Inspection(
    String name,
    String description,
    int dimension,
    List<PluginParameter> parameters,
    Map<String, String> solverOptions,
    String fault,
    @Nullable Location location) {

  public static Inspection failed(
      RunRequest request,
      List<PluginParameter> parameters,
      String fault,
      @Nullable Location location) {
    String name = String.valueOf(request.file().getFileName());
    return new Inspection(name, "", 0, parameters, Map.of(), fault, location);
  }
}
