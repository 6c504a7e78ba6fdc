package org.inexp.plugin.jvm;

import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.lang.module.ResolvedModule;
import java.lang.reflect.Method;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Loads modules into a JVM that is already running. The JDK does that only through its internal
 * package {@code jdk.internal.module}, which the launchers export; without it these methods throw.
 */
public final class LateModules {
  private static final String MODULES = "jdk.internal.module.Modules";

  private LateModules() {}

  /** Returns a module of the JDK. One that {@code --add-modules} has loaded needs no export. */
  static Module ofJdk(String name) throws ReflectiveOperationException {
    Optional<Module> loaded = ModuleLayer.boot().findModule(name);
    return loaded.isPresent()
        ? loaded.get()
        : (Module) Class.forName(MODULES).getMethod("loadModule", String.class).invoke(null, name);
  }

  /** Defines a module and those it requires in the JVM's own class loaders. */
  public static ModuleLayer define(ModuleFinder jars, String name)
      throws ReflectiveOperationException {
    open(
        Object.class.getModule(),
        Set.of("jdk.internal.loader", "jdk.internal.module"),
        LateModules.class.getModule());
    ModuleLayer boot = ModuleLayer.boot();
    Configuration modules = boot.configuration().resolve(jars, ModuleFinder.of(), Set.of(name));
    Function<String, ClassLoader> loaders = builtInLoaders(modules);
    Method admit =
        Class.forName("jdk.internal.loader.BuiltinClassLoader")
            .getMethod("loadModule", ModuleReference.class);
    for (ResolvedModule module : modules.modules()) {
      admit.invoke(loaders.apply(module.name()), module.reference());
    }
    return boot.defineModules(modules, loaders);
  }

  /** Does what {@code --add-opens} does at the start. */
  public static void open(Module owner, Set<String> packages, Module user)
      throws ReflectiveOperationException {
    Method open =
        Class.forName(MODULES).getMethod("addOpens", Module.class, String.class, Module.class);
    for (String name : packages) {
      open.invoke(null, owner, name, user);
    }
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
}
