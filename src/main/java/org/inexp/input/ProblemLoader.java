package org.inexp.input;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.inexp.core.Problem;
import org.inexp.input.json.JsonReader;
import org.inexp.input.part.Variables;
import org.inexp.input.source.Inputs;
import org.inexp.input.source.ProblemSummary;
import org.inexp.input.text.Limits;
import org.inexp.input.text.Place;
import org.inexp.plugin.Plugin;
import org.inexp.plugin.PluginSession;

/** Loads one problem file or plugin, and remembers what it read so that a run can be repeated. */
public final class ProblemLoader {
  /** Hears what loading and plugins have to say. */
  public interface Messages {
    /** Takes a remark on something that was assumed or left out. */
    void notice(String text);

    /** Takes one line that a plugin logged. */
    void log(String line);
  }

  private final PluginSession session;
  private final Inputs inputs;
  private final Provenance provenance;

  /**
   * Creates a loader.
   *
   * @param session runs any plugins; the problem can be used until the caller closes it
   * @param storedSources the {@link #sources} of an earlier run, to be used instead of the files
   */
  public ProblemLoader(
      PluginSession session, Map<String, String> storedSources, Messages messages) {
    this.session = session;
    this.inputs = new Inputs(storedSources, messages::notice, messages::log);
    this.provenance = new Provenance(inputs);
  }

  /**
   * Loads a problem. A fault in a file is a {@link org.inexp.plugin.SourceException}.
   *
   * @param parameters the plugin parameters that the user set
   * @param parameterFolder what a relative path among them is relative to
   */
  public LoadedProblem load(Path file, Map<String, String> parameters, Path parameterFolder) {
    Path path = file.toAbsolutePath().normalize();
    Plugins plugins = new Plugins(session, inputs, parameters, parameterFolder);
    try {
      LoadedProblem loaded = load(path, plugins);
      plugins.refuseUnknownParameters(Place.of(path));
      provenance.finish(loaded, plugins.parametersWithFiles());
      return loaded;
    } catch (OutOfMemoryError e) {
      throw Place.of(path).fault("The problem does not fit: " + Limits.memoryAdvice());
    }
  }

  private LoadedProblem load(Path file, Plugins plugins) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    if (PluginSession.isPluginName(name)) {
      LoadedProblem whole = provenance.objective.reading(() -> loadPlugin(file, plugins));
      provenance.region.addFilesOf(provenance.objective);
      return whole;
    }
    if (name.endsWith(".py")) {
      throw Place.of(file)
          .fault("This is a Python script. Run it with python; see docs/python.md.");
    }
    if (name.matches(".*\\.(csv|tsv|mtx|npy|mps|svm|libsvm)(\\.gz)?")) {
      throw Place.of(file)
          .fault(
              "This is a data file. Name it in a problem file (.json), which says what to minimise"
                  + " and over which set.");
    }
    return ProblemFile.read(
        file, JsonReader.parse(file, inputs.source(file)), inputs, plugins, provenance);
  }

  private static LoadedProblem loadPlugin(Path file, Plugins plugins) {
    Plugin plugin = plugins.loadWhole(file);
    Problem problem = plugin.problem();
    Variables ofSet = plugins.variablesOf(problem.set());
    return new LoadedProblem(
        plugin.name().orElse(ProblemSummary.defaultName(file)),
        plugin.description().orElse(""),
        problem,
        Map.of(),
        plugin.labels().orElse(ofSet.labels()),
        ofSet.shape(),
        plugin.solution(),
        plugins.javaScript());
  }

  /** Returns where the problem's parts have come from. */
  public Provenance provenance() {
    return provenance;
  }

  /** Returns the texts read so far by absolute path: the problem's own first, then plugins'. */
  public Map<String, String> sources() {
    return inputs.sources();
  }

  /** Returns the SHA-256 of each data file read so far, in hexadecimal, by absolute path. */
  public Map<String, String> checksums() {
    return inputs.checksums();
  }
}
