package org.inexp.input.part;

import java.util.List;
import java.util.Optional;
import org.inexp.input.data.ClassLabels;
import org.inexp.input.data.ColumnSelection;
import org.inexp.input.data.DataFiles;
import org.inexp.input.data.DataSet;
import org.inexp.input.data.LabelFile;
import org.inexp.input.data.Matrix;
import org.inexp.input.json.Field;
import org.inexp.input.json.Json;
import org.inexp.input.json.Section;
import org.inexp.input.text.Limits;

/** The matrix A and the vector b of a part, from those two keys or from a {@code data} block. */
public record DataRows(Matrix a, double[] b) {
  public static final List<String> DATA_KEYS =
      List.of("file", "target", "ignore", "intercept", "header", "decimal");

  static final String DATA_EXAMPLE = "{\"file\": \"table.csv\", \"target\": \"y\"}";

  /** What a part asks of b. */
  public enum Need {
    NONE,
    ZERO_BY_DEFAULT,
    NUMBERS,
    CLASSES
  }

  public static boolean areGiven(Part part) {
    return part.section().has("A") || part.section().has("data");
  }

  public static DataRows read(Part part, Need need) {
    Section section = part.section();
    if (!areGiven(part)) {
      throw section
          .place()
          .fault(
              "The key \"A\" or \"data\" is missing from %s. An example: %s"
                  .formatted(section.name(), section.example()));
    }
    if (section.has("A") && section.has("data")) {
      throw section.get("A").place().fault("data stands for A, so give only one of the two.");
    }
    DataSet data =
        section.has("data")
            ? readData(part, need)
            : new DataSet(part.coefficients("A"), Optional.empty());
    Optional<Field> b = section.find("b");
    if (data.b().isPresent()) {
      if (b.isPresent()) {
        throw b.get().place().fault("The data's target stands for b, so give only one of the two.");
      }
      return new DataRows(data.a(), data.b().get());
    }
    if (b.isEmpty() && (need == Need.NONE || need == Need.ZERO_BY_DEFAULT)) {
      return new DataRows(data.a(), new double[data.a().rows()]);
    }
    if (b.isEmpty() && section.has("data")) {
      throw section
          .get("data")
          .place()
          .fault("data needs a \"target\": the column that becomes b.");
    }
    return new DataRows(
        data.a(),
        need == Need.CLASSES
            ? signs(part, section.get("b"), data.a())
            : part.rightSide(section.get("b"), data.a(), "A"));
  }

  private static DataSet readData(Part part, Need need) {
    Field field = part.section().get("data");
    Section data = field.section(DATA_EXAMPLE);
    Keys.allowOnly(data, DATA_KEYS);
    if (need == Need.NONE && data.has("target")) {
      throw data.get("target")
          .place()
          .fault(
              "There is no b in "
                  + part.section().name()
                  + ". To leave a column out, use \"ignore\".");
    }
    List<Field> ignored =
        data.find("ignore")
            .map(list -> list.json().asList() == null ? List.of(list) : list.items("entry"))
            .orElse(List.of());
    ColumnSelection selection =
        new ColumnSelection(
            data.find("target").map(DataRows::column),
            ignored.stream().map(DataRows::column).toList(),
            data.flag("intercept"),
            need == Need.CLASSES,
            data.find("header").map(Field::flag),
            data.find("decimal").map(mark -> mark.choice(List.of(".", ",")).charAt(0)));
    DataSet read =
        DataFiles.dataSet(
            part.context().dataFile(data.get("file")),
            selection,
            part.variables().known().orElse(0));
    if (need == Need.NONE && read.b().isPresent()) {
      part.context().inputs().notice("The labels of " + data.get("file").text() + " are not used.");
    }
    part.spanning(
        read.a(),
        selection.intercept() ? "A (the data with the intercept)" : "A (the data)",
        field.place());
    return read;
  }

  private static ColumnSelection.Column column(Field field) {
    if (field.json() instanceof Json.Numeral number && number.value() >= 1) {
      return new ColumnSelection.Column("", field.count(Limits.SIDE), field.place());
    }
    if (field.json() instanceof Json.Text text) {
      return new ColumnSelection.Column(text.value(), 0, field.place());
    }
    throw field.mustBe("the name of one column, or its number from 1");
  }

  private static double[] signs(Part part, Field b, Matrix a) {
    if (b.json() instanceof Json.Text) {
      Optional<double[]> signs = LabelFile.signs(part.context().dataFile(b), a.rows());
      if (signs.isPresent()) {
        return signs.get();
      }
    }
    ClassLabels labels = new ClassLabels();
    if (b.json() instanceof Json.Items && !InlineArrays.isListOfRows(b)) {
      List<Field> items = b.items("entry");
      Part.requireOnePerRow(b, items.size(), a, "A");
      for (Field item : items) {
        if (item.json() instanceof Json.Numeral) {
          labels.add(item.number(), item::place);
        } else {
          labels.add(item.literal(), item::place);
        }
      }
    } else {
      for (double number : part.rightSide(b, a, "A")) {
        labels.add(number, b::place);
      }
    }
    return labels.signs(b.place(), part.context().inputs()::notice);
  }
}
