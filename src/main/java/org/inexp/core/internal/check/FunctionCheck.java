package org.inexp.core.internal.check;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.inexp.core.Sense;
import org.inexp.core.Subgradient;
import org.inexp.core.internal.Vectors;

/** Tests that a function is repeatable and convex, and that its subgradients support it. */
final class FunctionCheck {
  private record Sample(double[] x, double value) {}

  /** A point a share of the way from one sample to another. */
  private record Between(int from, int to, double share, Sample point) {}

  /** Long steps show a wrong shape, and short ones a wrong slope. */
  private static final double[] SHARES = {0.5, 0.1, 0.01, 1e-4};

  private static final int CHORDS_PER_POINT = 3;

  private final Subject subject;
  private final Findings findings;
  private final int sign;
  private final List<Sample> samples = new ArrayList<>();
  private final List<Between> chords = new ArrayList<>();
  private final List<Subgradient> slopes = new ArrayList<>();
  private double noise;

  /** The noise is the rounding in the function that is known beforehand; more is measured. */
  FunctionCheck(Subject subject, double noise) {
    this.noise = noise;
    this.subject = subject;
    findings = subject.findings();
    sign = subject.sense().sign();
  }

  /** Tests at the points and on chords between them, with ε = 0, and tells whether all is well. */
  boolean passesAt(List<double[]> points, Probes probes) {
    sample(points, probes);
    return isRepeatable() && isConvex() && isSupported();
  }

  private void sample(List<double[]> points, Probes probes) {
    for (double[] x : points) {
      samples.add(new Sample(x, subject.value(x)));
    }
    for (double[] x : points) {
      slopes.add(subject.slope(x, 0));
    }
    int chordsPerPoint = probes.count() < 8 ? 1 : CHORDS_PER_POINT;
    for (int from = 0; from < points.size(); from++) {
      for (int k = 0; k < chordsPerPoint; k++) {
        int to = points.indexOf(probes.pick(points));
        for (double share : SHARES) {
          chords.add(new Between(from, to, share, between(from, to, share)));
        }
      }
    }
    findings.tested(
        "%s and %s: lengths and finite numbers at %s points",
        subject.valueName(), subject.slopeName(), samples.size());
    noise += 1e-12 * samples.stream().mapToDouble(s -> Math.abs(s.value())).max().orElse(0);
  }

  private Sample between(int from, int to, double share) {
    double[] x = Vectors.between(samples.get(from).x(), samples.get(to).x(), share);
    return new Sample(x, subject.value(x));
  }

  private boolean isRepeatable() {
    Worst worst = new Worst();
    for (int i = 0; i < samples.size(); i++) {
      Sample first = samples.get(i);
      double again = subject.value(first.x());
      worst.offer(
          Math.abs(again - first.value()),
          allowance(i, first),
          () ->
              Show.format(
                  "At x = %s it returned %s and later %s.", first.x(), first.value(), again));
    }
    findings.tested("%s: the same value twice at %s points", subject.valueName(), worst.offers());
    return passes(
        worst,
        subject.valueName(),
        " gives different values for the same x. It must not depend on chance or on earlier calls;"
            + " draw random data once, when the plugin loads.");
  }

  /** Second differences over tiny steps show the rounding inside f, which its value can hide. */
  private void measureNoise() {
    double[] jitters = new double[Math.min(7, samples.size())];
    for (int k = 0; k < jitters.length; k++) {
      int last = samples.size() - 1 - k;
      for (double share : new double[] {0.31, 0.57}) {
        double bend =
            between(last, k, share - 1e-7).value()
                - 2 * between(last, k, share).value()
                + between(last, k, share + 1e-7).value();
        jitters[k] = Math.max(jitters[k], Math.abs(bend));
      }
    }
    noise += 10 * Vectors.maxAbs(jitters);
  }

  private boolean isConvex() {
    measureNoise();
    Worst worst = new Worst();
    for (Between chord : chords) {
      Sample a = samples.get(chord.from());
      Sample b = samples.get(chord.to());
      Sample z = chord.point();
      double line = a.value() + chord.share() * (b.value() - a.value());
      worst.offer(
          sign * (z.value() - line),
          allowance(chord.from(), z) + allowance(chord.to(), z),
          () ->
              Show.format(
                  "It is %s at x = %s and %s at y = %s. At %s of the way from x to y it must then"
                      + " be at %s %s, but it is %s.",
                  a.value(),
                  a.x(),
                  b.value(),
                  b.x(),
                  chord.share(),
                  sign > 0 ? "most" : "least",
                  line,
                  z.value()));
    }
    boolean min = subject.sense() == Sense.MIN;
    findings.tested(
        "%s: %s at %s points of chords",
        subject.valueName(), min ? "convexity" : "concavity", worst.offers());
    return passes(
        worst,
        subject.valueName(),
        min
            ? " is not convex: it rises above a chord. Check its signs."
            : " is not concave, as sense \"max\" needs: it falls below a chord. Check its signs.");
  }

