package org.cointsim.internal.cli.batch;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.report.format.Json;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.core.json.JsonWriteFeature;

/** One JSON object on one line. */
public final class JsonLine {
  /** Python writes NaN for a missing number. Answers are ASCII, which every locale reads alike. */
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
          .build();

  private static final String FORM = "write one object on each line, like {\"command\": \"help\"}";

  private JsonLine() {}

  /**
   * The members of an object, as maps, lists, strings, numbers, truth values and nulls. NaN is read
   * as null. Throws {@link InvalidInputException} if the line holds anything else.
   */
  public static Map<String, @Nullable Object> read(String line) {
    String text = line.startsWith("\uFEFF") ? line.substring(1) : line;
    try (JsonParser json = FACTORY.createParser(ObjectReadContext.empty(), text)) {
      if (json.nextToken() == JsonToken.START_OBJECT) {
        Map<String, @Nullable Object> members = members(json);
        if (json.nextToken() == null) {
          return members;
        }
      }
      throw new InvalidInputException("the request is not one JSON object; " + FORM);
    } catch (JacksonException e) {
      throw new InvalidInputException(
          "the request is not valid JSON ("
              + e.getOriginalMessage()
                  .replaceFirst("(?s) ?\\((start marker|for \\w+ starting).*", "")
              + "); "
              + FORM,
          e);
    }
  }

  /** An object's line. Its values are those of a report's tree. */
  public static String write(Map<String, ? extends @Nullable Object> members) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(ObjectWriteContext.empty(), text)) {
      json.writeStartObject();
      members.forEach(
          (name, value) -> {
            json.writeName(name);
            if (value instanceof Boolean truth) {
              json.writeBoolean(truth);
            } else {
              Json.write(json, value);
            }
          });
      json.writeEndObject();
    }
    return text + "\n";
  }

  private static Map<String, @Nullable Object> members(JsonParser json) {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    for (String name = json.nextName(); name != null; name = json.nextName()) {
      json.nextToken();
      members.put(name, value(json));
    }
    return members;
  }

  private static @Nullable Object value(JsonParser json) {
    return switch (json.currentToken()) {
      case START_OBJECT -> members(json);
      case START_ARRAY -> {
        List<@Nullable Object> items = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
          items.add(value(json));
        }
        yield items;
      }
      case VALUE_STRING -> json.getString();
      case VALUE_NUMBER_INT -> json.getNumberValue();
      case VALUE_NUMBER_FLOAT -> Double.isNaN(json.getDoubleValue()) ? null : json.getDoubleValue();
      case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
      default -> null;
    };
  }
}
