package org.inexp.input;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.inexp.input.json.Field;
import org.inexp.input.json.Json;
import org.inexp.input.source.Digest;
import org.inexp.input.source.Inputs;
import org.inexp.input.text.Words;

/** Collects what one part of a problem is made from, while the problem is loaded. */
final class Ingredients {
  private static final Pattern CLOCK =
      Pattern.compile("\\bDate\\s*(\\.\\s*now|\\(\\s*\\))|\\bnew\\s+Date\\b(?!\\s*\\()");
  private static final Pattern CATCH = Pattern.compile("\\bcatch\\s*[({]");
  private static final Pattern READ =
      Pattern.compile("\\b(readText|readMatrix|inexp\\s*\\.\\s*solve)\\b");

  private final Inputs inputs;
  private final Map<String, Json> descriptions = new LinkedHashMap<>();
  private final Set<Path> files = new LinkedHashSet<>();

  Ingredients(Inputs inputs) {
    this.inputs = inputs;
  }

  /** Notes a key of the problem file. */
  void describe(Field field) {
    descriptions.put(field.name(), field.json());
  }

  /** Does some work, and notes the files that it reads. */
  <T> T reading(Supplier<T> work) {
    long mark = inputs.mark();
    T value = work.get();
    files.addAll(inputs.readSince(mark));
    return value;
  }

  /** Notes the files that a reader reads, and those that its builder will. */
  <T> IntFunction<T> following(Supplier<IntFunction<T>> reader) {
    IntFunction<T> builder = reading(reader);
    return n -> reading(() -> builder.apply(n));
  }

  /** Takes on the files of another part, as far as they are known now. */
  void addFilesOf(Ingredients other) {
    files.addAll(other.files);
  }

  /** Returns the text of each plugin and module, by path. */
  Map<Path, String> scripts() {
    Map<String, String> sources = inputs.sources();
    Map<Path, String> scripts = new LinkedHashMap<>();
    for (Path file : files) {
      Optional.ofNullable(sources.get(file.toString())).ifPresent(text -> scripts.put(file, text));
    }
    return scripts;
  }

  /** Returns a digest for each key of the problem file and each file, by its name. */
  Map<String, String> digests() {
    Map<String, Digest> named = new LinkedHashMap<>();
    descriptions.forEach((key, json) -> named.put(Words.quote(key), new Digest().add(json)));
    Map<Path, String> scripts = scripts();
    for (Path file : files) {
      Digest digest = named.computeIfAbsent(nameOf(file), name -> new Digest());
      digest.add(scripts.getOrDefault(file, "")).add(inputs.provenChecksum(file).orElse(""));
    }
    Map<String, String> digests = new LinkedHashMap<>();
    named.forEach((name, digest) -> digests.put(name, digest.hex()));
    return digests;
  }

  /** Returns why the same digests may not mean the same part, or an empty text. */
  String doubt() {
    Map<Path, String> scripts = scripts();
    for (Path file : files) {
      if (!scripts.containsKey(file) && inputs.provenChecksum(file).isEmpty()) {
        return unsteady(file);
      }
    }
    boolean readsFiles = scripts.values().stream().anyMatch(READ.asPredicate());
    for (Map.Entry<Path, String> script : scripts.entrySet()) {
      if (CLOCK.matcher(script.getValue()).find()) {
        return nameOf(script.getKey()) + " reads the clock";
      }
      // A file that was missing has left no checksum.
      if (readsFiles && CATCH.matcher(script.getValue()).find()) {
        return nameOf(script.getKey()) + " may catch the error of a missing file";
      }
    }
    return "";
  }

  static String unsteady(Path file) {
    return nameOf(file) + " changed while it was in use";
  }

  static String nameOf(Path file) {
    return String.valueOf(file.getFileName());
  }
}
