package org.inexp.input.starter;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.inexp.core.ProblemException;
import org.inexp.input.data.TableHead;
import org.inexp.input.source.ProblemSummary;
import org.inexp.input.text.Words;

/**
 * The few choices that make a problem file from a data table. Columns are named as in {@link
 * TablePreview#columns}.
 *
 * @param target used if the loss {@linkplain Loss#needsTarget needs one}
 * @param size the radius of a ball or the simplex, or the bound of a box
 */
public record TableProblem(
    Path table,
    Loss loss,
    Optional<String> target,
    List<String> ignore,
    boolean intercept,
    Region region,
    double size) {

  /** What is minimised. */
  public enum Loss {
    ABSOLUTE("Absolute error (robust regression)", "Robust regression", "\"norm\",\n    \"p\": 1"),
    SQUARES("Euclidean error (least squares)", "Least squares", "\"norm\",\n    \"p\": 2"),
    WORST("Largest error (minimax fit)", "Minimax fit", "\"norm\",\n    \"p\": \"inf\""),
    QUANTILE("Quantile loss, τ = 0.9", "Quantile regression", "\"quantile\",\n    \"tau\": 0.9"),
    HINGE("Hinge loss (two classes)", "Classifier", "\"hinge\""),
    CVAR("CVaR at 95% (rows are returns)", "CVaR portfolio", "\"cvar\",\n    \"alpha\": 0.95");

    private final String label;
    private final String title;
    private final String members;

    Loss(String label, String title, String members) {
      this.label = label;
      this.title = title;
      this.members = members;
    }

    public boolean needsTarget() {
      return this != CVAR;
    }

    @Override
    public String toString() {
      return label;
    }
  }

  /** Where the coefficients may lie. The first, which leaves them free, is the form's default. */
  public enum Region {
    FREE("None: any coefficients", ""),
    NONNEGATIVE("Nonnegative: each at least 0", "\"box\", \"lower\": 0"),
    BOX("Box: each within ±size", "\"box\", \"lower\": -SIZE, \"upper\": SIZE"),
    L1_BALL("ℓ₁ ball (sparse)", "\"ball\", \"p\": 1, \"radius\": SIZE"),
    L2_BALL("ℓ₂ ball (small)", "\"ball\", \"p\": 2, \"radius\": SIZE"),
    SIMPLEX("Simplex: weights that sum to size", "\"simplex\", \"radius\": SIZE");

    private final String label;
    private final String members;

    Region(String label, String members) {
      this.label = label;
      this.members = members;
    }

    public boolean needsSize() {
      return members.contains("SIZE");
    }

    @Override
    public String toString() {
      return label;
    }
  }

  /** Returns the text of a problem file that is to be saved in the given folder. */
  public String toText(Path problemFolder) {
    if (region.needsSize() && !(size > 0 && Double.isFinite(size))) {
      throw new ProblemException(
          "The size is " + Words.number(size) + "; it must be a positive number.");
    }
    String set =
        region == Region.FREE
            ? ""
            : ",\n  \"set\": {\"type\": "
                + region.members.replace("SIZE", Words.number(size))
                + "}";
    return """
        {
          "name": %s,
          "objective": {
            "type": %s,
            "data": {
              %s
            }
          }%s
        }
        """
        .formatted(
            quoted(loss.title + " on " + ProblemSummary.defaultName(table)),
            loss.members,
            String.join(",\n      ", dataMembers(problemFolder)),
            set);
  }

  private List<String> dataMembers(Path problemFolder) {
    TableHead head = TablePreview.head(table);
    List<String> members = new ArrayList<>(List.of("\"file\": " + quoted(fileName(problemFolder))));
    if (!head.isLibsvm()) {
      Optional<String> used = target.filter(name -> loss.needsTarget());
      if (loss.needsTarget()) {
        String name = used.orElseThrow(() -> new ProblemException("Choose the target column."));
        members.add("\"target\": " + reference(head, name));
      }
      String left =
          ignore.stream()
              .filter(name -> !used.equals(Optional.of(name)))
              .map(name -> reference(head, name))
              .collect(Collectors.joining(", "));
      if (!left.isEmpty()) {
        members.add("\"ignore\": [" + left + "]");
      }
    }
    if (intercept && loss.needsTarget()) {
      members.add("\"intercept\": true");
    }
    return members;
  }

  /** A table in or below the folder is named relative to it, so that the two can move together. */
  private String fileName(Path problemFolder) {
    Path folder = problemFolder.toAbsolutePath().normalize();
    Path file = table.toAbsolutePath().normalize();
    return (file.startsWith(folder) ? folder.relativize(file) : file)
        .toString()
        .replace(File.separatorChar, '/');
  }

  private static String reference(TableHead head, String column) {
    int index = head.columns().indexOf(column);
    boolean named =
        index < 0 || (!head.header().isEmpty() && head.header().get(index).equals(column));
    return named ? quoted(column) : Integer.toString(index + 1);
  }

  private static String quoted(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }
}
