package org.cointsim.internal.cli;

import com.beust.jcommander.JCommander;
import com.beust.jcommander.ParameterException;
import com.beust.jcommander.Parameterized;
import com.beust.jcommander.WrappedParameter;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Spelling;
import org.jspecify.annotations.Nullable;

/** Parses a command's words with JCommander. */
final class CommandLine {
  /** Where JCommander puts one option's value, or with no flag the arguments. */
  private static final class Slot {
    final String[] flags;
    final String field;
    @Nullable String text;
    boolean on;
    List<String> arguments = new ArrayList<>();

    Slot(String field, String... flags) {
      this.field = field;
      this.flags = flags;
    }

    /** Options are values here, so JCommander gets the annotation that it would find on a field. */
    List<Parameterized> declared() {
      Class<com.beust.jcommander.Parameter> type = com.beust.jcommander.Parameter.class;
      Object annotation =
          Proxy.newProxyInstance(
              type.getClassLoader(),
              new Class<?>[] {type},
              (proxy, method, none) ->
                  method.getName().equals("names") ? flags : method.getDefaultValue());
      try {
        return List.of(
            new Parameterized(
                new WrappedParameter(type.cast(annotation)),
                null,
                Slot.class.getDeclaredField(field),
                null));
      } catch (NoSuchFieldException e) {
        throw new IllegalStateException(e);
      }
    }
  }

  private CommandLine() {}

  /** Whether some words ask for help. After an option that takes a value, they do not. */
  static boolean asksForHelp(Command command, List<String> words) {
    return IntStream.range(0, words.size())
        .anyMatch(
            i ->
                List.of("-h", "--help").contains(words.get(i))
                    && !isValue(words, i, command.options()));
  }

  /** Whether a word follows the flag of one of some options that takes a value. */
  static boolean isValue(List<String> words, int index, List<Option<?>> options) {
    return index > 0
        && options.stream()
            .anyMatch(
                option ->
                    option.role() != Option.Role.SWITCH
                        && option.toString().equals(words.get(index - 1)));
  }

  /** The settings in some words. Throws {@link InvalidInputException} if they are malformed. */
  static Settings parse(Command command, List<String> words) {
    Map<String, Option<?>> options = new LinkedHashMap<>();
    command.options().forEach(option -> options.put(option.toString(), option));
    List<String> checked = checked(command, options, words);
    // Declaring an option is slow, and a batch parses thousands of lines.
    options.keySet().retainAll(checked);
    JCommander parser = new JCommander();
    parser.setExpandAtSign(false);
    parser.setParameterizedParser(slot -> ((Slot) slot).declared());
    Slot rest = new Slot("arguments");
    parser.addObject(rest);
    Map<Option<?>, Slot> slots = new HashMap<>();
    options.forEach(
        (flag, option) ->
            slots.put(option, new Slot(option.role() == Option.Role.SWITCH ? "on" : "text", flag)));
    slots.values().forEach(parser::addObject);
    try {
      parser.parse(checked.toArray(String[]::new));
    } catch (ParameterException e) {
      throw new InvalidInputException(
          e.getMessage() + "; see 'cointsim " + command.name() + " --help'", e);
    }
    Map<String, Settings.Entry> entries = new HashMap<>();
    slots.forEach(
        (option, slot) ->
            Optional.ofNullable(slot.on ? "true" : slot.text)
                .ifPresent(
                    text ->
                        entries.put(option.key(), new Settings.Entry(text, option.toString()))));
    return new Settings(
        List.copyOf(rest.arguments), entries, Lists.led(command.name().split(" ", 2)[0], words));
  }

  /**
   * Splits {@code --flag=value}, and refuses what JCommander would let through: it takes an unknown
   * option for an argument, and the next option for a missing value.
   */
  private static List<String> checked(
      Command command, Map<String, Option<?>> options, List<String> words) {
    List<String> split = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      if (!word.matches("(?s)--.*|-[A-Za-z].*")) {
        split.add(word);
        continue;
      }
      String[] parts = word.split("=", 2);
      Option<?> option = options.get(parts[0]);
      if (option == null) {
        throw unknown(command, parts[0]);
      }
      Collections.addAll(split, parts);
      boolean valued = option.role() != Option.Role.SWITCH;
      if (!valued && parts.length == 2) {
        throw new InvalidInputException(option + " takes no value; give it alone, or leave it out");
      }
      if (valued && parts.length == 1) {
        if (i + 1 == words.size() || words.get(i + 1).startsWith("--")) {
          throw new InvalidInputException(
              option
                  + " needs a value: "
                  + (option.help().isEmpty() ? option.shape() : option.help()));
        }
        split.add(words.get(++i));
      }
    }
    return split;
  }

  /** An option of another command is no slip, so it gets no guess at what was meant. */
  private static InvalidInputException unknown(Command command, String flag) {
    List<String> own = Help.listed(command).stream().map(Option::toString).toList();
    return Program.everyOption().stream().anyMatch(option -> option.toString().equals(flag))
        ? new InvalidInputException(
            "unknown option '"
                + flag
                + "' for '"
                + command.name()
                + "': it belongs to other commands; leave it out, or choose from: "
                + String.join(", ", own))
        : Spelling.unknown("option", flag, own);
  }
}
