package org.inexp.cli;

import picocli.CommandLine.Model.CommandSpec;

/** One command. Each describes itself in code, since reading annotations slows every start. */
interface Subcommand {
  CommandSpec spec();

  /** Does the work. Bad input is a {@link org.inexp.core.ProblemException}. */
  ExitStatus run(Arguments arguments, Terminal terminal);
}