  private boolean isSupported() {
    Worst worst = new Worst();
    for (int i = 0; i < samples.size(); i++) {
      support(i, slopes.get(i), worst);
    }
    findings.tested(
        "%s: the subgradient inequality on %s pairs of points",
        subject.slopeName(), worst.offers());
    return passes(
        worst,
        subject.slopeName(),
        " does not match " + subject.valueName() + ". " + diagnosis().orElse("Check its formula."));
  }

  /** Goes on to ask for ε-subgradients with ε > 0 at the same points. */
  void testEpsilons() {
    DoubleSummaryStatistics values =
        samples.stream().mapToDouble(Sample::value).summaryStatistics();
    Worst worst = new Worst();
    for (int i = 0; i < samples.size(); i++) {
      for (double share : new double[] {0.1, 1e-3}) {
        double asked = Show.rounded(share * values.getMax() - share * values.getMin());
        support(i, subject.slope(samples.get(i).x(), asked), worst);
      }
    }
    findings.tested(
        "%s: the ε-subgradient inequality for ε > 0 on %s pairs of points",
        subject.slopeName(), worst.offers());
    passes(
        worst,
        subject.slopeName(),
        " is further from a true subgradient than its epsilon allows. Make it more accurate, or"
            + " report the epsilon that it really reaches.");
  }

  /** Holds the cut at one sample against every other sample, and the chords that start there. */
  private void support(int i, Subgradient slope, Worst worst) {
    Sample at = samples.get(i);
    List<Sample> others = new ArrayList<>(samples);
    chords.stream().filter(chord -> chord.from() == i).forEach(chord -> others.add(chord.point()));
    for (Sample other : others) {
      double cut =
          at.value()
              + Vectors.dotDifference(slope.vector(), other.x(), at.x())
              - sign * slope.epsilon();
      worst.offer(
          sign * (cut - other.value()),
          allowance(i, other),
          () ->
              Show.format(
                  "At x = %s the value is %s and the answer is s = %s%s. At y = %s the value must"
                      + " then be at %s %s, but it is %s.",
                  at.x(),
                  at.value(),
                  slope.vector(),
                  slope.epsilon() > 0 ? Show.format(" with ε = %s", slope.epsilon()) : "",
                  other.x(),
                  sign > 0 ? "least" : "most",
                  cut,
                  other.value()));
    }
  }

  /** Spots a slope that is off by one factor on most short steps. */
  private Optional<String> diagnosis() {
    double[] ratios =
        chords.stream()
            .filter(chord -> chord.share() == SHARES[SHARES.length - 1])
            .mapToDouble(
                chord -> {
                  Sample at = samples.get(chord.from());
                  double[] slope = slopes.get(chord.from()).vector();
                  return Vectors.dotDifference(slope, chord.point().x(), at.x())
                      / (chord.point().value() - at.value());
                })
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    if (ratios.length < 4) {
      return Optional.empty();
    }
    double median = ratios[ratios.length / 2];
    double scatter = ratios[ratios.length * 3 / 4] - ratios[ratios.length / 4];
    if (scatter >= 0.01 * Math.abs(median) || Math.abs(median - 1) < 0.02) {
      return Optional.empty();
    }
    return Optional.of(
        Math.abs(median + 1) < 0.02
            ? "It seems to have the opposite sign."
            : Show.format("It seems to be %s times the true slope.", Show.rounded(median)));
  }

  private double allowance(int i, Sample other) {
    Sample at = samples.get(i);
    double[] slope = slopes.get(i).vector();
    double terms = Vectors.absoluteDot(slope, at.x()) + Vectors.absoluteDot(slope, other.x());
    return Worst.MARGIN * (Math.abs(at.value()) + Math.abs(other.value()) + terms) + noise;
  }

  private boolean passes(Worst worst, String function, String complaint) {
    return findings.passes(worst, function, function + complaint);
  }
}
