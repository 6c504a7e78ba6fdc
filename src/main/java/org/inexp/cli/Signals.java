package org.inexp.cli;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Turns Ctrl+C, SIGTERM and a closed terminal into a cancel, for as long as it is open. A shutdown
 * hook will not do, because libraries that write the report cannot start during a shutdown. The
 * JDK's signal class is reached by reflection, since the compiler warns of any direct use.
 */
final class Signals implements AutoCloseable, InvocationHandler {
  /** One signal can arrive twice, from a parent and through the process group. */
  private static final long ECHO_NANOS = 2_000_000_000L;

  private record Replaced(Method handle, Object signal, Object handler) {}

  private final Runnable cancel;
  private final List<Replaced> replaced = new ArrayList<>();
  private boolean received;
  private long receivedAt;

  private Signals(Runnable cancel) {
    this.cancel = cancel;
  }

  /** Runs the action on the first signal. A later one ends the process at once. */
  static Signals cancelling(Runnable cancel) {
    Signals signals = new Signals(cancel);
    try {
      Class<?> type = Class.forName("sun.misc.Signal");
      Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
      Method handle = type.getMethod("handle", type, handlerType);
      Object handler =
          Proxy.newProxyInstance(
              Signals.class.getClassLoader(), new Class<?>[] {handlerType}, signals);
      for (String name : List.of("INT", "TERM", "HUP")) {
        Object signal = type.getConstructor(String.class).newInstance(name);
        Object before = Objects.requireNonNull(handle.invoke(null, signal, handler));
        signals.replaced.add(new Replaced(handle, signal, before));
      }
    } catch (ReflectiveOperationException e) {
      // Windows has no HUP. A signal that is not caught leaves an interrupted run.
    }
    return signals;
  }

  synchronized boolean wasReceived() {
    return received;
  }

  @Override
  public synchronized @Nullable Object invoke(Object proxy, Method method, Object[] arguments) {
    if (!received) {
      received = true;
      receivedAt = System.nanoTime();
      cancel.run();
    } else if (System.nanoTime() - receivedAt > ECHO_NANOS) {
      Runtime.getRuntime().halt(ExitStatus.CANCELLED.code());
    }
    return null;
  }

  @Override
  public void close() {
    if (wasReceived()) {
      return;
    }
    for (Replaced entry : replaced) {
      try {
        entry.handle.invoke(null, entry.signal, entry.handler);
      } catch (IllegalAccessException | InvocationTargetException e) {
        throw new IllegalStateException(e);
      }
    }
  }
}
