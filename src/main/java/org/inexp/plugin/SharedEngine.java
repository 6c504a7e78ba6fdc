package org.inexp.plugin;

import java.io.OutputStream;
import org.graalvm.polyglot.Engine;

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

  private SharedEngine() {}

  static boolean isCompiled() {
    return !ENGINE.getImplementationName().equals("Interpreted");
  }
}
