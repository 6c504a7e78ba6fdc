package org.inexp.input.data;

import java.util.List;
import java.util.Locale;

/** Recognises the files that people take for data files, and says what to do with each. */
final class ForeignFormats {
  private static final String EXPORT = " Export the numbers as CSV, Matrix Market or .npy.";

  private ForeignFormats() {}

  /** Judges a file by its first bytes, one to a character. */
  static void refuseByMagic(DataFile file, String magic) {
    if (magic.startsWith("PK\u0003\u0004") || magic.startsWith("\u00d0\u00cf\u0011")) {
      throw file.place()
          .fault(
              "This is a workbook or a zip archive (.xlsx, .ods, .npz, .zip)."
                  + " Save the sheet as CSV, or unpack the archive.");
    }
    if ((magic.startsWith("BZh") && magic.startsWith("1AY", 4)) || magic.startsWith("\u00fd7zXZ")) {
      throw file.place().fault("The file is packed with bzip2 or xz. Unpack it, or use gzip.");
    }
    if (magic.startsWith("MATLAB ") && magic.startsWith(" MAT-file", 10)) {
      throw file.place().fault("This is a MATLAB file." + EXPORT);
    }
  }

  /** Judges a file that would otherwise be read as a table by its first lines that are filled. */
  static void refuseByText(DataFile file, List<String> lines) {
    String first = lines.get(0).strip().toLowerCase(Locale.ROOT);
    if (first.indexOf('\0') >= 0) {
      throw file.place().fault("This is a binary file of another program." + EXPORT);
    }
    if (first.startsWith("<!doctype html")
        || first.startsWith("<html")
        || first.startsWith("version https://git-lfs")) {
      throw file.place()
          .fault("This is a web page or a pointer to the data. Download the raw file instead.");
    }
    if (first.startsWith("```")) {
      throw file.place().fault("Remove the ``` lines of the code fence around the table.");
    }
    if (first.startsWith("[[")
        || first.startsWith("[{")
        || first.equals("[")
        || first.equals("{")) {
      throw file.place()
          .fault(
              "This is JSON or a printed array. Write it into the problem file, or save it as"
                  + " CSV.");
    }
    if (lines.stream().anyMatch(line -> line.regionMatches(true, 0, "@attribute", 0, 10))) {
      throw file.place().fault("This is an ARFF file. Keep only the rows below @data.");
    }
    if (lines.stream().anyMatch(line -> line.strip().equals("ROWS"))) {
      throw file.place()
          .fault("This is an MPS file. Name it as the \"file\" of a set of type \"polytope\".");
    }
  }
}
