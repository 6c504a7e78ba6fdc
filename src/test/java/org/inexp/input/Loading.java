package org.inexp.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.inexp.core.Control;
import org.inexp.plugin.PluginSession;
import org.inexp.plugin.SourceException;

/** Loads problems from a test's folder. JSON may be written with single quotes. */
public final class Loading implements ProblemLoader.Messages, AutoCloseable {
  final List<String> notices = new ArrayList<>();
  final List<String> log = new ArrayList<>();
  private final Path folder;
  private final PluginSession session = new PluginSession(new Control());

  public Loading(Path folder) {
    this.folder = folder;
  }

  public Path write(String name, String text) {
    try {
      Path file = folder.resolve(name);
      Files.createDirectories(file.getParent());
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  ProblemLoader loader(Map<String, String> storedSources) {
    return new ProblemLoader(session, storedSources, this);
  }

  public LoadedProblem load(Path file, Map<String, String> parameters) {
    return loader(Map.of()).load(file, parameters, folder);
  }

  public LoadedProblem load(Path file) {
    return load(file, Map.of());
  }

  public LoadedProblem load(String json) {
    return load(write("problem.json", json.replace('\'', '"')));
  }

  /** Returns the value of an objective over all of space. */
  double value(String objective, double... x) {
    LoadedProblem loaded = load("{'dimension': " + x.length + ", 'objective': " + objective + "}");
    return loaded.problem().objective().value(x);
  }

  SourceException fault(String json) {
    SourceException fault = catchThrowableOfType(SourceException.class, () -> load(json));
    assertThat(fault).as("a fault in %s", json).isNotNull();
    return fault;
  }

  @Override
  public void notice(String text) {
    notices.add(text);
  }

  @Override
  public void log(String line) {
    log.add(line);
  }

  @Override
  public void close() {
    session.close();
  }
}
