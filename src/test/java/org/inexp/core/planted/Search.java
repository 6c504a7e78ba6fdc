package org.inexp.core.planted;

import static org.assertj.core.api.SoftAssertions.assertSoftly;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import org.inexp.core.Result;

/**
 * Tries a run of seeds, and lists all that fail. {@code -Dplanted.seed=N} sets the first seed, and
 * {@code -Dplanted.times=100} or {@code -Dplanted.minutes=10} makes each search longer.
 */
record Search(int tried, List<String> untruths, List<String> unsolved) {
  private static final long SEED = Long.getLong("planted.seed", 0);
  private static final int TIMES = Integer.getInteger("planted.times", 1);
  private static final int MINUTES = Integer.getInteger("planted.minutes", 0);

  /** How one problem went: what was untrue, and how it fell short of being solved. */
  record Verdict(String name, Optional<String> untruth, Optional<String> shortfall) {
    static Verdict of(String name, Optional<String> untruth, boolean solved, Result result) {
      String ending =
          result.status() + " after " + result.iterations() + " steps: " + result.message();
      return new Verdict(name, untruth, solved ? Optional.empty() : Optional.of(ending));
    }
  }

  static Search over(int seeds, LongFunction<Verdict> trial) {
    Instant end = Instant.now().plus(Duration.ofMinutes(MINUTES));
    List<String> untruths = new ArrayList<>();
    List<String> unsolved = new ArrayList<>();
    int tried = 0;
    for (; tried < seeds * TIMES || Instant.now().isBefore(end); tried++) {
      String seed = "seed " + (SEED + tried) + ": ";
      try {
        Verdict verdict = trial.apply(SEED + tried);
        String name = seed + verdict.name() + ": ";
        verdict.untruth().ifPresent(untruth -> untruths.add(name + untruth));
        verdict.shortfall().ifPresent(shortfall -> unsolved.add(name + shortfall));
      } catch (RuntimeException e) {
        untruths.add(
            seed + "threw " + e + " at " + List.of(e.getStackTrace()).stream().limit(4).toList());
      }
    }
    return new Search(tried, untruths, unsolved);
  }

  void assertTruthful() {
    assertTruthfulAndSolved(0);
  }

  /** A solver that always stalled would say nothing untrue either. */
  void assertTruthfulAndSolved(int percent) {
    assertSoftly(
        softly -> {
          softly.assertThat(untruths).withFailMessage(() -> listing("untrue", untruths)).isEmpty();
          softly
              .assertThat(100L * (tried - unsolved.size()))
              .withFailMessage(() -> listing("unsolved", unsolved))
              .isGreaterThanOrEqualTo((long) percent * tried);
        });
  }

  private String listing(String what, List<String> lines) {
    return lines.size() + " of " + tried + " " + what + ":\n" + String.join("\n", lines) + "\n";
  }
}
