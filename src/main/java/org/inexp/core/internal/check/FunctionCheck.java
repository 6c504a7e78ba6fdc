package org.inexp.core.internal.check;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.inexp.core.Sense;
import org.inexp.core.Subgradient;
import org.inexp.core.internal.Show;
import org.inexp.core.internal.Vectors;

/** Tests that a function is repeatable and convex, and that its subgradients support it. */
final class FunctionCheck {
  private record Sample(double[] x, double value) {}

  /** A point on the chord between two samples, a fraction of the way along. */
  private record ChordPoint(int from, int to, double fraction, Sample point) {}

  /** Long steps expose nonconvexity, and short ones a wrong subgradient. */
  private static final double[] FRACTIONS = {0.5, 0.1, 0.01, 1e-4};

  private static final int CHORDS_PER_POINT = 3;

  /** Over this fraction of a chord, curvature adds only about 1e-14 to a second difference. */
  private static final double NOISE_STEP = 1e-7;

  /** A few samples underestimate the worst rounding. */
  private static final double NOISE_FACTOR = 10;

  /** Ratios of slopes whose quartiles agree this well point to one wrong factor. */
  private static final double RATIO_SPREAD = 0.01;

  /** A factor this near ±1 counts as ±1: twice the spread. */
  private static final double RATIO_MATCH = 0.02;

  private final Subject subject;
  private final Findings findings;
  private final int sign;
  private final List<Sample> samples = new ArrayList<>();
  private final List<ChordPoint> chords = new ArrayList<>();
  private final List<Subgradient> subgradients = new ArrayList<>();
  private double noise;

