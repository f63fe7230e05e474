package org.cointsim.cli;

import com.beust.jcommander.JCommander;
import com.beust.jcommander.Parameter;
import com.beust.jcommander.ParameterDescription;
import com.beust.jcommander.ParameterException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.Spelling;

/** Parses a command's words with JCommander. */
final class CommandLine {
  @Parameter List<String> arguments = new ArrayList<>();

  private CommandLine() {}

  /**
   * Whether some words ask for help. After an option that takes a value, {@code -h} is that value.
   */
  static boolean asksForHelp(Command command, List<String> words) {
    List<String> valued =
        Option.of(command).stream()
            .filter(option -> !option.value().isEmpty())
            .map(Option::flag)
            .toList();
    return words.contains("--help")
        || IntStream.range(0, words.size())
            .anyMatch(
                i -> words.get(i).equals("-h") && (i == 0 || !valued.contains(words.get(i - 1))));
  }

  /** The settings in some words. Throws {@link InvalidInputException} if they are malformed. */
  static Settings parse(Command command, List<String> words) {
    CommandLine line = new CommandLine();
    JCommander parser = new JCommander();
    parser.setExpandAtSign(false);
    parser.addObject(line);
    command.flags().forEach(parser::addObject);
    try {
      parser.parse(checked(command, words).toArray(String[]::new));
    } catch (ParameterException e) {
      throw new InvalidInputException(
          e.getMessage() + "; see 'cointsim " + command.name() + " --help'", e);
    }
    Map<String, Settings.Entry> entries = new HashMap<>();
    for (ParameterDescription option : parser.getParameters()) {
      if (option.isAssigned()) {
        String value = String.valueOf(option.getParameterized().get(option.getObject()));
        entries.put(
            Option.key(option.getLongestName()),
            new Settings.Entry(value, option.getLongestName()));
      }
    }
    return new Settings(
        List.copyOf(line.arguments),
        entries,
        Stream.concat(Stream.of(command.name().split(" ", 2)[0]), words.stream()).toList());
  }

  /**
   * Splits {@code --flag=value}, and refuses what JCommander would let through: it takes an unknown
   * option for an argument, and the next option for a missing value.
   */
  private static List<String> checked(Command command, List<String> words) {
    Map<String, Option> options = new LinkedHashMap<>();
    Option.of(command).forEach(option -> options.put(option.flag(), option));
    List<String> split = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      if (!word.matches("(?s)--.*|-[A-Za-z].*")) {
        split.add(word);
        continue;
      }
      String[] parts = word.split("=", 2);
      Option option = options.get(parts[0]);
      if (option == null) {
        throw unknown(command, parts[0], options.keySet());
      }
      Collections.addAll(split, parts);
      if (option.value().isEmpty() && parts.length == 2) {
        throw new InvalidInputException(
            option.flag() + " takes no value; give it alone, or leave it out");
      }
      if (!option.value().isEmpty() && parts.length == 1) {
        if (i + 1 == words.size() || words.get(i + 1).startsWith("--")) {
          throw new InvalidInputException(option.flag() + " needs a value: " + option.help());
        }
        split.add(words.get(++i));
      }
    }
    return split;
  }

  /** An option of another command is no slip, so it gets no guess at what was meant. */
  private static InvalidInputException unknown(
      Command command, String flag, Collection<String> own) {
    return NamedPaths.flagsShaped(".*").contains(flag)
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
