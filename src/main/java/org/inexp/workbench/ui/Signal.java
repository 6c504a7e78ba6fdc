package org.inexp.workbench.ui;

import java.util.ArrayList;
import java.util.List;

/** Tells views that a model has changed. For the event thread only. */
public final class Signal {
  private final List<Runnable> listeners = new ArrayList<>();

  public void listen(Runnable listener) {
    listeners.add(listener);
  }

  /** Listens, and calls the listener once now so that it starts from the current state. */
  public void follow(Runnable listener) {
    listen(listener);
    listener.run();
  }

  public void fire() {
    List.copyOf(listeners).forEach(Runnable::run);
  }
}
