package org.cointsim.internal.cli.batch;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.data.Piped;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Section;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Numbers;
import org.cointsim.internal.text.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * One request of a batch, which stands for a command line. docs/reference/batch.md has its form.
 * Each method throws {@link InvalidInputException} if the members that it reads are malformed.
 *
 * @param members the members of its JSON object
 */
public record Request(Map<String, @Nullable Object> members) {
  private static final List<String> KEYS =
      List.of(
          "id",
          "command",
          "arguments",
          "options",
          "data",
          "config",
          "definition",
          "parts",
          "recall",
          "dialect",
          "progress");

  /** What an answer may hold of a result. */
  public enum Part {
    ROWS,
    JSON,
    TEXT,
    HTML,
    SERIES
  }

  /**
   * What a request comes to.
   *
   * @param words the command line
   * @param configs the text of each config in the request, by the name that the words give it
   * @param inlineFiles the keys of the outputs that go into the answer instead of a file
   */
  public record Line(List<String> words, Map<String, String> configs, List<String> inlineFiles) {}

  /** Refuses a member that a request does not have. */
  public void requireKnownKeys() {
    for (String key : members.keySet()) {
      if (!KEYS.contains(key)) {
        throw new InvalidInputException(
            Spelling.unknown("request key", key, KEYS).getMessage()
                + ". A command's options go in \"options\"");
      }
    }
  }

  /** What the caller knows it by, which its answer repeats; or null. */
  public @Nullable Object id() {
    Object id = members.get("id");
    if (id == null
        || id instanceof String
        || (id instanceof Number number && Double.isFinite(number.doubleValue()))) {
      return id;
    }
    throw new InvalidInputException("a request's \"id\" must be a number or a string");
  }

  /** The id of an earlier request, if this one asks for more of that one's result. */
  public Optional<Object> recall() {
    Optional<Object> id = Optional.ofNullable(members.get("recall"));
    if (id.isPresent()
        && List.of("command", "arguments", "options", "data", "config", "definition").stream()
            .anyMatch(key -> members.get(key) != null)) {
      throw new InvalidInputException(
          "a request with \"recall\" computes nothing; leave out the command and its inputs");
    }
    return id;
  }

  public Dialect dialect() {
    return get("dialect", String.class, "a string")
        .<Dialect>map(name -> Spelling.constant("dialect", name, List.of(Dialect.values())))
        .orElse(Dialect.JSON);
  }

  /** Whether the caller wants lines about the work before the answer. */
  public boolean wantsProgress() {
    return get("progress", Boolean.class, "true or false").orElse(false);
  }

  public List<Part> parts() {
    return members.get("parts") == null
        ? List.of(Part.ROWS, Part.JSON, Part.TEXT)
        : texts("parts").stream()
            .<Part>map(name -> Spelling.constant("part", name, List.of(Part.values())))
            .toList();
  }

