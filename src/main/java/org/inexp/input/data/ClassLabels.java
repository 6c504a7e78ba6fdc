package org.inexp.input.data;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.inexp.input.text.Place;
import org.inexp.input.text.Words;

/** Turns two labels into signs: the larger number, or the word later in the alphabet, is +1. */
public final class ClassLabels {
  /** A word has the number NaN. */
  private record Label(String text, double number) {
    boolean isWord() {
      return Double.isNaN(number);
    }
  }

  private final List<Label> labels = new ArrayList<>();
  private final DoubleList indices = new DoubleList();

  /** Adds a label that is a number. The place is asked for only if it is at fault. */
  public void add(double number, Supplier<Place> place) {
    for (int i = 0; i < labels.size(); i++) {
      if (labels.get(i).number() == number) {
        indices.add(i);
        return;
      }
    }
    addNew(new Label(Words.number(number), number), place.get());
  }

  /** Adds a label that is a word. */
  public void add(String word, Supplier<Place> place) {
    for (int i = 0; i < labels.size(); i++) {
      if (labels.get(i).isWord() && labels.get(i).text().equals(word)) {
        indices.add(i);
        return;
      }
    }
    if (NumberCells.isMissing(word)) {
      throw place
          .get()
          .fault(
              "The label is missing (%s). Fill it in or remove the row."
                  .formatted(Words.quote(word)));
    }
    addNew(new Label(word, Double.NaN), place.get());
  }

  private void addNew(Label label, Place place) {
    if (labels.size() == 2) {
      throw place.fault(
          "%s is a third label after %s and %s, but the hinge loss separates two classes."
              .formatted(Words.quote(label.text()), quoted(0), quoted(1)));
    }
    if (labels.size() == 1 && labels.get(0).isWord() != label.isWord()) {
      throw place.fault(
          "The labels %s and %s must be both numbers or both words."
              .formatted(quoted(0), Words.quote(label.text())));
    }
    indices.add(labels.size());
    labels.add(label);
  }

  private String quoted(int index) {
    return Words.quote(labels.get(index).text());
  }

  /** Returns −1 or +1 for each of the labels added, of which there is at least one. */
  public double[] signs(Place place, Consumer<String> notices) {
    int positive = positive(place);
    if (labels.get(0).isWord()) {
      notices.accept(
          "%s is class +1 and %s is class -1.".formatted(quoted(positive), quoted(1 - positive)));
    }
    double[] signs = indices.toArray();
    for (int i = 0; i < signs.length; i++) {
      signs[i] = signs[i] == positive ? 1 : -1;
    }
    return signs;
  }

  private int positive(Place place) {
    Label first = labels.get(0);
    if (labels.size() == 1) {
      if (Math.abs(first.number()) != 1) {
        throw place.fault(
            "Every label is " + quoted(0) + ", but the hinge loss needs two classes.");
      }
      return first.number() > 0 ? 0 : 1;
    }
    Comparator<Label> order =
        Comparator.comparingDouble(Label::number)
            .thenComparing(Label::text, String.CASE_INSENSITIVE_ORDER)
            .thenComparing(Label::text);
    return order.compare(first, labels.get(1)) > 0 ? 0 : 1;
  }
}
