package org.inexp.plugin;

import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.inexp.plugin.jvm.LateModules;
import org.jspecify.annotations.Nullable;

/**
 * Loads the Graal compiler, from the folder that the property {@code inexp.compiler} names, into a
 * JVM that is already running. The usual way, {@code --upgrade-module-path}, turns class-data
 * sharing off, which more than doubles a plugin's start. The JVM trusts a compiler only in its own
 * class loaders, so an ordinary module layer will not do.
 */
final class CompilerModule {
  private static final Module JAVA_BASE = Object.class.getModule();
  private static final Module CLASS_PATH = CompilerModule.class.getModule();

  private static boolean tried;
  private static @Nullable Module compiler;

  private CompilerModule() {}

  /**
   * Loads it, once. The compiler's modules share packages with the class path, so this fails, and
   * JavaScript is interpreted, if any class of GraalVM has been used before.
   */
  static synchronized void load() {
    String folder = System.getProperty("inexp.compiler", "");
    if (!tried && !folder.isEmpty()) {
      tried = true;
      try {
        compiler = define(ModuleFinder.of(Path.of(folder)));
      } catch (ReflectiveOperationException | RuntimeException e) {
        // Each run of a plugin says in a notice that it is interpreted.
      }
    }
  }

  static synchronized Optional<Module> loaded() {
    return Optional.ofNullable(compiler);
  }

  private static Module define(ModuleFinder jars) throws ReflectiveOperationException {
    Module jvmci = ModuleLayer.boot().findModule("jdk.internal.vm.ci").orElseThrow();
    String name =
        jars.find("jdk.graal.compiler").isPresent()
            ? "jdk.graal.compiler"
            : "jdk.internal.vm.compiler";
    ModuleLayer layer = LateModules.define(jars, name);

    LateModules.open(jvmci, jvmci.getPackages(), CLASS_PATH);
    for (Module module : layer.modules()) {
      LateModules.open(jvmci, jvmci.getPackages(), module);
      LateModules.open(JAVA_BASE, Set.of("jdk.internal.misc"), module);
      LateModules.open(module, module.getPackages(), CLASS_PATH);
    }
    return layer.findModule(name).orElseThrow();
  }
}
