package org.inexp.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.inexp.core.ProblemException;
import org.inexp.input.options.SolverOption;
import org.inexp.report.Reports;
import org.inexp.run.request.RunRequest;
import org.inexp.run.store.RunStore;
import picocli.CommandLine.ParseResult;

/** What the user typed. */
final class Arguments {
  private final ParseResult parsed;

  Arguments(ParseResult parsed) {
    this.parsed = parsed;
  }

  List<String> asTyped() {
    return parsed.originalArgs();
  }

  boolean has(String option) {
    return parsed.hasMatchedOption(option);
  }

  Optional<String> value(String option) {
    return has(option) ? Optional.of(parsed.matchedOptionValue(option, "")) : Optional.empty();
  }

  List<String> values(String option) {
    return parsed.matchedOptionValue(option, List.<String>of());
  }

  List<String> positional() {
    return parsed.matchedPositionalValue(0, List.<String>of());
  }

  Path workspace() {
    return has(Flags.WORKSPACE)
        ? Path.of(value(Flags.WORKSPACE).orElseThrow())
        : RunStore.defaultWorkspace();
  }

  /** Returns the files that an option names as reports, refusing any that could not be written. */
  List<Path> reports(String option) {
    List<Path> files = new ArrayList<>();
    for (String name : values(option)) {
      Reports.checkTarget(Path.of(name));
      files.add(Path.of(name));
    }
    return files;
  }

  /** Returns the request for the problem file that the user named. */
  RunRequest request() {
    if (positional().isEmpty()) {
      throw new ProblemException(
          "Name a problem file (.json) or a plugin (.js, .mjs). See "
              + parsed.commandSpec().name()
              + " --help.");
    }
    Path file = Path.of(positional().get(0));
    if (!Files.exists(file)) {
      throw new ProblemException("There is no file " + file + ". Check its name and its folder.");
    }
    return appliedTo(RunRequest.of(file, Map.of(), Map.of()));
  }

  /** Returns the request with the options, parameters and name that the user gave. */
  RunRequest appliedTo(RunRequest base) {
    Map<String, String> options = new LinkedHashMap<>();
    for (SolverOption option : SolverOption.values()) {
      if (has("--" + option.flag())) {
        options.put(option.key(), value("--" + option.flag()).orElseThrow());
      }
    }
    Map<String, String> parameters = new LinkedHashMap<>();
    for (String setting : values(Flags.PARAM)) {
      String[] sides = setting.split("=", 2);
      if (sides.length < 2 || sides[0].isBlank()) {
        throw new ProblemException("--param is \"" + setting + "\", but it must be NAME=VALUE.");
      }
      parameters.put(sides[0].strip(), sides[1]);
    }
    return base.overlaid(options, parameters).withName(value(Flags.NAME).orElse(base.name()));
  }
}
