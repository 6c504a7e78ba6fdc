package org.inexp.input;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.ejml.data.DMatrixRMaj;
import org.inexp.core.Control;
import org.inexp.core.ConvexSet;
import org.inexp.core.internal.repeat.Subresult;
import org.inexp.core.internal.repeat.Subsolver;
import org.inexp.input.LoadedProblem.JavaScript;
import org.inexp.input.catalogue.SetType;
import org.inexp.input.data.DataFiles;
import org.inexp.input.json.Field;
import org.inexp.input.json.Json;
import org.inexp.input.options.SolverOption;
import org.inexp.input.part.Context;
import org.inexp.input.part.Variables;
import org.inexp.input.source.Inputs;
import org.inexp.input.text.Place;
import org.inexp.input.text.TextFiles;
import org.inexp.input.text.Words;
import org.inexp.plugin.Plugin;
import org.inexp.plugin.PluginHost;
import org.inexp.plugin.PluginParameter;
import org.inexp.plugin.PluginSession;
import org.inexp.plugin.PluginSource;

/** Loads a problem's plugins, and reads files, builds sets and solves subproblems for them. */
final class Plugins implements PluginHost, Context.PluginLoader {
  private final PluginSession session;
  private final Inputs inputs;
  private final Map<String, String> userParameters;
  private final Path userFolder;
  private final Map<PluginSource, Plugin> loaded = new HashMap<>();
  private final IdentityHashMap<ConvexSet, Variables> builtSets = new IdentityHashMap<>();
  private final Subsolver subsolver = new Subsolver();

  Plugins(
      PluginSession session, Inputs inputs, Map<String, String> userParameters, Path userFolder) {
    this.session = session;
    this.inputs = inputs;
    this.userParameters = userParameters;
    this.userFolder = userFolder;
  }

  /** Loads a plugin that is the whole problem. */
  Plugin loadWhole(Path file) {
    return load(new PluginSource(file, inputs.source(file), userParameters, userFolder));
  }

  /** The user's parameters win over the file's. */
  @Override
  public Plugin loadPart(Path file, List<Field> params, Path problemFolder) {
    Map<String, String> values = new HashMap<>();
    params.forEach(param -> values.put(param.name(), param.literal()));
    userParameters.forEach((name, value) -> values.put(name, anchored(value)));
    Plugin plugin = load(new PluginSource(file, inputs.source(file), values, problemFolder));
    for (Field param : params) {
      refuseUnknown(param.name(), plugin.parameters(), param.place());
    }
    return plugin;
  }

  /** One that gives both the objective and the set is loaded once. */
  private Plugin load(PluginSource source) {
    return loaded.computeIfAbsent(source, key -> session.load(key, this));
  }

  /** The user's file names start from another folder than those of the problem file. */
  private String anchored(String value) {
    try {
      Path file = userFolder.resolve(value);
      return Files.isRegularFile(file) ? file.toAbsolutePath().toString() : value;
    } catch (InvalidPathException noFileName) {
      return value;
    }
  }

  /** Returns the user's parameters, each with the file that it names, if it names one. */
  Map<String, String> parametersWithFiles() {
    Map<String, String> values = new HashMap<>();
    userParameters.forEach((name, value) -> values.put(name, value + "\0" + anchored(value)));
    return values;
  }

  void refuseUnknownParameters(Place problem) {
    for (String name : userParameters.keySet()) {
      if (loaded.isEmpty()) {
        throw problem.fault(
            "The parameter " + Words.quote(name) + " is for a plugin, and this problem uses none.");
      }
      refuseUnknown(name, session.parameters(), problem);
    }
  }

  private void refuseUnknown(String name, List<PluginParameter> declared, Place place) {
    List<String> names = declared.stream().map(PluginParameter::name).distinct().toList();
    if (!names.contains(name) && !session.mayDeclare(name)) {
      throw place.fault(
          "The plugin has no parameter %s.%s"
              .formatted(
                  Words.quote(name),
                  names.isEmpty() ? " It declares none." : Words.advice(name, names)));
    }
  }

  JavaScript javaScript() {
    if (loaded.isEmpty()) {
      return JavaScript.UNUSED;
    }
    return PluginSession.isCompiled() ? JavaScript.COMPILED : JavaScript.INTERPRETED;
  }

  @Override
  public Variables variablesOf(ConvexSet set) {
    return builtSets.getOrDefault(set, new Variables());
  }

  @Override
  public String readText(Path file) {
    return TextFiles.read(inputs.data(file).path(), inputs::notice);
  }

  @Override
  public String readModule(Path file) {
    return inputs.source(file);
  }

  @Override
  public double[][] readMatrix(Path file) {
    DMatrixRMaj matrix = DataFiles.matrix(inputs.data(file)).toDense();
    double[][] rows = new double[matrix.numRows][];
    Arrays.setAll(
        rows, i -> Arrays.copyOfRange(matrix.data, i * matrix.numCols, (i + 1) * matrix.numCols));
    return rows;
  }

  @Override
  public ConvexSet buildSet(
      Map<String, Object> description, OptionalInt dimension, Function<String, Path> files) {
    Variables variables = new Variables();
    dimension.ifPresent(n -> variables.fix(n, "the dimension is " + n, Place.UNKNOWN));
    Context context = new Context(inputs, files, this, Optional.empty());
    IntFunction<ConvexSet> builder =
        SetType.read(new Field("set", Json.of(description)), variables, context);
    ConvexSet set = builder.apply(variables.count(Place.UNKNOWN));
    builtSets.put(set, variables);
    return set;
  }

  @Override
  public Subresult solve(Object problem, Function<String, Path> files, Control control) {
    Context context = new Context(inputs, files, this, Optional.empty());
    LoadedProblem read =
        ProblemFile.read(Json.of(problem), "", context, this, new Provenance(inputs));
    return subsolver.solve(read.problem(), SolverOption.builder(read.solverOptions()), control);
  }

  @Override
  public void log(String line) {
    inputs.log(line);
  }

  @Override
  public void notice(String text) {
    inputs.notice(text);
  }
}
