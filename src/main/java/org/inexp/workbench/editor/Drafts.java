package org.inexp.workbench.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.inexp.run.output.AtomicFile;

/** Unsaved text on disk, one file for each edited file, so that it outlives a crash. */
record Drafts(Path folder) {
  private static final String ENDING = ".draft";

  /** Text typed into a file; {@code base} is what the file held when the typing began. */
  record Draft(Path file, String base, String text) {}

  void write(Draft draft) throws IOException {
    Properties fields = new Properties();
    fields.setProperty("file", draft.file().toString());
    fields.setProperty("base", draft.base());
    fields.setProperty("text", draft.text());
    StringWriter text = new StringWriter();
    fields.store(text, null);
    AtomicFile.write(placeOf(draft.file()), text.toString());
  }

  Optional<Draft> of(Path file) {
    return read(placeOf(file));
  }

  void discard(Path file) throws IOException {
    Files.deleteIfExists(placeOf(file));
  }

  /** Returns the files that have a draft. */
  Set<Path> files() {
    try (Stream<Path> places = Files.list(folder)) {
      return places
          .filter(place -> place.toString().endsWith(ENDING))
          .flatMap(place -> read(place).stream())
          .map(Draft::file)
          .collect(Collectors.toSet());
    } catch (IOException noneYet) {
      return Set.of();
    }
  }

  private Path placeOf(Path file) {
    return folder.resolve(UUID.nameUUIDFromBytes(file.toString().getBytes(UTF_8)) + ENDING);
  }

  private static Optional<Draft> read(Path place) {
    Properties fields = new Properties();
    try (Reader reader = Files.newBufferedReader(place, UTF_8)) {
      fields.load(reader);
      return Optional.ofNullable(fields.getProperty("text"))
          .map(
              text ->
                  new Draft(
                      Path.of(fields.getProperty("file", "")),
                      fields.getProperty("base", ""),
                      text));
    } catch (IOException | IllegalArgumentException absentOrDamaged) {
      return Optional.empty();
    }
  }
}
