package org.inexp.plugin;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.io.IOAccess;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.graalvm.polyglot.proxy.ProxyObject;
import org.inexp.core.ProblemException;
import org.jspecify.annotations.Nullable;

/**
 * One plugin's JavaScript context. It is granted arrays of numbers, the functions behind {@code
 * inexp} and {@code console}, and imports from its folder; GraalVM denies all else by default.
 */
final class Sandbox implements AutoCloseable {
  static {
    // Before any class of GraalVM is used.
    CompilerModule.load();
  }

  private static final HostAccess ARRAYS_ONLY =
      HostAccess.newBuilder().allowArrayAccess(true).build();
  private static final Source BRIDGE = script("bridge.js");

  private final SourceText source;
  private final PluginHost host;
  private final Parameters parameters;
  private final Watchdog watchdog;
  private final FileRules files;
  private final ImportFileSystem imports;
  private final PluginLog log;
  private final PluginSolves solves;
  private final ScriptErrors errors;
  private final Context context;
  private final Map<String, Value> bridge = new HashMap<>();
  private volatile @Nullable String running;
  private volatile @Nullable String stopReason;

  Sandbox(PluginSource plugin, PluginHost host, Parameters parameters, Watchdog watchdog) {
    this.host = host;
    this.parameters = parameters;
    this.watchdog = watchdog;
    source = new SourceText(plugin.file(), plugin.text());
    files = new FileRules(plugin);
    imports = new ImportFileSystem(plugin, files, host);
    log = new PluginLog(host);
    solves = new PluginSolves(host, files::dataFile);
    errors = new ScriptErrors(source);
    context = newContext(IOAccess.newBuilder().fileSystem(imports).build());
    Value offered = context.eval(BRIDGE).execute(hostFunctions());
    offered.getMemberKeys().forEach(name -> bridge.put(name, offered.getMember(name)));
  }

  /** Loads the classes that any plugin needs. */
  static void warmUp() {
    try (Context context = newContext(IOAccess.NONE)) {
      Value bridge = context.eval(BRIDGE).execute(ProxyObject.fromMap(Map.of()));
      String text = "export const f = x => Array.from(x).map(v => Math.abs(v * 2));";
      Value function = context.eval(module(text, "warm-up")).getMember("f");
      bridge.invokeMember("vector", function, function, new double[2], new double[2]);
    }
  }

  static Context newContext(IOAccess io) {
    return Context.newBuilder(SharedEngine.LANGUAGE)
        .engine(SharedEngine.ENGINE)
        .allowHostAccess(ARRAYS_ONLY)
        .allowIO(io)
        .build();
  }

  /** Runs the plugin's top level. */
  Definitions load() {
    watchdog.start();
    return call("The plugin's top level", this::evaluate);
  }

  /** Tells whether a word stands in quotes in the plugin or in a module that it imports. */
  boolean quotes(String word) {
    String text = imports.allText();
    return Stream.of("\"", "'", "`").anyMatch(quote -> text.contains(quote + word + quote));
  }

  /** Tells whether a pattern occurs in the plugin or in a module that it imports. */
  boolean mentions(Pattern pattern) {
    return pattern.matcher(imports.allText()).find();
  }

  private Definitions evaluate() {
    String name = String.valueOf(source.file().getFileName());
    Source script = Source.newBuilder(SharedEngine.LANGUAGE, source.text(), name).buildLiteral();
    if (name.endsWith(".mjs") || (source.mayBeModule() && !parses(script))) {
      return new Definitions(
          this, context.eval(SharedEngine.kept(module(source.text(), name))), true);
    }
    context.eval(SharedEngine.kept(script));
    // A script's const and let are no properties of the global object: only code can reach them.
    String collect =
        Definitions.NAMES.stream()
            .map(key -> key + ": typeof " + key + " === 'undefined' ? undefined : " + key)
            .collect(Collectors.joining(", ", "({...globalThis, ", "})"));
    return new Definitions(this, context.eval(SharedEngine.LANGUAGE, collect), false);
  }

