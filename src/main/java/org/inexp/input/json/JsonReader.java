package org.inexp.input.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.inexp.input.text.Limits;
import org.inexp.input.text.Place;
import org.inexp.input.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Parses JSON with comments and trailing commas. It uses Jackson's streaming parser alone, which
 * starts several times faster than the data binder.
 */
public final class JsonReader {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(
              JsonReadFeature.ALLOW_JAVA_COMMENTS,
              JsonReadFeature.ALLOW_YAML_COMMENTS,
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
              JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS,
              JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS,
              JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS)
          .build();

  private final @Nullable Path file;
  private final JsonParser parser;
  private int values;

  private JsonReader(@Nullable Path file, JsonParser parser) {
    this.file = file;
    this.parser = parser;
  }

  /** Parses a text; the file, if it has one, only names it in faults. */
  public static Json parse(@Nullable Path file, String text) {
    try (JsonParser parser = FACTORY.createParser(text)) {
      return new JsonReader(file, parser).document(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the texts that some top-level keys have, as far as the document is well formed. */
  public static Map<String, String> topLevelTexts(String text, Set<String> keys) {
    Map<String, String> found = new HashMap<>();
    try (JsonParser parser = FACTORY.createParser(text)) {
      parser.nextToken();
      while (found.size() < keys.size() && parser.nextToken() == JsonToken.FIELD_NAME) {
        String key = parser.currentName();
        if (parser.nextToken() == JsonToken.VALUE_STRING && keys.contains(key)) {
          found.put(key, parser.getText());
        }
        parser.skipChildren();
      }
      return found;
    } catch (IOException malformed) {
      return found;
    }
  }

  private Json document(String text) throws IOException {
    try {
      if (parser.nextToken() == null) {
        throw new Place(file, 1, 1)
            .fault("The file is empty. It should hold {\"objective\": ..., \"set\": ...}.");
      }
      Json root = value(1);
      if (parser.nextToken() != null) {
        throw here().fault(SyntaxFaults.AFTER_THE_END);
      }
      return root;
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
      throw place(at).fault(SyntaxFaults.explain(e, parser.getParsingContext(), text));
    }
  }

  private Json value(int depth) throws IOException {
    Place place = here();
    if (depth > Limits.NESTING) {
      throw place.fault("Lists and objects are nested beyond the limit of " + Limits.NESTING + ".");
    }
    count(1);
    return switch (parser.currentToken()) {
      case START_OBJECT -> object(place, depth);
      case START_ARRAY -> list(place, depth);
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT ->
          new Json.Numeral(place, number(), parser.getText());
      case VALUE_STRING -> new Json.Text(place, parser.getText());
      case VALUE_TRUE, VALUE_FALSE -> new Json.Flag(place, parser.getBooleanValue());
      default -> new Json.Null(place);
    };
  }

  private Json object(Place place, int depth) throws IOException {
    Map<String, Json.Member> members = new LinkedHashMap<>();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      Place keyPlace = here();
      parser.nextToken();
      Json.Member earlier = members.put(key, new Json.Member(keyPlace, value(depth + 1)));
      if (earlier != null) {
        throw keyPlace.fault(
            "The key %s was already given on line %s. Keep one of the two."
                .formatted(Words.quote(key), earlier.keyPlace().line()));
      }
    }
    return new Json.Members(place, members);
  }

  private Json list(Place place, int depth) throws IOException {
    double[] numbers = new double[4];
    int count = 0;
    for (; parser.nextToken().isNumeric(); count++) {
      if (count == numbers.length) {
        numbers = Arrays.copyOf(numbers, 2 * count);
      }
      numbers[count] = number();
    }
    if (count > 0 && parser.currentToken() == JsonToken.END_ARRAY) {
      return new Json.Numbers(place, Arrays.copyOf(numbers, count));
    }
    count(count);
    List<Json> items = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      items.add(Json.Numeral.of(place, numbers[i]));
    }
    for (; parser.currentToken() != JsonToken.END_ARRAY; parser.nextToken()) {
      items.add(value(depth + 1));
    }
    return new Json.Items(place, items);
  }

  private double number() throws IOException {
    double value = parser.getDoubleValue();
    if (Double.isNaN(value)) {
      throw here().fault("NaN is not a number. Put the missing value in its place.");
    }
    return value;
  }

  private void count(int more) {
    values += more;
    if (values > Limits.VALUES) {
      throw here()
          .fault(
              "The file has more than the limit of %s values. Keep large matrices in data files."
                  .formatted(Limits.grouped(Limits.VALUES)));
    }
  }

  private Place here() {
    return place(parser.currentTokenLocation());
  }

  private Place place(JsonLocation at) {
    return file == null
        ? Place.UNKNOWN
        : new Place(file, Math.max(0, at.getLineNr()), Math.max(0, at.getColumnNr()));
  }
}
