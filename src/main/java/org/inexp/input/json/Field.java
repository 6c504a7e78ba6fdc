package org.inexp.input.json;

import java.util.ArrayList;
import java.util.List;
import org.inexp.core.ProblemException;
import org.inexp.input.text.Limits;
import org.inexp.input.text.Place;
import org.inexp.input.text.Words;

/**
 * A value that is read as one type or refused.
 *
 * @param name what messages call it, such as {@code radius} or {@code row 2 of A}
 */
public record Field(String name, Json json) {
  public Place place() {
    return json.place();
  }

  /** Returns the fault that this value is not what it must be. */
  public ProblemException mustBe(String rule) {
    return place().fault(name + " is " + json.describe() + ", but it must be " + rule + ".");
  }

  public double number() {
    if (json instanceof Json.Numeral numeral && Double.isFinite(numeral.value())) {
      return numeral.value();
    }
    throw mustBe(isQuotedNumber() ? "a number, without quotes" : "a finite number");
  }

  /** Tells whether this is a text that spells a number. */
  public boolean isQuotedNumber() {
    return json instanceof Json.Text text && text.value().matches("[+-]?[\\d.]+([eE][+-]?\\d+)?");
  }

  /** Reads a number that may also be "inf" or "-inf". */
  public double numberOrInfinity() {
    if (isInfinity()) {
      return text().strip().startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    if (json instanceof Json.Numeral numeral && !Double.isNaN(numeral.value())) {
      return numeral.value();
    }
    throw mustBe("a number without quotes, or \"inf\"");
  }

  /** Tells whether this is a text that spells an infinity. */
  public boolean isInfinity() {
    return json instanceof Json.Text text && text.value().matches("(?i) *[+-]?inf(inity)? *");
  }

  /** Reads a whole number from 1 to a limit. */
  public int count(int limit) {
    if (json instanceof Json.Numeral numeral) {
      double value = numeral.value();
      if (value >= 1 && value <= limit && value == Math.rint(value)) {
        return (int) value;
      }
    }
    throw mustBe("a whole number from 1 to " + Limits.grouped(limit));
  }

  public String text() {
    if (json instanceof Json.Text text) {
      return text.value();
    }
    throw mustBe("a text in quotes");
  }

  /** Reads one of some words. */
  public String choice(List<String> words) {
    String word = Words.fold(text());
    if (!words.contains(word)) {
      throw place()
          .fault(name + " cannot be " + Words.quote(text()) + "." + Words.advice(word, words));
    }
    return word;
  }

  public boolean flag() {
    if (json instanceof Json.Flag flag) {
      return flag.value();
    }
    throw mustBe("true or false");
  }

  /** Reads a number, a text or a flag, as it was written. */
  public String literal() {
    if (json instanceof Json.Numeral || json instanceof Json.Flag) {
      return json.describe();
    }
    if (json instanceof Json.Text text) {
      return text.value();
    }
    throw mustBe("a number, a text, true or false");
  }

  /** Reads a list, whose items messages will call "{@code noun} 1 of ...". */
  public List<Field> items(String noun) {
    List<Json> items = json.asList();
    if (items == null) {
      throw mustBe("a list in square brackets");
    }
    List<Field> fields = new ArrayList<>();
    for (Json item : items) {
      fields.add(new Field(noun + " " + (fields.size() + 1) + " of " + name, item));
    }
    return fields;
  }

  /** Reads an object; messages show the example of one. */
  public Section section(String example) {
    if (json instanceof Json.Members members) {
      return new Section(name, example, members);
    }
    throw mustBe("an object such as " + example);
  }
}