  private boolean parses(Source script) {
    try {
      context.parse(script);
      return true;
    } catch (PolyglotException e) {
      if (e.isSyntaxError()) {
        return false;
      }
      throw e;
    }
  }

  private static Source module(String text, String name) {
    return Source.newBuilder(SharedEngine.LANGUAGE, text, name)
        .mimeType("application/javascript+module")
        .buildLiteral();
  }

  /**
   * Runs anything that may enter the plugin's code, under the watchdog. Even reading a property
   * can: it may have a getter.
   *
   * @param subject what is running, as the start of a sentence
   */
  <T> T call(String subject, Supplier<T> action) {
    log.beginCall();
    running = subject;
    watchdog.enter(this::breakOff);
    try {
      if (stopReason == null) {
        T result = action.get();
        solves.resumeUnwinding();
        if (stopReason == null) {
          return result;
        }
      }
    } catch (PolyglotException e) {
      solves.resumeUnwinding();
      if (stopReason != null) {
        throw errors.at(e, subject + " was stopped: " + stopReason);
      }
      ProblemException refusal = imports.takeRefusal().orElse(null);
      throw refusal == null ? errors.explain(subject, e) : errors.refusedImport(refusal, e);
    } catch (IllegalStateException closed) {
      if (stopReason == null) {
        throw closed;
      }
    } catch (OutOfMemoryError e) {
      breakOff(Watchdog.OUT_OF_MEMORY);
    } finally {
      watchdog.leave();
      running = null;
    }
    throw stopped(subject);
  }

  /** Returns the fault of a call that was broken off but has not returned yet. */
  Optional<SourceException> stuck() {
    return Optional.ofNullable(running).filter(subject -> stopReason != null).map(this::stopped);
  }

  private SourceException stopped(String subject) {
    return errors.at(null, subject, subject + " was stopped: " + stopReason);
  }

  /** Closing, unlike an interrupt, cannot be caught or delayed by the plugin. */
  private void breakOff(String reason) {
    if (stopReason == null) {
      stopReason = reason;
    }
    solves.cancel();
    try {
      context.close(true);
    } catch (PolyglotException e) {
      if (!e.isCancelled()) {
        throw e;
      }
    }
  }

  /** Returns one of the values that {@code bridge.js} offers to Java. */
  Value bridge(String name) {
    return Objects.requireNonNull(bridge.get(name));
  }

  SourceText source() {
    return source;
  }

  ScriptErrors errors() {
    return errors;
  }

  Path dataFile(String name) {
    return files.dataFile(name);
  }

  @Override
  public void close() {
    breakOff("its run has ended.");
  }

  private ProxyObject hostFunctions() {
    ProxyExecutable param =
        arguments ->
            parameters
                .declare(
                    arguments[0].asString(),
                    PluginParameter.Kind.valueOf(arguments[1].asString()),
                    arguments[2].asString())
                .orElse(null);
    ProxyExecutable readText = arguments -> host.readText(dataFile(arguments[0].asString()));
    ProxyExecutable readMatrix = arguments -> host.readMatrix(dataFile(arguments[0].asString()));
    ProxyExecutable write =
        arguments -> {
          boolean keepsMore = log.write(arguments[0].asString());
          if (log.isFlooded()) {
            breakOff(
                "it flooded the log with more than "
                    + PluginLog.FLOOD_LINES
                    + " lines in one call. Move console.log out of the loop.");
          }
          return keepsMore;
        };
    ProxyExecutable solver =
        helpers -> solves.connect(context.eval(script("solve.js")), helpers[0], helpers[1]);
    return ProxyObject.fromMap(
        Map.of(
            "param",
            param,
            "solver",
            solver,
            "readText",
            readText,
            "readMatrix",
            readMatrix,
            "log",
            write));
  }

  static Source script(String name) {
    try (InputStream in = Objects.requireNonNull(Sandbox.class.getResourceAsStream(name))) {
      String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      return Source.newBuilder(SharedEngine.LANGUAGE, text, "<inexp>").buildLiteral();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
