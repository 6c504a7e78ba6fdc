package org.inexp.core.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.inexp.core.Sense;
import org.inexp.core.Subgradient;
import org.inexp.core.internal.Show;
import org.inexp.core.internal.Vectors;

/**
 * Tests that a function is repeatable and convex, and that its subgradients support it. A rough
 * value stands for a range, and a rule is broken only if no value in that range would keep it.
 */
final class FunctionCheck {

  /** A point on the chord between two samples, a fraction of the way along. */
  private record ChordPoint(int from, int to, double fraction, Observation point) {}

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

  /** The tolerances and epsilons that are asked for, as shares of the spread of the values. */
  private static final double[] ALLOWANCES = {0.1, 1e-3};

  private static final String UNDERSTATED = " Or else the error that %s reports is too small.";

  private final Subject subject;
  private final Findings findings;
  private final int sign;
  private final List<Observation> samples = new ArrayList<>();
  private final List<ChordPoint> chords = new ArrayList<>();
  private final List<Support> supports = new ArrayList<>();
  private double noise;
  private boolean rough;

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
      Support support = subject.support(x, 0, 0);
      supports.add(support);
      samples.add(noted(support.at()));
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

  private Observation between(int from, int to, double fraction) {
    double[] x = Vectors.between(samples.get(from).x(), samples.get(to).x(), fraction);
    return noted(subject.sample(x, 0));
  }

  private Observation noted(Observation sample) {
    rough |= sample.error() > 0;
    return sample;
  }

  private boolean isRepeatable() {
    Worst worst = new Worst();
    for (int i = 0; i < samples.size(); i++) {
      Observation first = samples.get(i);
      Observation again = noted(subject.sample(first.x(), 0));
      worst.compare(
          Math.max(excess(first, again), excess(again, first)),
          tolerance(i, first),
          () ->
              Show.format(
                  "At x = %s it returned %s and later %s.",
                  first.x(), first.shown(), again.shown()));
    }
    findings.tested(
        "%s: the same value twice at %s points", subject.valueName(), worst.comparisons());
    return passes(
        worst,
        subject.valueName(),
        " gives different values for the same x. It must not depend on chance or on earlier calls;"
            + " draw random data once, when the plugin loads.");
  }

  /** Returns how far one value lies beyond all that another at the same point allows. */
  private double excess(Observation one, Observation other) {
    return sign * (one.value() - other.worst(sign));
  }

  /** Estimates the rounding inside f from second differences over tiny steps. */
  private void measureNoise() {
    double[] roundings = new double[Math.min(7, samples.size())];
    for (int k = 0; k < roundings.length; k++) {
      int last = samples.size() - 1 - k;
      for (double fraction : new double[] {0.31, 0.57}) {
        Observation before = between(last, k, fraction - NOISE_STEP);
        Observation middle = between(last, k, fraction);
        Observation after = between(last, k, fraction + NOISE_STEP);
        double secondDifference = before.value() - 2 * middle.value() + after.value();
        double stated = before.error() + 2 * middle.error() + after.error();
        roundings[k] = Math.max(roundings[k], Math.abs(secondDifference) - stated);
      }
    }
    noise += NOISE_FACTOR * Vectors.maxAbs(roundings);
  }

