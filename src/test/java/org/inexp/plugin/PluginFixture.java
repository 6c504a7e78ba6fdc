package org.inexp.plugin;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.inexp.core.Control;
import org.inexp.core.ConvexSet;
import org.inexp.core.Problem;
import org.inexp.core.ProblemException;
import org.inexp.core.internal.repeat.Subresult;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A session, a folder for the plugin with room beside it, and a host that records its use. */
abstract class PluginFixture {
  /** With this as its last line, a plugin needs only an objective. */
  static final String REST = "\nexport const dimension = 2, subgradient = x => x;";

  static final double[] POINT = {3, -4};

  @TempDir Path root;
  Path folder;
  final Control control = new Control();
  final PluginSession session = new PluginSession(control);
  final List<String> log = new ArrayList<>();
  Consumer<String> onLog = log::add;
  final List<Path> filesRead = new ArrayList<>();
  final List<Map<String, Object>> setsBuilt = new ArrayList<>();

  @BeforeEach
  void makeFolder() throws IOException {
    folder = Files.createDirectory(root.resolve("my plugins"));
  }

  @AfterEach
  void closeSession() {
    session.close();
  }

  Plugin load(String text) {
    return load(text, Map.of());
  }

  Plugin load(String text, Map<String, String> parameters) {
    return session.load(
        new PluginSource(folder.resolve("mine.js"), text, parameters, root), new Host());
  }

  Problem problem(String text) {
    return load(text).problem();
  }

  /** Returns the value at POINT of an objective with this body, which starts on line 2. */
  double valueOf(String body) {
    return problem("export function objective(x) {\n" + body + "\n}" + REST)
        .objective()
        .value(POINT);
  }

  static SourceException faultOf(ThrowingCallable action) {
    return catchThrowableOfType(SourceException.class, action);
  }

  private final class Host implements PluginHost {
    @Override
    public String readText(Path file) {
      filesRead.add(file);
      if (!Files.exists(file)) {
        throw new ProblemException("There is no file " + file);
      }
      try {
        return Files.readString(file);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public double[][] readMatrix(Path file) {
      return readText(file)
          .lines()
          .map(line -> Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
          .toArray(double[][]::new);
    }

    @Override
    public ConvexSet buildSet(
        Map<String, Object> description, OptionalInt dimension, Function<String, Path> files) {
      setsBuilt.add(description);
      if (description.get("file") instanceof String name) {
        readText(files.apply(name));
      }
      return ConvexSet.wholeSpace(dimension.orElse(5));
    }

    @Override
    public Subresult solve(Object problem, Function<String, Path> files, Control inner) {
      throw new UnsupportedOperationException();
    }

    @Override
    public void log(String line) {
      onLog.accept(line);
    }
  }
}
