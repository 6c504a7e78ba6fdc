package org.inexp.plugin;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Starts further JVMs with this one's options and class path. */
public final class PluginJvm {
  private PluginJvm() {}

  /** Returns the command that starts a JVM like this one; append a main class and its arguments. */
  public static List<String> command() {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> !attachesATool(option))
        .forEach(command::add);
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    return command;
  }

  private static boolean attachesATool(String option) {
    return Stream.of("-agentlib", "-javaagent", "-Xrunjdwp").anyMatch(option::startsWith);
  }
}
