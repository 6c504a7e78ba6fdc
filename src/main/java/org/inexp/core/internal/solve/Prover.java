package org.inexp.core.internal.solve;

import java.util.List;
import java.util.Optional;
import org.inexp.core.internal.certificate.Aggregate;
import org.inexp.core.internal.certificate.Bounding;
import org.inexp.core.internal.certificate.Certificate;

/** Turns the aggregates that phases propose into certificates, in the ways that the set allows. */
public final class Prover {
  private final List<Bounding> ways;
  private final Bracket bracket;
  private final Contradictions contradictions;

  Prover(CheckedSet set, Bracket bracket, Contradictions contradictions) {
    ways = set.hasOracle() ? List.of(Bounding.byOracle(set::minimize)) : List.of();
    this.bracket = bracket;
    this.contradictions = contradictions;
  }

  public boolean canProve() {
    return !ways.isEmpty();
  }

  /** Offers the bound that an aggregate gives, if any, and returns the point where it is least. */
  public Optional<double[]> prove(Aggregate aggregate) {
    Optional<Certificate> found = Certificate.of(aggregate, ways);
    found.ifPresent(
        certificate -> {
          contradictions.checkBound(
              certificate.bound(), certificate.magnitude(), bracket.bestValue());
          bracket.offer(certificate);
        });
    return found.map(certificate -> certificate.lowest().point());
  }
}