  public String command() {
    return get("command", String.class, "a string")
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "the request names no command; add one, as in {\"command\": \"help\"}"));
  }

  /** The text of a test's definition stands first, in place of the test's name. */
  public List<String> arguments() {
    return Lists.joined(definition().stream().toList(), texts("arguments"));
  }

  private Optional<String> definition() {
    return Optional.ofNullable(members.get("definition")).map(InlineConfig::definition);
  }

  /** The data that the argument {@code -} stands for. */
  public Piped data() {
    return Optional.ofNullable(members.get("data")).map(InlineData::of).orElse(Piped.NOTHING);
  }

  /**
   * Its command line.
   *
   * @param options those that its command has
   * @param returnable those whose output an answer can hold
   */
  public Line line(List<Option<?>> options, List<Option<?>> returnable) {
    Line line = new Line(new ArrayList<>(), new LinkedHashMap<>(), new ArrayList<>());
    line.words.add(command());
    Optional.ofNullable(members.get("config"))
        .ifPresent(config -> line.words.add(config(line, "config", config)));
    line.words.addAll(arguments());
    if (members.get("data") != null && !line.words.contains("-")) {
      line.words.add("-");
    }
    Map<?, ?> given = get("options", Map.class, "an object").orElse(Map.of());
    given.forEach(
        (name, value) -> {
          if (value != null) {
            String flag = Option.flag(name.toString().replaceFirst("^--", ""));
            Option<?> option =
                options.stream()
                    .filter(known -> known.toString().equals(flag))
                    .findFirst()
                    .orElse(null);
            if (option == null) {
              Peers.refuse(name.toString(), value, options);
              // The command line's parser refuses it, and knows what may have been meant.
              line.words.add(flag.replace('=', ' '));
            } else if (value instanceof Boolean on
                && Option.keys(returnable).contains(option.key())) {
              line.inlineFiles.addAll(on ? List.of(option.key()) : List.of());
            } else {
              line.words.addAll(words(line, option, value));
            }
          }
        });
    return line;
  }

  /** A message that calls each config by its key, and gives no line of one that was an object. */
  public String aboutConfigs(String message, Line line) {
    String worded =
        definition().map(text -> message.replace(text.strip(), "definition")).orElse(message);
    for (String name : line.configs.keySet()) {
      String key = name.substring(1, name.indexOf(')'));
      worded =
          worded.replaceAll(
              Pattern.quote(name) + (members.get(key) instanceof String ? "" : "(, line \\d+)?"),
              key);
    }
    return worded;
  }

  private static List<String> words(Line line, Option<?> option, Object value) {
    if ((option.role() == Option.Role.SWITCH) != (value instanceof Boolean)) {
      throw new InvalidInputException(
          option
              + (value instanceof Boolean
                  ? ": give a value, not true or false"
                      + (option.help().isEmpty() ? "" : "; it means: " + option.help())
                  : ": give true or false, not '" + value + "'"));
    }
    if (value instanceof Boolean on) {
      return on ? List.of(option.toString()) : List.of();
    }
    String text =
        option.role() == Option.Role.CONFIG && value instanceof Map
            ? config(line, option.key(), value)
            : new Section.Item(listed(option, value), option.toString()).entry().text();
    return text.startsWith("--") ? List.of(option + "=" + text) : List.of(option.toString(), text);
  }

  /** A value as a config would have it. Equations, and the members of an object, are vectors. */
  private static Object listed(Option<?> option, @Nullable Object value) {
    if (value == null) {
      throw new InvalidInputException(option + ": one of its values is missing; give them all");
    }
    if (value instanceof Map<?, ?> named) {
      return named.entrySet().stream()
          .map(
              member ->
                  List.of(
                      member.getKey()
                          + "="
                          + new Section.Item(listed(option, member.getValue()), option.toString())
                              .entry()
                              .text()))
          .toList();
    }
    if (value instanceof List<?> list) {
      boolean equations =
          !option.shape().equals("LIST")
              && list.stream().allMatch(item -> item instanceof String text && text.contains("="));
      return list.stream().map(item -> equations ? List.of(item) : listed(option, item)).toList();
    }
    return value;
  }

  /** The brackets keep the name from being taken for that of a file. */
  private static String config(Line line, String key, Object config) {
    String name = "(" + key + ").toml";
    line.configs.put(name, InlineConfig.toml(config));
    return name;
  }

  private List<String> texts(String key) {
    Object value = members.get(key);
    List<?> items = value == null ? List.of() : value instanceof List<?> l ? l : List.of(value);
    List<String> texts = new ArrayList<>();
    for (Object item : items) {
      if (!(item instanceof String || item instanceof Number)) {
        throw new InvalidInputException(
            "the " + key + " must be strings or numbers, and none may be missing");
      }
      texts.add(item instanceof Double number ? Numbers.exact(number) : item.toString());
    }
    return texts;
  }

  private <T> Optional<T> get(String key, Class<T> type, String form) {
    Object value = members.get(key);
    if (value != null && !type.isInstance(value)) {
      throw new InvalidInputException("a request's \"" + key + "\" must be " + form);
    }
    return Optional.ofNullable(value).map(type::cast);
  }
}
