package org.inexp.input.catalogue;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.inexp.core.ConvexSet;
import org.inexp.core.set.Sets;
import org.inexp.input.data.Matrix;
import org.inexp.input.data.MpsProgram;
import org.inexp.input.json.Field;
import org.inexp.input.json.Section;
import org.inexp.input.part.DataRows;
import org.inexp.input.part.Part;
import org.inexp.input.part.Vector;

/** Reads a polytope from an MPS file, or from inequalities and equations. */
final class PolytopeReader {
  private PolytopeReader() {}

  static IntFunction<ConvexSet> read(Part part) {
    return part.section().has("file") ? fromMps(part) : fromRows(part);
  }

  private static IntFunction<ConvexSet> fromMps(Part part) {
    for (String key : List.of("A", "b", "data", "Aeq", "beq")) {
      if (part.section().has(key)) {
        throw part.section()
            .get(key)
            .place()
            .fault("The MPS file gives all rows, so " + key + " cannot be added.");
      }
    }
    Field file = part.section().get("file");
    MpsProgram program = MpsProgram.read(part.context().dataFile(file));
    part.variables().fix(program, file.place());
    Vector extraLower = part.bound("lower", NEGATIVE_INFINITY);
    Vector extraUpper = part.bound("upper", POSITIVE_INFINITY);
    return n -> {
      double[] lower = extraLower.ofLength(n).clone();
      double[] upper = extraUpper.ofLength(n).clone();
      Arrays.setAll(lower, j -> Math.max(lower[j], program.lower()[j]));
      Arrays.setAll(upper, j -> Math.min(upper[j], program.upper()[j]));
      return Sets.polytope(
          program.a(), program.rowLower(), program.rowUpper(), lower, upper, program.rowNames());
    };
  }

  private static IntFunction<ConvexSet> fromRows(Part part) {
    Section section = part.section();
    boolean hasInequalities = DataRows.areGiven(part) || section.has("b");
    boolean hasEquations = section.has("Aeq") || section.has("beq");
    if (!hasInequalities && !hasEquations) {
      return SetReaders.box(part);
    }
    DataRows first = hasInequalities ? DataRows.read(part, DataRows.Need.NUMBERS) : equations(part);
    DataRows all = hasInequalities && hasEquations ? stacked(first, equations(part)) : first;
    int inequalities = hasInequalities ? first.b().length : 0;
    double[] rowLower = all.b().clone();
    Arrays.fill(rowLower, 0, inequalities, NEGATIVE_INFINITY);
    List<String> names =
        Stream.concat(
                rowNames(section.has("data") ? "data" : "A", inequalities),
                rowNames("Aeq", rowLower.length - inequalities))
            .toList();
    Vector lower = part.bound("lower", NEGATIVE_INFINITY);
    Vector upper = part.bound("upper", POSITIVE_INFINITY);
    return n ->
        Sets.polytope(
            all.a().values(), rowLower, all.b(), lower.ofLength(n), upper.ofLength(n), names);
  }

  private static Stream<String> rowNames(String key, int count) {
    return IntStream.rangeClosed(1, count).mapToObj(row -> key + " row " + row);
  }

  private static DataRows equations(Part part) {
    Matrix a = part.coefficients("Aeq");
    return new DataRows(a, part.rightSide(part.section().get("beq"), a, "Aeq"));
  }

  private static DataRows stacked(DataRows top, DataRows bottom) {
    return new DataRows(
        top.a().above(bottom.a()),
        DoubleStream.concat(Arrays.stream(top.b()), Arrays.stream(bottom.b())).toArray());
  }
}