  private boolean isConvex() {
    measureNoise();
    Worst worst = new Worst();
    for (ChordPoint chord : chords) {
      Observation a = samples.get(chord.from());
      Observation b = samples.get(chord.to());
      Observation z = chord.point();
      double line = a.worst(sign) + chord.fraction() * (b.worst(sign) - a.worst(sign));
      worst.compare(
          sign * (z.value() - line),
          tolerance(chord.from(), z) + tolerance(chord.to(), z),
          () ->
              Show.format(
                  "It is %s at x = %s and %s at y = %s. At %s of the way from x to y it must then"
                      + " be at %s %s, but it is %s.",
                  a.shown(),
                  a.x(),
                  b.shown(),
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
      support(i, supports.get(i), worst);
    }
    findings.tested(
        "%s: the subgradient inequality%s on %s pairs of points",
        subject.subgradientName(), hasLists() ? " of each cut" : "", worst.comparisons());
    return passes(
        worst,
        subject.subgradientName(),
        " does not match "
            + subject.valueName()
            + ". "
            + diagnosis()
                .orElse(
                    hasLists()
                        ? "Check the formula and the epsilon of each cut."
                        : "Check its formula."));
  }

  /** Tests an objective, which the solver also asks with a tolerance and with an ε above 0. */
  void testAsObjective(List<double[]> points, Probes probes) {
    if (passesAt(points, probes) && (!subject.isSubproblem() || keepsItsErrors())) {
      testEpsilons();
    }
  }

  private double[] allowances() {
    DoubleSummaryStatistics values =
        samples.stream().mapToDouble(Observation::value).summaryStatistics();
    return Arrays.stream(ALLOWANCES)
        .map(share -> Show.rounded(share * values.getMax() - share * values.getMin()))
        .toArray();
  }

  /** Compares the answers to a tolerance above 0 with the most accurate ones. */
  private boolean keepsItsErrors() {
    Worst understated = new Worst();
    Worst overshot = new Worst();
    Worst cuts = new Worst();
    for (int i = 0; i < samples.size(); i++) {
      Observation exact = samples.get(i);
      for (double asked : allowances()) {
        Support loose = subject.support(exact.x(), asked, 0);
        Observation at = noted(loose.at());
        Supplier<String> both =
            () ->
                Show.format(
                    "At x = %s it returned %s for a tolerance of %s, and %s for a tolerance of 0.",
                    at.x(), at.shown(), asked, exact.shown());
        understated.compare(excess(exact, at), tolerance(i, at), both);
        overshot.compare(excess(at, exact), tolerance(i, at), both);
        support(i, loose, cuts);
      }
    }
    String name = subject.valueName();
    if (rough) {
      findings.tested(
          "%s: rough values, their errors and their cuts in %s answers",
          name, understated.comparisons());
    }
    return findings.passes(
            understated,
            name,
            name
                + " is further from its true value than the error that it reports. Return {value, error} with the subproblem's whole gap.")
        && findings.passes(
            overshot,
            name,
            name
                + Show.format(
                    " returns a rough value %s the true one. Return the value of the solution found, not a bound, and the gap as its error.",
                    sign > 0 ? "above" : "below"))
        && findings.passes(
            cuts,
            subject.subgradientName(),
            subject.subgradientName()
                + " does not match the rough value of "
                + name
                + ". Both must come from the same solution of the subproblem.");
  }

  private void testEpsilons() {
    Worst worst = new Worst();
    for (int i = 0; i < samples.size(); i++) {
      for (double asked : allowances()) {
        support(i, subject.support(samples.get(i).x(), 0, asked), worst);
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

  /** Tests each cut of an answer at the other samples, and on the chords from its own. */
  private void support(int i, Support answer, Worst worst) {
    Observation at = answer.at();
    List<Observation> others = new ArrayList<>(samples);
    chords.stream().filter(chord -> chord.from() == i).forEach(chord -> others.add(chord.point()));
    int count = answer.slopes().size();
    for (int k = 0; k < count; k++) {
      Subgradient slope = answer.slopes().get(k);
      String which = count == 1 ? "the answer" : "cut " + (k + 1) + " of " + count;
      for (Observation other : others) {
        double cut =
            at.value()
                + Vectors.dotDifference(slope.vector(), other.x(), at.x())
                - sign * slope.epsilon();
        worst.compare(
            sign * (cut - other.worst(sign)),
            tolerance(at, slope.vector(), other) + Tolerances.TERMS * slope.epsilon(),
            () ->
                Show.format(
                    "At x = %s the value is %s and %s is s = %s%s. At y = %s the value must then be at %s %s, but it is %s.",
                    at.x(),
                    at.value(),
                    which,
                    slope.vector(),
                    slope.epsilon() > 0 ? Show.format(" with ε = %s", slope.epsilon()) : "",
                    other.x(),
                    sign > 0 ? "least" : "most",
                    cut,
                    other.shown()));
      }
    }
  }

  private boolean hasLists() {
    return supports.stream().anyMatch(support -> support.slopes().size() > 1);
  }

  /** Recognises a subgradient that is a constant multiple of the finite differences. */
  private Optional<String> diagnosis() {
    double[] ratios =
        chords.stream()
            .filter(chord -> chord.fraction() == FRACTIONS[FRACTIONS.length - 1])
            .mapToDouble(
                chord -> {
                  Observation at = samples.get(chord.from());
                  double[] slope = supports.get(chord.from()).nearest();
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

  private double tolerance(int i, Observation other) {
    return tolerance(samples.get(i), supports.get(i).nearest(), other);
  }

  private double tolerance(Observation at, double[] slope, Observation other) {
    double terms = Vectors.absoluteDot(slope, at.x()) + Vectors.absoluteDot(slope, other.x());
    return Tolerances.TERMS * (Math.abs(at.value()) + Math.abs(other.value()) + terms) + noise;
  }

  private boolean passes(Worst worst, String function, String complaint) {
    return findings.passes(
        worst,
        function,
        function + complaint + (rough ? UNDERSTATED.formatted(subject.valueName()) : ""));
  }
}
