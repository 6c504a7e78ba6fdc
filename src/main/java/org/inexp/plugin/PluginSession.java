package org.inexp.plugin;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import org.inexp.core.Control;
import org.inexp.core.Result;
import org.inexp.core.Status;

/**
 * The plugins of one run. It breaks off a call into them when the run is cancelled, outlasts its
 * time limit or exhausts the memory; the call then throws a {@link SourceException}. No part of
 * GraalVM is loaded until the first plugin is.
 */
public final class PluginSession implements AutoCloseable {
  private final Watchdog watchdog;
  private final List<Sandbox> sandboxes = new CopyOnWriteArrayList<>();
  private final List<Plugin> plugins = new CopyOnWriteArrayList<>();
  private final List<Parameters> declared = new CopyOnWriteArrayList<>();

  /** Creates a session whose calls end when the control is cancelled. */
  public PluginSession(Control control) {
    watchdog = new Watchdog(control);
  }

  /** Starts the JavaScript engine, so that the first plugin need not wait for it. */
  public static void warmUp() {
    if (Jdk.runsPlugins()) {
      Sandbox.warmUp();
    }
  }

  /**
   * Gets the JavaScript compiler up to speed. That takes seconds, so it goes on only while the
   * process is idle.
   */
  public static void warmUpCompiler(BooleanSupplier isIdle) {
    try {
      if (Jdk.runsPlugins()) {
        CompilerExercise.perform(isIdle);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Tells whether a file's name is that of a plugin. */
  public static boolean isPluginName(String name) {
    String folded = name.toLowerCase(Locale.ROOT);
    return folded.endsWith(".js") || folded.endsWith(".mjs");
  }

  /** Tells whether JavaScript is compiled to machine code in this JVM. It starts the engine. */
  public static boolean isCompiled() {
    return Jdk.runsPlugins() && SharedEngine.isCompiled();
  }

  /** Sets the time limit, counted from now. Any thread may call this. */
  public void limitTime(double seconds) {
    watchdog.limitTime(seconds);
  }

  /** Runs a plugin's top level and returns what it defines. */
  public Plugin load(PluginSource source, PluginHost host) {
    Jdk.requireRunsPlugins();
    Parameters parameters = new Parameters(source.parameters());
    declared.add(parameters);
    Sandbox sandbox = new Sandbox(source, host, parameters, watchdog);
    sandboxes.add(sandbox);
    Plugin plugin = new Plugin(sandbox.load(), parameters, host);
    plugins.add(plugin);
    return plugin;
  }

  /** Hands a result's primal solution to the plugin that it came from, if that is one alone. */
  public void showPrimal(Result result) {
    if (result.primal().length > 0
        && result.status() != Status.CANCELLED
        && plugins.stream().mapToInt(Plugin::objectivesGiven).sum() == 1) {
      plugins.stream()
          .filter(plugin -> plugin.objectivesGiven() == 1)
          .forEach(plugin -> plugin.showPrimal(result));
    }
  }

  /** Returns the parameters declared so far, by a plugin that then failed to load too. */
  public List<PluginParameter> parameters() {
    return declared.stream().flatMap(each -> each.declared().stream()).toList();
  }

  /**
   * Tells whether a plugin has declared a parameter or may yet do so. One that is declared inside a
   * function, or on another branch, shows only as a quoted name in the text.
   */
  public boolean mayDeclare(String name) {
    return parameters().stream().anyMatch(parameter -> parameter.name().equals(name))
        || sandboxes.stream().anyMatch(sandbox -> sandbox.quotes(name));
  }

  /**
   * Returns the message of a call that was broken off but has not returned yet. A few built-in
   * operations, such as powers of huge BigInts, cannot be interrupted; only ending the process
   * stops them, and {@link #close} would wait for them. Any thread may call this.
   */
  public Optional<String> stuck() {
    return sandboxes.stream()
        .flatMap(sandbox -> sandbox.stuck().stream())
        .findFirst()
        .map(SourceException::getMessage);
  }

  /** Ends the plugins and frees their memory. */
  @Override
  public void close() {
    watchdog.close();
    sandboxes.forEach(Sandbox::close);
    sandboxes.clear();
    plugins.clear();
  }
}
