package org.inexp.run.request;

/**
 * The run from whose best point another has started.
 *
 * @param id its number, or 0 if this store does not hold it
 * @param uuid what it is known by in every store; empty if there is no such run
 */
public record Parent(long id, String uuid) {
  public static final Parent NONE = new Parent(0, "");

  public boolean exists() {
    return !uuid.isEmpty();
  }

  /** Returns what to call it in a sentence. */
  public String phrase() {
    return id == 0 ? "a run that is not in this store" : "run " + id;
  }
}
