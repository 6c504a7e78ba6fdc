package org.inexp.plugin;

import com.oracle.truffle.api.TruffleRuntime;
import com.oracle.truffle.api.TruffleRuntimeAccess;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/**
 * Starts Truffle with the {@link CompilerModule}, which Truffle would look for only among the JVM's
 * first modules. Truffle finds this class as a service. Its internals are reached by reflection,
 * since the same code serves both GraalVM releases that are shipped.
 */
public final class CompilingRuntime implements TruffleRuntimeAccess {
  private static final String HOTSPOT = "com.oracle.truffle.runtime.hotspot.";

  @Override
  public int getPriority() {
    return CompilerModule.loaded().isPresent() ? 1 : Integer.MIN_VALUE;
  }

  /** Returns null where the compiler does not start, and Truffle then interprets. */
  @Override
  public @Nullable TruffleRuntime getRuntime() {
    try {
      return start(CompilerModule.loaded().orElseThrow());
    } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
      return null;
    }
  }

  private static TruffleRuntime start(Module compiler) throws ReflectiveOperationException {
    boolean release25 = compiler.getName().equals("jdk.graal.compiler");
    String place =
        release25
            ? "jdk.graal.compiler.truffle.hotspot"
            : "org.graalvm.compiler.truffle.compiler.hotspot";
    Object support =
        Class.forName(compiler, place + ".HotSpotTruffleCompilationSupport")
            .getConstructor()
            .newInstance();
    if (release25) {
      call("HotSpotThreadLocalHandshake", "initializePendingOffset");
      call("HotSpotFastThreadLocal", "ensureLoaded");
    }
    Class<?> supportType = Class.forName("com.oracle.truffle.compiler.TruffleCompilationSupport");
    Object runtime =
        Class.forName(HOTSPOT + "HotSpotTruffleRuntime")
            .getConstructor(supportType)
            .newInstance(support);
    supportType
        .getMethod(
            "registerRuntime", Class.forName("com.oracle.truffle.compiler.TruffleCompilerRuntime"))
        .invoke(support, runtime);
    return (TruffleRuntime) runtime;
  }

  private static void call(String type, String name) throws ReflectiveOperationException {
    Method method = Class.forName(HOTSPOT + type).getDeclaredMethod(name);
    method.setAccessible(true);
    method.invoke(null);
  }
}
