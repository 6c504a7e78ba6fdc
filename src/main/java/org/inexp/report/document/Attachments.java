package org.inexp.report.document;

import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.inexp.report.document.Document.Attachment;
import org.inexp.report.text.Numbers;
import org.inexp.run.output.AtomicFile;

/** Collects the files that travel inside a report, each under a name of its own. */
final class Attachments {
  /** The number of rows from which a table is zipped. */
  private static final int ZIPPED = 5000;

  private final Map<String, Attachment> files = new LinkedHashMap<>();

  List<Attachment> all() {
    return List.copyOf(files.values());
  }

  void add(String name, String description, AtomicFile.Content content) {
    String unique = name;
    for (int copy = 2; files.containsKey(unique); copy++) {
      unique = copy + "-" + name;
    }
    files.put(unique, new Attachment(unique, description, content));
  }

  /** Adds a CSV table, unless it is empty. The name has no ending. */
  void addTable(String name, long rows, String subject, AtomicFile.Content content) {
    String description = subject + ", " + Numbers.count(rows) + (rows == 1 ? " row" : " rows");
    if (rows >= ZIPPED) {
      add(name + ".zip", description, out -> zip(name + ".csv", content, out));
    } else if (rows > 0) {
      add(name + ".csv", description, content);
    }
  }

  private static void zip(String name, AtomicFile.Content content, OutputStream out)
      throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      zip.setLevel(Deflater.BEST_SPEED);
      zip.putNextEntry(new ZipEntry(name));
      content.writeTo(zip);
    }
  }
}
