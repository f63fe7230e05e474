package org.cointsim.internal.cli.batch;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;

/** A config inside a request, as the TOML that the commands read and that a page shows. */
final class InlineConfig {
  private InlineConfig() {}

  /** The TOML of an object, whose null members are left out, or a text as it stands. */
  static String toml(Object config) {
    if (config instanceof String text) {
      return text;
    }
    if (!(config instanceof Map<?, ?> top)) {
      throw new InvalidInputException("a config must be an object, or the text of a TOML file");
    }
    StringBuilder keys = new StringBuilder();
    StringBuilder tables = new StringBuilder();
    top.forEach(
        (name, value) -> {
          if (value instanceof Map<?, ?> table) {
            tables.append(section("[" + key(name) + "]", table));
          } else if (value instanceof List<?> list
              && !list.isEmpty()
              && list.stream().allMatch(Map.class::isInstance)) {
            list.forEach(
                table -> tables.append(section("[[" + key(name) + "]]", (Map<?, ?>) table)));
          } else if (value != null) {
            keys.append(pair(name, value)).append('\n');
          }
        });
    return (keys.toString() + tables).strip() + "\n";
  }

  /** The TOML of a test's definition. It has a line break, and so is no test's name. */
  static String definition(Object definition) {
    if (definition instanceof Map<?, ?> members) {
      return toml(withLists(members));
    }
    if (definition instanceof String text && text.strip().contains("\n")) {
      return text;
    }
    throw new InvalidInputException(
        "a definition must be an object, or the text of a TOML file; a name or a path goes among the arguments");
  }

  /** R cannot tell a list of one name from the name. */
  private static Map<Object, @Nullable Object> withLists(Map<?, ?> table) {
    Map<Object, @Nullable Object> listed = new LinkedHashMap<>();
    table.forEach(
        (name, value) ->
            listed.put(
                name,
                value instanceof String && name.toString().matches("series|cases|regressors")
                    ? List.of(value)
                    : value instanceof Map<?, ?> inner && name.equals("regression")
                        ? withLists(inner)
                        : value));
    return listed;
  }

  private static String section(String header, Map<?, ?> table) {
    return Stream.concat(Stream.of("", header), pairs(table))
        .collect(Collectors.joining("\n", "", "\n"));
  }

  private static Stream<String> pairs(Map<?, ?> table) {
    return table.entrySet().stream()
        .filter(member -> member.getValue() != null)
        .map(member -> pair(member.getKey(), member.getValue()));
  }

  private static String pair(Object name, Object value) {
    return key(name) + " = " + value(name, value);
  }

  private static String key(Object name) {
    return name.toString().matches("[\\w-]+") ? name.toString() : quoted(name.toString());
  }

  private static String value(Object name, @Nullable Object value) {
    if (value == null || (value instanceof Double number && number.isInfinite())) {
      throw new InvalidInputException(
          "the config's " + name + " has a missing or infinite value; give a finite one");
    }
    if (value instanceof Map<?, ?> table) {
      return name.equals("name") && table.containsKey("statistics")
          ? quoted(definition(table))
          : pairs(table).collect(Collectors.joining(", ", "{ ", " }"));
    }
    if (value instanceof List<?> list) {
      return list.stream()
          .map(item -> value(name, item))
          .collect(Collectors.joining(", ", "[", "]"));
    }
    return value instanceof String text ? quoted(text) : value.toString();
  }

  private static String quoted(String text) {
    // Only what must be is escaped, so that a page shows letters of any script as they are.
    return text.codePoints()
        .mapToObj(
            c ->
                c > 0x7F || c == '\''
                    ? Character.toString(c)
                    : Toml.tomlEscape(Character.toString(c)))
        .collect(Collectors.joining("", "\"", "\""));
  }
}
