package org.inexp.plugin;

import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.lang.module.ResolvedModule;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Loads the Graal compiler, from the folder that the property {@code inexp.compiler} names, into a
 * JVM that is already running. The usual way, {@code --upgrade-module-path}, turns class-data
 * sharing off, which more than doubles a plugin's start. The JVM trusts a compiler only in its own
 * class loaders, so this needs the JDK's internal package that the launchers export.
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
    ModuleLayer boot = ModuleLayer.boot();
    Module jvmci = boot.findModule("jdk.internal.vm.ci").orElseThrow();
    open(JAVA_BASE, Set.of("jdk.internal.loader", "jdk.internal.module"), CLASS_PATH);

    String name =
        jars.find("jdk.graal.compiler").isPresent()
            ? "jdk.graal.compiler"
            : "jdk.internal.vm.compiler";
    Configuration modules = boot.configuration().resolve(jars, ModuleFinder.of(), Set.of(name));
    Function<String, ClassLoader> loaders = builtInLoaders(modules);
    Method admit =
        Class.forName("jdk.internal.loader.BuiltinClassLoader")
            .getMethod("loadModule", ModuleReference.class);
    for (ResolvedModule module : modules.modules()) {
      admit.invoke(loaders.apply(module.name()), module.reference());
    }
    ModuleLayer layer = boot.defineModules(modules, loaders);

    open(jvmci, jvmci.getPackages(), CLASS_PATH);
    for (Module module : layer.modules()) {
      open(jvmci, jvmci.getPackages(), module);
      open(JAVA_BASE, Set.of("jdk.internal.misc"), module);
      open(module, module.getPackages(), CLASS_PATH);
    }
    return layer.findModule(name).orElseThrow();
  }

  @SuppressWarnings("unchecked") // The JDK's method is declared with these types.
  private static Function<String, ClassLoader> builtInLoaders(Configuration modules)
      throws ReflectiveOperationException {
    Method method =
        Class.forName("jdk.internal.module.ModuleLoaderMap")
            .getDeclaredMethod("mappingFunction", Configuration.class);
    method.setAccessible(true);
    return (Function<String, ClassLoader>) Objects.requireNonNull(method.invoke(null, modules));
  }

  private static void open(Module owner, Set<String> packages, Module user)
      throws ReflectiveOperationException {
    Method open =
        Class.forName("jdk.internal.module.Modules")
            .getMethod("addOpens", Module.class, String.class, Module.class);
    for (String name : packages) {
      open.invoke(null, owner, name, user);
    }
  }
}
