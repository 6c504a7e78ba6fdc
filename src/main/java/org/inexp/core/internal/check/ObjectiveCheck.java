package org.inexp.core.internal.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.inexp.core.Objective;
import org.inexp.core.Problem;
import org.inexp.core.Sense;
import org.inexp.core.internal.Show;
import org.inexp.core.internal.model.BlackBox;
import org.inexp.core.internal.model.Maximum;
import org.inexp.core.internal.model.Term;
import org.inexp.core.internal.model.WeightedSum;

/**
 * Tests an objective term by term. The solver models each by itself, so faults that cancel in their
 * sum still lead it astray.
 */
final class ObjectiveCheck {
  /**
   * A function that is not taken apart further.
   *
   * @param path its place, such as {@code terms[2].}; empty for the whole objective
   */
  private record Leaf(String path, Objective function, Sense sense) {}

  /** Terms that one loop has made share their faults. */
  private static final int FAULTY_TERMS_SHOWN = 3;

  private final List<Leaf> leaves = new ArrayList<>();
  private final Findings findings;

  ObjectiveCheck(Problem problem, Findings findings) {
    this.findings = findings;
    split("", problem.objective(), problem.sense());
  }

  private void split(String path, Objective f, Sense sense) {
    if (f instanceof BlackBox box) {
      leaves.add(new Leaf(path, box.f(), sense));
    } else if (f instanceof Term term && term.isOpaque()) {
      if (term.weight() != 0) {
        split(path, term.f(), term.weight() * sense.sign() > 0 ? Sense.MIN : Sense.MAX);
      }
    } else if (f instanceof WeightedSum sum && sum.isOpaque()) {
      splitAll(path, sum.terms(), sense);
    } else if (f instanceof Maximum max && max.isOpaque() && sense == Sense.MIN) {
      splitAll(path, max.branches(), sense);
    } else {
      leaves.add(new Leaf(path, f, sense));
    }
  }

  private void splitAll(String path, List<Term> terms, Sense sense) {
    for (int i = 0; i < terms.size(); i++) {
      split(path + "terms[" + i + "].", terms.get(i), sense);
    }
  }

  /** Tests within the hull of some points of the set. */
  void run(List<double[]> members, Probes all) {
    Probes probes = all.sharedAmong(leaves.size());
    List<double[]> points = probes.convexCombinations(members);
    Map<String, String> tests = new LinkedHashMap<>();
    List<String> faulty = new ArrayList<>();
    for (Leaf leaf : leaves) {
      CheckReport report = test(leaf, points, probes);
      for (String line : report.tested()) {
        String general = leaves.size() == 1 ? line : line.replace(leaf.path(), "terms[i].");
        tests.putIfAbsent(general.replaceAll("\\d+ ", ""), general);
      }
      if (!report.passed() && faulty.size() < FAULTY_TERMS_SHOWN) {
        report
            .faults()
            .forEach(
                fault -> findings.fault(fault.function(), fault.message(), fault.counterexample()));
      }
      if (!report.passed()) {
        faulty.add(leaf.path());
      }
    }
    if (leaves.size() > 1) {
      findings.tested("terms: each of the %s by itself", leaves.size());
    }
    tests.values().forEach(line -> findings.tested("%s", line));
    if (faulty.size() > FAULTY_TERMS_SHOWN) {
      findings.fault(
          "terms",
          Show.format(
              "In all, %s of the %s terms are at fault. Mend those above, and check again.",
              faulty.size(), leaves.size()),
          "");
    }
  }

  private static CheckReport test(Leaf leaf, List<double[]> points, Probes probes) {
    Findings own = new Findings();
    Subject subject =
        new Subject(
            leaf.function(),
            leaf.sense(),
            leaf.path() + "objective",
            leaf.path() + "subgradient",
            own);
    own.stage(() -> new FunctionCheck(subject, 0).testAsObjective(points, probes));
    return own.report();
  }
}
