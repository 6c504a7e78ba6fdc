package org.inexp.workbench.ui;

import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Background work of which only the newest request matters, such as redrawing a live chart. One
 * request runs at a time, and of those that arrive meanwhile only the last is kept.
 */
public final class Latest {
  private final Background background;
  private @Nullable Runnable waiting;
  private boolean busy;

  public Latest(Background background) {
    this.background = background;
  }

  public <T> void call(Callable<T> work, Consumer<T> done, Consumer<String> failed) {
    waiting = () -> background.call(work, thenNext(done), thenNext(failed));
    if (!busy) {
      next();
    }
  }

  private <T> Consumer<T> thenNext(Consumer<T> handler) {
    return outcome -> {
      next();
      handler.accept(outcome);
    };
  }

  private void next() {
    Runnable request = waiting;
    waiting = null;
    busy = request != null;
    if (request != null) {
      request.run();
    }
  }
}
