package org.inexp.input.data;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.inexp.core.ProblemException;
import org.inexp.input.text.Words;
import org.inexp.plugin.SourceException;

/**
 * Splits an MPS file into sections and fields. Nothing in a file says whether it is free or fixed,
 * so it is read as free, and as fixed (where names may hold spaces) if that fails.
 */
final class MpsReader {
  private static final Set<String> SECTIONS =
      Set.of("ROWS", "LAZYCONS", "COLUMNS", "RHS", "RANGES", "BOUNDS", "ENDATA");
  private static final Set<String> SECTIONS_WITH_VALUE =
      Set.of("NAME", "OBJSENSE", "OBJSENS", "OBJNAME");
  private static final Set<String> NONLINEAR =
      Set.of(
          "QUADOBJ",
          "QMATRIX",
          "QSECTION",
          "QCMATRIX",
          "CSECTION",
          "SOS",
          "SETS",
          "INDICATORS",
          "GENCONS",
          "PWLOBJ");

  /** Where the six fields of the fixed format begin and end, from 0. */
  private static final int[][] FIXED_FIELDS = {
    {1, 3}, {4, 12}, {14, 22}, {24, 38}, {39, 47}, {49, 72}
  };

  private final LineCursor lines;
  private final boolean fixed;
  private final MpsModel model;
  private String section = "";
  private String lastColumn = "";

  private MpsReader(DataFile file, LineCursor lines, boolean fixed) {
    this.lines = lines;
    this.fixed = fixed;
    this.model = new MpsModel(file, lines);
  }

  static MpsProgram read(DataFile file) {
    try {
      return read(file, false);
    } catch (SourceException asFree) {
      if (asFree.line() == 0) {
        throw asFree;
      }
      try {
        return read(file, true);
      } catch (SourceException asFixed) {
        throw asFixed.line() > asFree.line() ? asFixed : asFree;
      }
    }
  }

  private static MpsProgram read(DataFile file, boolean fixed) {
    return file.readText(text -> new MpsReader(file, new LineCursor(file, text), fixed).program());
  }

  private MpsProgram program() throws IOException {
    while (lines.next('\0')) {
      // An indented name may begin with a star.
      if (lines.charAt(0) == '*' || lines.token(0).equals("*")) {
        model.comment(lines.text());
      } else if (!beginsSection()) {
        readData();
      } else if (section.equals("ENDATA")) {
        refuseLaterSections();
        return model.finish();
      }
    }
    throw fault(
        section.isEmpty()
            ? "The file is empty."
            : "The file ends without ENDATA, so it may be cut short. If it is whole, add that"
                + " line.");
  }

  /** Some tools put a quadratic objective into a second block after ENDATA. */
  private void refuseLaterSections() throws IOException {
    while (lines.next('*')) {
      refuseNonlinear(lines.token(0).toUpperCase(Locale.ROOT));
    }
  }

  private void refuseNonlinear(String word) {
    if (lines.start(0) == 0 && NONLINEAR.contains(word)) {
      throw fault(
          "The section %s is not linear, and only a polytope with a linear objective can be read."
              .formatted(word));
    }
  }

  private boolean beginsSection() {
    String word = lines.token(0).toUpperCase(Locale.ROOT);
    refuseNonlinear(word);
    boolean flushLeft = lines.start(0) == 0;
    if (SECTIONS_WITH_VALUE.contains(word) && (flushLeft || section.isEmpty())) {
      section = word;
      if (lines.count() > 1) {
        readValue(lines.text().substring(lines.start(1)).strip());
      }
      return true;
    }
    // Free-format data may also begin in the first column, but has at least three fields there.
    if (SECTIONS.contains(word) && (lines.count() == 1 || (flushLeft && lines.count() == 2))) {
      section = word;
      return true;
    }
    if (section.isEmpty() || (flushLeft && lines.count() == 1 && !section.startsWith("OBJ"))) {
      throw fault(
          section.isEmpty()
              ? "This is not an MPS file, which begins with NAME or ROWS. Give a table as \"A\";"
                  + " export an LP file as MPS."
              : Words.quote(lines.token(0))
                  + " is not a section of an MPS file. They are NAME, OBJSENSE, ROWS, COLUMNS, RHS,"
                  + " RANGES, BOUNDS and ENDATA.");
    }
    return false;
  }

  private void readValue(String value) {
    if (section.equals("OBJNAME")) {
      model.nameObjective(value);
    } else if (section.startsWith("OBJSENS")) {
      model.sense(value);
    }
  }

  private void readData() {
    switch (section) {
      case "ROWS", "LAZYCONS" -> readRow(fields());
      case "COLUMNS" -> readColumn(fields());
      case "RHS", "RANGES" -> readRightSide(fields());
      case "BOUNDS" -> readBound(fields());
      case "NAME" ->
          throw fault(
              "The section ROWS should begin here. Netlib's packed files must be expanded with its"
                  + " emps first.");
      default -> readValue(lines.text().strip());
    }
  }

