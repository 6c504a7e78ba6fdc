package org.inexp.cli;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.inexp.report.text.Numbers;
import org.inexp.run.StoredProblem;

/** A solution as the terminal shows it: whole if it is small, or else its largest entries. */
final class SolutionText {
  private static final int ENTRIES_SHOWN = 20;
  private static final int MATRIX_SIDE_SHOWN = 8;
  private static final int DIGITS = 7;

  private SolutionText() {}

  static String of(double[] x, StoredProblem problem) {
    if (problem.rows() > 0 && Math.max(problem.rows(), problem.columns()) <= MATRIX_SIDE_SHOWN) {
      return "Solution:\n" + matrix(x, problem.columns());
    }
    if (x.length <= ENTRIES_SHOWN) {
      return "Solution:\n" + entries(IntStream.range(0, x.length).boxed().toList(), x, problem);
    }
    long nonzeros = Arrays.stream(x).filter(entry -> entry != 0).count();
    String heading =
        "Solution: "
            + Numbers.count(nonzeros)
            + " of "
            + Numbers.count(x.length)
            + (nonzeros == 1 ? " entries is nonzero." : " entries are nonzero.")
            + (nonzeros > ENTRIES_SHOWN ? " The largest (--json gives all):" : "");
    return (heading + "\n" + entries(largest(x), x, problem)).stripTrailing();
  }

  /** Returns the places of the largest nonzero entries, in the order of the variables. */
  private static List<Integer> largest(double[] x) {
    PriorityQueue<Integer> kept =
        new PriorityQueue<>(Comparator.comparingDouble(i -> Math.abs(x[i])));
    for (int i = 0; i < x.length; i++) {
      if (Math.abs(x[i]) > (kept.size() < ENTRIES_SHOWN ? 0 : Math.abs(x[kept.element()]))) {
        kept.add(i);
      }
      if (kept.size() > ENTRIES_SHOWN) {
        kept.remove();
      }
    }
    return kept.stream().sorted().toList();
  }

  /** Lists entries with their decimal points in line. */
  private static String entries(List<Integer> shown, double[] x, StoredProblem problem) {
    List<String> numbers = shown.stream().map(i -> Numbers.rounded(x[i], DIGITS)).toList();
    int widest = numbers.stream().mapToInt(SolutionText::wholeLength).max().orElse(0);
    TextTable table = new TextTable("ll");
    for (int row = 0; row < shown.size(); row++) {
      String number = numbers.get(row);
      table.row(label(shown.get(row), problem), " ".repeat(widest - wholeLength(number)) + number);
    }
    return table.text("  ");
  }

  private static int wholeLength(String number) {
    return number.split("[.e]", 2)[0].length();
  }

  private static String matrix(double[] x, int columns) {
    TextTable table = new TextTable("r".repeat(columns));
    for (int start = 0; start < x.length; start += columns) {
      table.row(Arrays.stream(x, start, start + columns).mapToObj(Numbers::brief).toList());
    }
    return table.text("  ");
  }

  private static String label(int i, StoredProblem problem) {
    if (i < problem.labels().size()) {
      return problem.labels().get(i);
    }
    return problem.columns() > 0
        ? "x(" + (i / problem.columns() + 1) + ", " + (i % problem.columns() + 1) + ")"
        : "x" + (i + 1);
  }
}
