package org.inexp.input;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.inexp.core.Sense;
import org.inexp.core.internal.Lazy;
import org.inexp.input.json.Field;
import org.inexp.input.json.Section;
import org.inexp.input.source.Digest;
import org.inexp.input.source.Fingerprint;
import org.inexp.input.source.Fingerprint.Makeup;
import org.inexp.input.source.Inputs;

/**
 * Follows where a problem's objective and its region come from, to prove later that another problem
 * has the same. Whatever may have a say counts.
 */
public final class Provenance {
  private static final Set<String> REGION_KEYS = Set.of("set", "constraints");

  /** The sense and the dimension count as they turn out, not as they are written. */
  private static final Set<String> IDLE_KEYS =
      Set.of("name", "description", "start", "optimum", "solution", "solver", "sense", "dimension");

  final Ingredients objective;
  final Ingredients region;
  private final Inputs inputs;
  private Supplier<Fingerprint> asLoaded = () -> Fingerprint.unknown("the problem has no source");
  private boolean objectiveIsScripted;
  private boolean regionIsScripted;
  private long loadedAt;

  Provenance(Inputs inputs) {
    this.inputs = inputs;
    objective = new Ingredients(inputs);
    region = new Ingredients(inputs);
  }

  /** Notes a problem file's keys. One that belongs to neither part counts for both. */
  void describe(Section root) {
    for (Field field : root.fields()) {
      if (!IDLE_KEYS.contains(field.name()) && !REGION_KEYS.contains(field.name())) {
        objective.describe(field);
      }
      if (!IDLE_KEYS.contains(field.name()) && !field.name().equals("objective")) {
        region.describe(field);
      }
    }
  }

  /**
   * Ends the loading. Nothing is hashed until a fingerprint is asked for.
   *
   * @param parameters the user's, each with the file that it names
   */
  void finish(LoadedProblem loaded, Map<String, String> parameters) {
    // A plugin that serves both parts is loaded once, so only one of them has seen it read.
    if (!Collections.disjoint(objective.scripts().keySet(), region.scripts().keySet())) {
      objective.addFilesOf(region);
      region.addFilesOf(objective);
    }
    objectiveIsScripted = !objective.scripts().isEmpty();
    regionIsScripted = !region.scripts().isEmpty();
    loadedAt = inputs.mark();
    Sense sense = loaded.problem().sense();
    asLoaded =
        new Lazy<>(
                () ->
                    new Fingerprint(
                        makeup(objective, Map.of("the sense", sense.name()), loaded, parameters),
                        makeup(region, Map.of(), loaded, parameters)))
            ::get;
  }

  private static Makeup makeup(
      Ingredients part,
      Map<String, String> more,
      LoadedProblem loaded,
      Map<String, String> parameters) {
    Map<String, String> digests = new LinkedHashMap<>(more);
    digests.putAll(part.digests());
    if (!part.scripts().isEmpty()) {
      Digest given = new Digest();
      new TreeMap<>(parameters).forEach((name, value) -> given.add(name).add(value));
      digests.put("a parameter", given.hex());
      // The folder decides which files a plugin will read later.
      Digest places = new Digest();
      part.scripts().keySet().forEach(file -> places.add(String.valueOf(file.getParent())));
      digests.put("the plugin's folder", places.hex());
    }
    Digest variables = new Digest().add(loaded.problem().dimension() + " " + loaded.shape());
    loaded.labels().forEach(variables::add);
    digests.put("the list of variables", variables.hex());
    return new Makeup(digests, Map.of(), part.doubt());
  }

  /** Returns the fingerprint, with the files that plugins have read so far. Any thread may ask. */
  public Fingerprint fingerprint() {
    Fingerprint early = asLoaded.get();
    return new Fingerprint(
        objectiveIsScripted ? withLateFiles(early.objective()) : early.objective(),
        regionIsScripted ? withLateFiles(early.region()) : early.region());
  }

  private Makeup withLateFiles(Makeup early) {
    Map<String, String> files = new LinkedHashMap<>();
    for (Path file : inputs.readSince(loadedAt)) {
      Optional<String> checksum = inputs.provenChecksum(file);
      if (checksum.isEmpty()) {
        return new Makeup(early.digests(), Map.of(), Ingredients.unsteady(file));
      }
      files.put(file.toString(), checksum.get());
    }
    return new Makeup(early.digests(), files, early.doubt());
  }

  /**
   * Compares a part of this problem with that of an earlier one, and returns why they may differ.
   * If they do not, the files that the earlier one read late count as read: what it has learnt
   * rests on them, and is passed on.
   */
  public Optional<String> inherit(Fingerprint earlier, Function<Fingerprint, Makeup> part) {
    Makeup before = part.apply(earlier);
    Optional<String> difference = difference(before, part.apply(fingerprint()));
    if (difference.isEmpty()) {
      before.lateFiles().keySet().forEach(file -> inputs.data(Path.of(file)));
    }
    return difference;
  }

  private static Optional<String> difference(Makeup before, Makeup now) {
    Stream<String> doubts =
        Stream.of(before.doubt(), now.doubt()).filter(doubt -> !doubt.isEmpty());
    Stream<String> ingredients =
        Stream.concat(now.digests().keySet().stream(), before.digests().keySet().stream())
            .filter(name -> !Objects.equals(now.digests().get(name), before.digests().get(name)));
    Optional<String> early =
        Stream.concat(doubts, ingredients.map(name -> name + " has changed")).findFirst();
    return early.or(
        () ->
            before.lateFiles().entrySet().stream()
                .filter(
                    file ->
                        !Inputs.checksum(Path.of(file.getKey()))
                            .equals(Optional.of(file.getValue())))
                .map(file -> Ingredients.nameOf(Path.of(file.getKey())) + " has changed")
                .findFirst());
  }
}
