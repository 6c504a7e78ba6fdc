package org.inexp.plugin;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Starts JVMs that compile JavaScript. The compiler's options switch class-data sharing off, so the
 * launchers leave them out where they can, and name the compiler's folder in a property instead.
 */
public final class PluginJvm {
  private static final String MODULE_PATH = "--upgrade-module-path=";

  private PluginJvm() {}

  /** Returns the command that starts a JVM like this one; append a main class and its arguments. */
  public static List<String> command() {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(PluginJvm::isInherited)
        .forEach(command::add);
    String compiler = System.getProperty("inexp.compiler", "");
    if (!compiler.isEmpty() && command.stream().noneMatch(each -> each.startsWith(MODULE_PATH))) {
      command.addAll(
          List.of("-XX:+UnlockExperimentalVMOptions", "-XX:+EnableJVMCI", MODULE_PATH + compiler));
    }
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    return command;
  }

  private static boolean isInherited(String option) {
    return Stream.of(
            "-agentlib", "-javaagent", "-Xrunjdwp", "-XX:SharedArchiveFile", "-XX:ArchiveClasses")
        .noneMatch(option::startsWith);
  }
}
