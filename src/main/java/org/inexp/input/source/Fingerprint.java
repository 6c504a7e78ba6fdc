package org.inexp.input.source;

import java.util.Map;

/**
 * All that a problem's parts were made from. Parts whose fingerprints agree are provably the same.
 *
 * @param region the set and the side constraints
 */
public record Fingerprint(Makeup objective, Makeup region) {
  /**
   * What one part was made from.
   *
   * @param digests a SHA-256 for each ingredient, by what messages call it
   * @param lateFiles the SHA-256 of each file that a plugin read inside its functions, by path
   * @param doubt why the part may differ although all these agree, or an empty text
   */
  public record Makeup(Map<String, String> digests, Map<String, String> lateFiles, String doubt) {}

  /** Returns a fingerprint that agrees with no other, for the reason given as a clause. */
  public static Fingerprint unknown(String why) {
    Makeup doubtful = new Makeup(Map.of(), Map.of(), why);
    return new Fingerprint(doubtful, doubtful);
  }
}