  /** Returns the filled fields of the line, up to a comment. */
  private List<String> fields() {
    List<String> fields = new ArrayList<>();
    if (!fixed) {
      for (int k = 0; k < lines.count() && !beginsComment(k); k++) {
        fields.add(lines.token(k));
      }
      return fields;
    }
    String text = lines.text();
    int end = 0;
    for (int k = 0; k < FIXED_FIELDS.length && end < text.length(); k++) {
      int start = Math.min(FIXED_FIELDS[k][0], text.length());
      if (!text.substring(end, start).isBlank()) {
        throw lines.placeAt(end).fault("This field does not stand in the columns of fixed MPS.");
      }
      end = Math.min(FIXED_FIELDS[k][1], text.length());
      String field = text.substring(start, end).strip();
      if ((k == 2 || k == 4) && field.startsWith("$")) {
        break;
      }
      if (k == 1 && field.isEmpty() && section.equals("COLUMNS")) {
        field = lastColumn;
      }
      if (!field.isEmpty()) {
        fields.add(field);
      }
    }
    return fields;
  }

  /** A name may also begin with $ or *, so these open a comment only once a line is complete. */
  private boolean beginsComment(int token) {
    char first = lines.charAt(lines.start(token));
    if (token < 2 || (first != '$' && first != '*')) {
      return false;
    }
    String text = lines.token(token);
    return section.equals("BOUNDS")
        ? token > 2 || text.length() == 1
        : !model.hasRow(text) || section.equals("ROWS");
  }

  private void readRow(List<String> fields) {
    if (fields.size() != 2) {
      throw fault("A row should read: type name.");
    }
    model.addRow(fields.get(0).toUpperCase(Locale.ROOT), fields.get(1));
  }

  private void readColumn(List<String> fields) {
    if (fields.size() == 3
        && fields.get(1).replace("'", "").equalsIgnoreCase("MARKER")
        && Double.isNaN(Decimals.parseFortran(fields.get(2)))) {
      model.marker(fields.get(2).replace("'", "").toUpperCase(Locale.ROOT));
      return;
    }
    if (fields.size() != 3 && fields.size() != 5) {
      throw fault("An entry should read: column row value, and perhaps a second row and value.");
    }
    lastColumn = fields.get(0);
    for (int k = 1; k < fields.size(); k += 2) {
      model.addEntry(lastColumn, fields.get(k), number(fields.get(k + 1)));
    }
  }

  /** The name of the vector may be left out, which makes the number of fields even. */
  private void readRightSide(List<String> fields) {
    if (fields.size() < 2 || fields.size() > 5) {
      throw fault("An entry should read: name row value, and perhaps a second row and value.");
    }
    int first = fields.size() % 2;
    if (!model.isFirstVector(section, first == 1 ? fields.get(0) : "")) {
      return;
    }
    for (int k = first; k < fields.size(); k += 2) {
      if (section.equals("RHS")) {
        model.setRightSide(fields.get(k), number(fields.get(k + 1)));
      } else {
        model.setRange(fields.get(k), number(fields.get(k + 1)));
      }
    }
  }

  private void readBound(List<String> fields) {
    String type = fields.isEmpty() ? "" : fields.get(0).toUpperCase(Locale.ROOT);
    if (type.equals("SC") || type.equals("SI")) {
      throw fault(
          "A semi-continuous bound (%s) makes the set nonconvex. To relax it, write UP instead and"
                  .formatted(type)
              + " remove the variable's lower bound.");
    }
    boolean needsValue = !Set.of("FR", "MI", "PL", "BV").contains(type);
    if (fields.size() < (needsValue ? 3 : 2) || fields.size() > 4) {
      throw fault("A bound should read: type name column value.");
    }
    boolean named =
        fields.size() == 4
            || (fields.size() == 3
                && !needsValue
                && (model.hasColumn(fields.get(2)) || !model.hasColumn(fields.get(1))));
    if (model.isFirstVector(section, named ? fields.get(1) : "")) {
      // A value that is not needed is read too: if it is a word, the names have spaces.
      double value = needsValue || fields.size() == 4 ? number(fields.get(fields.size() - 1)) : 0;
      model.setBound(type, fields.get(named ? 2 : 1), value);
    }
  }

  private double number(String field) {
    double value = Decimals.parseFortran(field);
    if (Double.isNaN(value)) {
      throw lines
          .placeAt(lines.text().lastIndexOf(field))
          .fault(Words.quote(field) + " is not a number.");
    }
    return value;
  }

  private ProblemException fault(String what) {
    return lines.place().fault(what);
  }
}