  /** Takes the function's known rounding error as noise, and adds what it measures. */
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
      subgradients.add(subject.subgradient(x, 0));
    }
    int chordsPerPoint = probes.count() < 8 ? 1 : CHORDS_PER_POINT;
    for (int from = 0; from < points.size(); from++) {
      for (int k = 0; k < chordsPerPoint; k++) {
        int to = points.indexOf(probes.pick(points));
        for (double fraction : FRACTIONS) {
          chords.add(new ChordPoint(from, to, fraction, between(from, to, fraction)));
        }
      }
    }
    findings.tested(
        "%s and %s: lengths and finite numbers at %s points",
        subject.valueName(), subject.subgradientName(), samples.size());
    noise +=
        Tolerances.SCALE * samples.stream().mapToDouble(s -> Math.abs(s.value())).max().orElse(0);
  }

  private Sample between(int from, int to, double fraction) {
    double[] x = Vectors.between(samples.get(from).x(), samples.get(to).x(), fraction);
    return new Sample(x, subject.value(x));
  }

  private boolean isRepeatable() {
    Worst worst = new Worst();
    for (int i = 0; i < samples.size(); i++) {
      Sample first = samples.get(i);
      double again = subject.value(first.x());
      worst.compare(
          Math.abs(again - first.value()),
          tolerance(i, first),
          () ->
              Show.format(
                  "At x = %s it returned %s and later %s.", first.x(), first.value(), again));
    }
    findings.tested(
        "%s: the same value twice at %s points", subject.valueName(), worst.comparisons());
    return passes(
        worst,
        subject.valueName(),
        " gives different values for the same x. It must not depend on chance or on earlier calls;"
            + " draw random data once, when the plugin loads.");
  }

  /** Estimates the rounding inside f from second differences over tiny steps. */
  private void measureNoise() {
    double[] roundings = new double[Math.min(7, samples.size())];
    for (int k = 0; k < roundings.length; k++) {
      int last = samples.size() - 1 - k;
      for (double fraction : new double[] {0.31, 0.57}) {
        double secondDifference =
            between(last, k, fraction - NOISE_STEP).value()
                - 2 * between(last, k, fraction).value()
                + between(last, k, fraction + NOISE_STEP).value();
        roundings[k] = Math.max(roundings[k], Math.abs(secondDifference));
      }
    }
    noise += NOISE_FACTOR * Vectors.maxAbs(roundings);
  }

  private boolean isConvex() {
    measureNoise();
    Worst worst = new Worst();
    for (ChordPoint chord : chords) {
      Sample a = samples.get(chord.from());
      Sample b = samples.get(chord.to());
      Sample z = chord.point();
      double line = a.value() + chord.fraction() * (b.value() - a.value());
      worst.compare(
          sign * (z.value() - line),
          tolerance(chord.from(), z) + tolerance(chord.to(), z),
          () ->
              Show.format(
                  "It is %s at x = %s and %s at y = %s. At %s of the way from x to y it must then"
                      + " be at %s %s, but it is %s.",
                  a.value(),
                  a.x(),
                  b.value(),
                  b.x(),
                  chord.fraction(),
                  sign > 0 ? "most" : "least",
                  line,
                  z.value()));
    }
    boolean min = subject.sense() == Sense.MIN;
    findings.tested(
        "%s: %s at %s points of chords",
        subject.valueName(), min ? "convexity" : "concavity", worst.comparisons());
    return passes(
        worst,
        subject.valueName(),
        min
            ? " is not convex: it rises above a chord. Check its signs."
            : " is not concave, as sense \"max\" and atLeast need: it falls below a chord. Check its signs.");
  }

  private boolean isSupported() {
    Worst worst = new Worst();
    for (int i = 0; i < samples.size(); i++) {
      support(i, subgradients.get(i), worst);
    }
    findings.tested(
        "%s: the subgradient inequality on %s pairs of points",
        subject.subgradientName(), worst.comparisons());
    return passes(
        worst,
        subject.subgradientName(),
        " does not match " + subject.valueName() + ". " + diagnosis().orElse("Check its formula."));
  }

  /** Goes on to ask for ε-subgradients with ε > 0 at the same points. */
  void testEpsilons() {
    DoubleSummaryStatistics values =
        samples.stream().mapToDouble(Sample::value).summaryStatistics();
    Worst worst = new Worst();
    for (int i = 0; i < samples.size(); i++) {
      for (double fraction : new double[] {0.1, 1e-3}) {
        double asked = Show.rounded(fraction * values.getMax() - fraction * values.getMin());
        support(i, subject.subgradient(samples.get(i).x(), asked), worst);
      }
    }
    findings.tested(
        "%s: the ε-subgradient inequality for ε > 0 on %s pairs of points",
        subject.subgradientName(), worst.comparisons());
    passes(
        worst,
        subject.subgradientName(),
        " is further from a true subgradient than its epsilon allows. Make it more accurate, or"
            + " report the epsilon that it really reaches.");
  }

  /** Tests one sample's subgradient inequality at the other samples and on its chords. */
  private void support(int i, Subgradient slope, Worst worst) {
    Sample at = samples.get(i);
    List<Sample> others = new ArrayList<>(samples);
    chords.stream().filter(chord -> chord.from() == i).forEach(chord -> others.add(chord.point()));
    for (Sample other : others) {
      double cut =
          at.value()
              + Vectors.dotDifference(slope.vector(), other.x(), at.x())
              - sign * slope.epsilon();
      worst.compare(
          sign * (cut - other.value()),
          tolerance(i, other),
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

  /** Recognises a subgradient that is a constant multiple of the finite differences. */
  private Optional<String> diagnosis() {
    double[] ratios =
        chords.stream()
            .filter(chord -> chord.fraction() == FRACTIONS[FRACTIONS.length - 1])
            .mapToDouble(
                chord -> {
                  Sample at = samples.get(chord.from());
                  double[] slope = subgradients.get(chord.from()).vector();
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
    double spread = ratios[ratios.length * 3 / 4] - ratios[ratios.length / 4];
    if (spread >= RATIO_SPREAD * Math.abs(median) || Math.abs(median - 1) < RATIO_MATCH) {
      return Optional.empty();
    }
    return Optional.of(
        Math.abs(median + 1) < RATIO_MATCH
            ? "It seems to have the opposite sign."
            : Show.format("It seems to be %s times the true slope.", Show.rounded(median)));
  }

  private double tolerance(int i, Sample other) {
    Sample at = samples.get(i);
    double[] slope = subgradients.get(i).vector();
    double terms = Vectors.absoluteDot(slope, at.x()) + Vectors.absoluteDot(slope, other.x());
    return Tolerances.TERMS * (Math.abs(at.value()) + Math.abs(other.value()) + terms) + noise;
  }

  private boolean passes(Worst worst, String function, String complaint) {
    return findings.passes(worst, function, function + complaint);
  }
}
