package org.inexp.run.request;

import org.inexp.input.source.Fingerprint;

/**
 * What a run leaves to one that starts from it, besides its best point.
 *
 * @param fingerprint that of the problem for which the point is feasible and the rest holds
 * @param learnt the solver's cuts and vertices, in its own format; or no bytes
 */
public record Handover(Fingerprint fingerprint, byte[] learnt) {
  public static final Handover NONE =
      new Handover(Fingerprint.unknown("that run has kept only its point"), new byte[0]);
}
