package org.cointsim.internal.option;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.text.Complaints;
import org.cointsim.internal.text.Numbers;
import org.cointsim.internal.text.Spelling;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/**
 * A table of a TOML file, whose values know their lines.
 *
 * @param file the file
 * @param name the table's header, for messages; empty at the top
 * @param toml its content
 */
public record Section(Path file, String name, TomlTable toml) {
  /**
   * One value.
   *
   * @param value a string, a boolean, a long, a double, a list of them or a table
   * @param origin its file, line and key
   */
  public record Item(Object value, String origin) {
    /** The value as it would be typed after a flag. */
    public Settings.Entry entry() {
      return new Settings.Entry(text(value), origin);
    }

    /** Some work that rests on this value. A complaint gains its origin. */
    public <T> T using(Supplier<T> work) {
      return Complaints.within(origin + ": ", work);
    }

    private String text(Object part) {
      if (part instanceof TomlTable || (part instanceof List<?> list && list.isEmpty())) {
        throw new InvalidInputException(origin + ": give a value, or a list of one value or more");
      }
      if (part instanceof List<?> list) {
        return list.stream()
            .map(this::text)
            .collect(Collectors.joining(list.get(0) instanceof List ? ";" : ","));
      }
      return part instanceof Double number ? Numbers.exact(number) : part.toString();
    }
  }

  /** Its values in the file's order, whatever their keys. */
  public Map<String, Item> items() {
    Map<String, Item> items = new LinkedHashMap<>();
    toml.keySet().stream()
        .sorted(Comparator.comparingInt(this::line))
        .forEach(
            key ->
                items.put(
                    key,
                    new Item(
                        plain(Objects.requireNonNull(toml.get(List.of(key)))),
                        place(key) + ": " + key)));
    return items;
  }

  /**
   * Its values by their {@linkplain Option#known keys}. Throws {@link InvalidInputException} for a
   * key outside {@code keys}.
   */
  public Map<String, Item> items(Collection<String> keys) {
    Map<String, Item> items = new LinkedHashMap<>();
    items()
        .forEach(
            (written, item) -> {
              String key = Option.known(written, keys);
              if (!keys.contains(key)) {
                throw new InvalidInputException(
                    place(written)
                        + ": "
                        + Spelling.unknownKey(name.isEmpty() ? "key" : name + " key", key, keys)
                            .getMessage());
              }
              if (items.put(key, item) != null) {
                throw new InvalidInputException(
                    item.origin + " repeats the key " + key + "; give it once");
              }
            });
    return items;
  }

  /** Those of some items that have some keys, as options. */
  public static Map<String, Settings.Entry> entries(Map<String, Item> items, List<String> keys) {
    Map<String, Settings.Entry> entries = new HashMap<>();
    items.forEach(
        (key, item) -> {
          if (keys.contains(key)) {
            entries.put(key, item.entry());
          }
        });
    return entries;
  }

  /** The table under a key, if there is one. */
  public Optional<Section> table(String key) {
    Object value = toml.get(List.of(key));
    if (value != null && !(value instanceof TomlTable)) {
      throw new InvalidInputException(
          place(key)
              + ": "
              + key
              + " must be one table; put its keys under a line ["
              + key
              + "], or in braces");
    }
    return Optional.ofNullable((TomlTable) value)
        .map(table -> new Section(file, "[" + key + "]", table));
  }

  /** The tables under a key: those of {@code [[key]]}, or the one of {@code [key]}. */
  public List<Section> tables(String key) {
    Object value = toml.get(List.of(key));
    List<?> values =
        value == null
            ? List.of()
            : value instanceof TomlArray array ? array.toList() : List.of(value);
    if (!values.stream().allMatch(TomlTable.class::isInstance)) {
      throw new InvalidInputException(
          place(key) + ": " + key + " must be a table; put its keys under a line [[" + key + "]]");
    }
    return values.stream()
        .map(table -> new Section(file, "[[" + key + "]]", (TomlTable) table))
        .toList();
  }

  /** Where the table's first key is. */
  public String place() {
    return toml.keySet().stream()
        .min(Comparator.comparingInt(this::line))
        .map(this::place)
        .orElse(file.toString());
  }

  private String place(String key) {
    return file + ", line " + line(key);
  }

  private int line(String key) {
    return Objects.requireNonNull(toml.inputPositionOf(List.of(key))).line();
  }

  /** A TOML value with its arrays as lists. */
  private static Object plain(Object value) {
    return value instanceof TomlArray array
        ? array.toList().stream().map(Section::plain).toList()
        : value;
  }
}
