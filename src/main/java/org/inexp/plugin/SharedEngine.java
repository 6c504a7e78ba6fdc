package org.inexp.plugin;

import com.oracle.truffle.api.Truffle;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.Source;

/** The one GraalVM engine of this JVM. Contexts on it start in milliseconds. */
final class SharedEngine {
  static {
    // Before any class of GraalVM is used.
    CompilerModule.load();
  }

  static final String LANGUAGE = "js";

  static final Engine ENGINE =
      Engine.newBuilder(LANGUAGE)
          .allowExperimentalOptions(true)
          .option("engine.WarnInterpreterOnly", "false")
          .options(compilerOptions())
          .option("js.esm-eval-returns-exports", "true")
          .option("js.unhandled-rejections", "throw")
          .option("js.locale", "en-US")
          // Globals of GraalJS that standard JavaScript does not have.
          .option("js.console", "false")
          .option("js.print", "false")
          .option("js.load", "false")
          .option("js.graal-builtin", "false")
          .option("js.polyglot-builtin", "false")
          .option("js.java-package-globals", "false")
          .option("js.global-arguments", "false")
          // Atomics.wait would block where no other agent can ever wake it.
          .option("js.atomics", "false")
          .out(OutputStream.nullOutputStream())
          .err(OutputStream.nullOutputStream())
          .logHandler(OutputStream.nullOutputStream())
          .build();

  private static final int MOST_KEPT = 4;
  private static final Deque<Source> KEPT = new ArrayDeque<>();

  private SharedEngine() {}

  /** An engine that only interprets refuses them. */
  private static Map<String, String> compilerOptions() {
    // Else the thorough compilation of a built-in, hot from earlier runs, keeps a plugin waiting.
    return isCompiled() ? Map.of("engine.TraversingQueueFirstTierPriority", "true") : Map.of();
  }

  /**
   * Holds on to the latest plugins, since the engine drops the code of a source that nobody has.
   */
  static synchronized Source kept(Source source) {
    KEPT.remove(source);
    KEPT.addLast(source);
    if (KEPT.size() > MOST_KEPT) {
      KEPT.removeFirst();
    }
    return source;
  }

  static boolean isCompiled() {
    return !Truffle.getRuntime().getName().equals("Interpreted");
  }
}
