package org.inexp.cli;

import java.util.List;
import org.inexp.input.options.SolverOption;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Builds the description of a command's arguments. */
final class Flags {
  static final String JSON = "--json";
  static final String WORKSPACE = "--workspace";
  static final String PARAM = "--param";
  static final String REPORT = "--report";
  static final String NAME = "--name";
  static final String OUT = "--out";

  private final CommandSpec spec = CommandSpec.create();

  /** Starts a command from its name, what follows that in its synopsis, and its purpose. */
  Flags(String name, String synopsis, String... description) {
    spec.name(("inexp " + name).strip());
    spec.usageMessage()
        .customSynopsis(spec.name() + " " + synopsis, "")
        .description(description)
        .optionListHeading("%nOptions:%n")
        .longOptionsMaxWidth(26)
        .sortOptions(false);
  }

  /** Accepts arguments without a name, which the synopsis explains. */
  Flags positional(String arity) {
    spec.addPositional(
        PositionalParamSpec.builder()
            .index(arity.endsWith("*") ? "0..*" : "0")
            .arity(arity)
            .type(List.class)
            .auxiliaryTypes(String.class)
            .hidden(true)
            .build());
    return this;
  }

  Flags flag(String name, String help) {
    spec.addOption(OptionSpec.builder(name).description(help).build());
    return this;
  }

  Flags value(String name, String label, String help) {
    spec.addOption(
        OptionSpec.builder(name).paramLabel(label).type(String.class).description(help).build());
    return this;
  }

  /** Adds an option that may be repeated, with the given number of values each time. */
  Flags values(String name, String arity, String label, String help) {
    spec.addOption(
        OptionSpec.builder(name)
            .paramLabel(label)
            .arity(arity)
            .type(List.class)
            .auxiliaryTypes(String.class)
            .description(help)
            .build());
    return this;
  }

  Flags parameters() {
    return values(PARAM, "1", "NAME=VALUE", "Sets a parameter of a plugin. Repeatable.");
  }

  Flags solverOptions() {
    for (SolverOption option : SolverOption.values()) {
      StringBuilder help = new StringBuilder(option.help());
      if (!option.choices().isEmpty()) {
        help.append(" Values: ").append(String.join(", ", option.choices())).append('.');
      }
      if (!option.defaultText().isEmpty()) {
        help.append(" Default: ").append(option.defaultText()).append('.');
      }
      value("--" + option.flag(), option.choices().isEmpty() ? "NUMBER" : "WORD", help.toString());
    }
    return this;
  }

  /** Adds the options that every command has. */
  CommandSpec build() {
    value(
        WORKSPACE,
        "DIR",
        "The folder of the run store. Default: INEXP_WORKSPACE, or else the user's data folder.");
    flag(JSON, "Prints one JSON value and nothing else on standard output.");
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Shows this help.").build());
    spec.parser().separator("=");
    return spec;
  }
}
