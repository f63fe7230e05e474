package org.cointsim.internal.cli;

import java.util.List;
import org.cointsim.internal.analysis.Analysis;
import org.cointsim.internal.config.Tests;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.text.Lists;

/** The texts of {@code --help}. */
final class Help {
  private static final int WIDTH = 90;
  private static final int INDENT = 24;

  private Help() {}

  static String overview(List<Command> commands) {
    StringBuilder text = new StringBuilder("Usage: cointsim COMMAND [OPTIONS]\n\nCommands:\n");
    commands.forEach(command -> text.append(entry(command.name(), command.summary())));
    return text
        + "\nExample:\n  cointsim "
        + commands.get(0).examples().get(0)
        + "\n\n'cointsim COMMAND --help' lists a command's options; 'cointsim --version' names the kernel.\n";
  }

  static String of(Command command) {
    StringBuilder text = new StringBuilder(command.summary()).append("\n\nUsage:\n");
    command.usage().forEach(form -> text.append("  cointsim ").append(form).append('\n'));
    if (!command.choices().isEmpty()) {
      text.append("\nNames:\n");
      command.choices().stream()
          .filter(each -> !Tests.FILES.contains(each))
          .forEach(each -> text.append(entry(each.name(), command.describe(each))));
    }
    if (command.choices().containsAll(Tests.FILES)) {
      text.append(
              entry(
                  "(shipped as files)", String.join(", ", Lists.map(Tests.FILES, Analysis::name))))
          .append(entry("NAME.test.toml", "A test of your own, which a file states."));
    }
    text.append("\nOptions:\n");
    listed(command)
        .forEach(option -> text.append(entry(option + " " + option.shape(), option.help())));
    text.append("\nExamples:\n");
    command.examples().forEach(line -> text.append("  cointsim ").append(line).append('\n'));
    return text.toString();
  }

  /** The options that a command's help lists. */
  static List<Option<?>> listed(Command command) {
    return command.options().stream().filter(option -> !option.help().isEmpty()).toList();
  }

  /** A term, and its meaning wrapped in a column to the right. */
  private static String entry(String term, String meaning) {
    StringBuilder text = new StringBuilder();
    StringBuilder line = new StringBuilder("  " + term);
    for (String word : meaning.split(" ", -1)) {
      if (line.length() + 1 + word.length() > WIDTH) {
        text.append(line).append('\n');
        line.setLength(0);
      }
      line.append(" ".repeat(Math.max(1, INDENT - line.length()))).append(word);
    }
    return text.append(line).append('\n').toString();
  }
}
