package org.inexp.input.data;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.inexp.core.ProblemException;
import org.inexp.core.Sense;
import org.inexp.input.text.Words;
import org.jspecify.annotations.Nullable;

/** What the entries of an MPS file mean. */
final class MpsModel {
  /** Solvers write a missing bound as 1e20, 1e30 or more. */
  private static final double HUGE = 1e20;

  private static final class Row {
    final char type;

    /** In A; −1 for a free row. */
    final int index;

    double rightSide = Double.NaN;
    double range = Double.NaN;

    Row(char type, int index) {
      this.type = type;
      this.index = index;
    }

    double end(boolean upper) {
      double value = Double.isNaN(rightSide) ? 0 : rightSide;
      boolean opensUp = type == 'G' || (type == 'E' && range > 0);
      if (upper != opensUp || (type == 'E' && Double.isNaN(range))) {
        return value;
      }
      boolean open = Double.isNaN(range) || Double.isInfinite(range);
      double far = upper ? POSITIVE_INFINITY : NEGATIVE_INFINITY;
      return open ? far : value + Math.copySign(range, far);
    }
  }

  private static final class Column {
    final int index;
    double cost = Double.NaN;
    double lower = Double.NaN;
    double upper = Double.NaN;
    boolean integer;

    Column(int index) {
      this.index = index;
    }
  }

  private final DataFile file;
  private final LineCursor lines;
  private final Map<String, Row> rows = new LinkedHashMap<>();
  private final List<String> constraints = new ArrayList<>();
  private final Map<String, Column> columns = new LinkedHashMap<>();
  private final Map<String, String> firstVectors = new HashMap<>();
  private final Triplets entries = new Triplets();

  /** Held back, since this reading of the file may yet fail. */
  private final Set<String> notices = new LinkedHashSet<>();

  private String objectiveName = "";
  private @Nullable Row objective;
  private Sense sense = Sense.MIN;
  private boolean inIntegerBlock;
  private int lateColumns;

  MpsModel(DataFile file, LineCursor lines) {
    this.file = file;
    this.lines = lines;
  }

  void comment(String text) {
    if (text.strip().equalsIgnoreCase("*SENSE:Maximize")) {
      notices.add(
          "The comment *SENSE:Maximize has no effect. Without OBJSENSE, maximising needs"
              + " \"sense\": \"max\" in the problem file.");
    }
  }

  void sense(String word) {
    sense =
        switch (word.toUpperCase(Locale.ROOT)) {
          case "MAX", "MAXIMIZE", "MAXIMISE" -> Sense.MAX;
          case "MIN", "MINIMIZE", "MINIMISE" -> Sense.MIN;
          default -> throw fault("OBJSENSE is " + Words.quote(word) + "; it must be MIN or MAX.");
        };
  }

  void nameObjective(String name) {
    if (!rows.isEmpty()) {
      throw fault("OBJNAME must stand before ROWS.");
    }
    objectiveName = name;
  }

  void addRow(String type, String name) {
    if (!Set.of("N", "L", "G", "E").contains(type)) {
      throw fault("The row type is " + Words.quote(type) + "; it must be N, L, G or E.");
    }
    Row row = new Row(type.charAt(0), type.equals("N") ? -1 : constraints.size());
    if (rows.put(name, row) != null) {
      throw fault("There is already a row " + Words.quote(name) + ".");
    }
    if (row.index >= 0) {
      constraints.add(name);
    } else if (objective == null && (objectiveName.isEmpty() || objectiveName.equals(name))) {
      objective = row;
    } else {
      notices.add("Free rows (type N) other than the objective are left out.");
    }
  }

  void marker(String kind) {
    if (!kind.equals("INTORG") && !kind.equals("INTEND")) {
      throw fault("The marker is " + Words.quote(kind) + "; only INTORG and INTEND can be read.");
    }
    inIntegerBlock = kind.equals("INTORG");
  }

  void addEntry(String columnName, String rowName, double value) {
    Row row = row(rowName);
    if (Double.isInfinite(value)) {
      throw fault("A coefficient must be finite.");
    }
    Column column = column(columnName);
    column.integer |= inIntegerBlock;
    if (row.equals(objective)) {
      column.cost = once(column.cost, value, "The cost of", columnName);
    } else if (row.index >= 0 && value != 0) {
      entries.add(row.index, column.index, value, lines.number());
    }
  }

  /** A section may hold several named vectors, of which the first counts. */
  boolean isFirstVector(String section, String name) {
    if (name.isEmpty() || firstVectors.computeIfAbsent(section, key -> name).equals(name)) {
      return true;
    }
    notices.add(
        "%s holds several vectors; only the first, %s, is used."
            .formatted(section, Words.quote(firstVectors.getOrDefault(section, ""))));
    return false;
  }

  void setRightSide(String rowName, double value) {
    Row row = row(rowName);
    row.rightSide = once(row.rightSide, widened(value), "The right side of", rowName);
    if (row.equals(objective) && Double.isInfinite(row.rightSide)) {
      throw fault("The objective's constant must be finite.");
    }
  }

