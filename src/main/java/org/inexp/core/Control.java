package org.inexp.core;

/** Pauses, resumes or cancels a solve from another thread. */
public final class Control {
  private volatile boolean paused;
  private volatile boolean cancelled;

  /** Creates a control that lets the solve run. */
  public Control() {}

  /** Holds the solve between two oracle calls. Its clock stops too. */
  public void pause() {
    paused = true;
  }

  /** Lets a paused solve go on. */
  public synchronized void resume() {
    paused = false;
    notifyAll();
  }

  /** Ends the solve, paused or not, with its best point so far. */
  public synchronized void cancel() {
    cancelled = true;
    notifyAll();
  }

  /** Tells whether the solve is being held. */
  public boolean isPaused() {
    return paused;
  }

  /** Tells whether {@link #cancel} was called. */
  public boolean isCancelled() {
    return cancelled;
  }

  /** Blocks while the solve is paused. An interrupt cancels it. */
  public synchronized void awaitResume() {
    try {
      while (paused && !cancelled) {
        wait();
      }
    } catch (InterruptedException e) {
      cancelled = true;
      Thread.currentThread().interrupt();
    }
  }
}
