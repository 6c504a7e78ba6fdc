package org.inexp.run.store;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.inexp.run.output.JsonOutput;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object that was read from the store. A field that is missing reads as empty or NaN, so a
 * later version can add fields and still read earlier runs.
 */
final class Fields {
  private static final JsonFactory FACTORY = JsonOutput.newFactory();

  private final Map<?, ?> values;

  private Fields(Map<?, ?> values) {
    this.values = values;
  }

  static Fields of(@Nullable Object value) {
    if (value != null && !(value instanceof Map<?, ?>)) {
      throw new IllegalArgumentException("a record is malformed");
    }
    return new Fields(value == null ? Map.of() : (Map<?, ?>) value);
  }

  static Fields parse(String json) {
    try (JsonParser in = FACTORY.createParser(json)) {
      in.nextToken();
      return of(read(in));
    } catch (IOException e) {
      throw new IllegalArgumentException("a record is malformed", e);
    }
  }

  /** Reads a value into maps, lists, texts and doubles, with NaN for null. */
  private static Object read(JsonParser in) throws IOException {
    JsonToken token = in.currentToken();
    if (token == JsonToken.START_OBJECT) {
      Map<String, Object> map = new LinkedHashMap<>();
      for (String key = in.nextFieldName(); key != null; key = in.nextFieldName()) {
        in.nextToken();
        map.put(key, read(in));
      }
      return map;
    }
    if (token == JsonToken.START_ARRAY) {
      List<Object> items = new ArrayList<>();
      while (in.nextToken() != JsonToken.END_ARRAY) {
        items.add(read(in));
      }
      return items;
    }
    if (token == null || token == JsonToken.VALUE_NULL) {
      return JsonOutput.NULL;
    }
    return token.isNumeric() ? (Object) in.getDoubleValue() : in.getText();
  }

  String text(String key) {
    return values.get(key) instanceof String text ? text : "";
  }

  double number(String key) {
    return toNumber(values.get(key));
  }

  Fields object(String key) {
    return of(values.get(key));
  }

  <T> List<T> list(String key, Function<Object, T> reader) {
    List<T> list = new ArrayList<>();
    if (values.get(key) instanceof List<?> items) {
      for (Object item : items) {
        list.add(reader.apply(item));
      }
    }
    return Collections.unmodifiableList(list);
  }

  double[] vector(String key) {
    return list(key, Fields::toNumber).stream().mapToDouble(Double::doubleValue).toArray();
  }

  Map<String, String> asTexts() {
    return asMap(String::valueOf);
  }

  Map<String, Double> asNumbers() {
    return asMap(Fields::toNumber);
  }

  private <T> Map<String, T> asMap(Function<Object, T> reader) {
    Map<String, T> map = new LinkedHashMap<>();
    values.forEach((key, value) -> map.put(String.valueOf(key), reader.apply(value)));
    return Collections.unmodifiableMap(map);
  }

  private static double toNumber(@Nullable Object value) {
    return value instanceof Double number ? number : Double.NaN;
  }
}
