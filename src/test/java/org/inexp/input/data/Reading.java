package org.inexp.input.data;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import org.inexp.input.text.Place;

/** Writes data files into a test's folder and collects the notices of reading them. */
final class Reading {
  final List<String> notices = new ArrayList<>();
  private final Path folder;

  Reading(Path folder) {
    this.folder = folder;
  }

  DataFile file(String name, byte[] bytes) {
    try {
      return new DataFile(Files.write(folder.resolve(name), bytes), notices::add);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  DataFile file(String name, String text) {
    return file(name, text.getBytes(UTF_8));
  }

  static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  /** Returns a version 1 NumPy file. */
  static byte[] npy(String type, boolean fortranOrder, String shape, byte[] data) {
    String header =
        "{'descr': '%s', 'fortran_order': %s, 'shape': %s, }\n"
            .formatted(type, fortranOrder ? "True" : "False", shape);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.writeBytes(
        ("\u0093NUMPY\1\0" + (char) header.length() + "\0" + header).getBytes(ISO_8859_1));
    bytes.writeBytes(data);
    return bytes.toByteArray();
  }

  /** Reads A and b where nothing else says how many variables there are. */
  static DataSet dataSet(DataFile file, ColumnSelection selection) {
    return DataFiles.dataSet(file, selection, 0);
  }

  static double[][] rows(Matrix matrix) {
    double[][] rows = new double[matrix.rows()][matrix.columns()];
    matrix.forEachStored((i, j, value) -> rows[i][j] = value);
    return rows;
  }

  /** Names columns by texts or numbers; a null target is none. */
  static ColumnSelection select(Object target, Object... ignore) {
    return new ColumnSelection(
        Optional.ofNullable(target).map(Reading::column),
        Arrays.stream(ignore).map(Reading::column).toList(),
        false,
        false,
        Optional.empty(),
        Optional.empty());
  }

  static ColumnSelection asClasses(ColumnSelection s) {
    return new ColumnSelection(
        s.target(), s.ignore(), s.intercept(), true, s.header(), s.decimalMark());
  }

  private static ColumnSelection.Column column(Object name) {
    Place place = new Place(Path.of("problem.json"), 1, 1);
    return name instanceof Integer number
        ? new ColumnSelection.Column("", number, place)
        : new ColumnSelection.Column(name.toString(), 0, place);
  }
}