  void setRange(String rowName, double value) {
    Row row = row(rowName);
    if (row.index < 0) {
      notices.add("A range on a row of type N has no effect.");
    }
    row.range = once(row.range, widened(value), "The range of", rowName);
  }

  boolean hasRow(String name) {
    return rows.containsKey(name);
  }

  boolean hasColumn(String name) {
    return columns.containsKey(name);
  }

  void setBound(String type, String columnName, double value) {
    // Some writers leave a variable without coefficients out of COLUMNS.
    if (!hasColumn(columnName) && lateColumns++ == 0) {
      notices.add(
          ("%s on line %s is not in COLUMNS. It and any others like it become new variables; check"
                  + " that they are not misspelt.")
              .formatted(Words.quote(columnName), lines.number()));
    }
    Column column = column(columnName);
    double bound = widened(value);
    boolean isLower = type.equals("LO") || type.equals("LI");
    boolean isUpper = type.equals("UP") || type.equals("UI");
    double earlier = isLower ? column.lower : column.upper;
    if ((isLower || isUpper) && Double.isFinite(earlier) && earlier != bound) {
      notices.add("Where a variable has two bounds on one side, the later one counts.");
    }
    switch (type) {
      case "LO", "LI" -> column.lower = bound;
      case "UP", "UI" -> column.upper = bound;
      case "MI" -> column.lower = NEGATIVE_INFINITY;
      case "PL" -> column.upper = POSITIVE_INFINITY;
      case "FX" -> setBoth(column, bound, bound);
      case "FR" -> setBoth(column, NEGATIVE_INFINITY, POSITIVE_INFINITY);
      case "BV" -> setBoth(column, 0, 1);
      default ->
          throw fault(
              "The bound type is %s; it must be LO, UP, FX, FR, MI, PL, BV, LI or UI."
                  .formatted(Words.quote(type)));
    }
    column.integer |= Set.of("BV", "LI", "UI").contains(type);
  }

  private static void setBoth(Column column, double lower, double upper) {
    column.lower = lower;
    column.upper = upper;
  }

  MpsProgram finish() {
    if (columns.isEmpty()) {
      throw fault("The file has no COLUMNS entries, and so no variables.");
    }
    if (objective == null && !objectiveName.isEmpty()) {
      throw fault("OBJNAME names " + Words.quote(objectiveName) + ", which is no row of type N.");
    }
    long integers = columns.values().stream().filter(column -> column.integer).count();
    if (integers > 0) {
      notices.add(
          "Integrality is dropped from %s: this is the linear relaxation."
              .formatted(Words.count(integers, "variable")));
    }
    columns.values().forEach(this::fillInDefaults);
    List<String> names = List.copyOf(columns.keySet());
    List<Row> kept = rows.values().stream().filter(row -> row.index >= 0).toList();
    MpsProgram program =
        new MpsProgram(
            names,
            List.copyOf(constraints),
            entries.toMatrix(
                kept.size(),
                names.size(),
                file.path(),
                (i, j) ->
                    "The entry of column %s in row %s"
                        .formatted(Words.quote(names.get(j)), Words.quote(constraints.get(i)))),
            kept.stream().mapToDouble(row -> row.end(false)).toArray(),
            kept.stream().mapToDouble(row -> row.end(true)).toArray(),
            columns.values().stream().mapToDouble(column -> column.lower).toArray(),
            columns.values().stream().mapToDouble(column -> column.upper).toArray(),
            objective != null,
            columns.values().stream().mapToDouble(column -> column.cost).toArray(),
            objective == null || Double.isNaN(objective.rightSide) ? 0 : -objective.rightSide,
            sense);
    notices.forEach(file::notice);
    return program;
  }

  /** Solvers differ on two of these defaults, so each comes with a notice. */
  private void fillInDefaults(Column column) {
    if (column.integer && Double.isNaN(column.lower) && Double.isNaN(column.upper)) {
      notices.add("An integer variable with no bounds is taken to lie between 0 and 1.");
      column.upper = 1;
    }
    if (Double.isNaN(column.lower) && column.upper < 0) {
      notices.add("A variable with only a negative upper bound is taken to be unbounded below.");
      column.lower = NEGATIVE_INFINITY;
    }
    column.lower = Double.isNaN(column.lower) ? 0 : column.lower;
    column.upper = Double.isNaN(column.upper) ? POSITIVE_INFINITY : column.upper;
    column.cost = Double.isNaN(column.cost) ? 0 : column.cost;
  }

  private Column column(String name) {
    return columns.computeIfAbsent(name, key -> new Column(columns.size()));
  }

  private Row row(String name) {
    Row row = rows.get(name);
    if (row == null) {
      throw fault(
          "ROWS has no row " + Words.quote(name) + ". Correct the name, or add the row there.");
    }
    return row;
  }

  private double once(double earlier, double value, String what, String name) {
    if (!Double.isNaN(earlier)) {
      throw fault(what + " " + Words.quote(name) + " is given twice. Keep one of the two.");
    }
    return value;
  }

  private static double widened(double value) {
    return Math.abs(value) >= HUGE ? Math.copySign(POSITIVE_INFINITY, value) : value;
  }

  private ProblemException fault(String what) {
    return lines.place().fault(what);
  }
}
