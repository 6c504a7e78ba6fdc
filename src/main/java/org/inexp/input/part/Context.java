package org.inexp.input.part;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.inexp.core.ConvexSet;
import org.inexp.input.data.DataFile;
import org.inexp.input.json.Field;
import org.inexp.input.json.Section;
import org.inexp.input.source.Inputs;
import org.inexp.plugin.Plugin;

/**
 * The surroundings in which a set or an objective is described.
 *
 * @param files turns a file name into a path, or refuses it
 * @param problemFolder absent where a plugin describes a set or a subproblem, since it may not load
 *     other plugins
 */
public record Context(
    Inputs inputs,
    Function<String, Path> files,
    PluginLoader plugins,
    Optional<Path> problemFolder) {

  /** The plugins of the problem that is being read. */
  public interface PluginLoader {
    /** Loads a plugin that a problem file names, with the parameters that the file gives it. */
    Plugin loadPart(Path file, List<Field> params, Path problemFolder);

    /** Returns what is known of a plugin's variables from the description of its set. */
    Variables variablesOf(ConvexSet set);
  }

  public DataFile dataFile(Field name) {
    return inputs.data(path(name));
  }

  /** Loads the plugin that a section of type "plugin" names. */
  Plugin plugin(Section section) {
    Path folder =
        problemFolder.orElseThrow(
            () ->
                section
                    .place()
                    .fault(
                        "A plugin cannot name another plugin here. Import that file's functions instead."));
    List<Field> params =
        section
            .find("params")
            .map(field -> field.section("{\"n\": 10}").fields())
            .orElse(List.of());
    return plugins.loadPart(path(section.get("file")), params, folder);
  }

  private Path path(Field name) {
    return name.place().blame(() -> files.apply(name.text()));
  }
}
