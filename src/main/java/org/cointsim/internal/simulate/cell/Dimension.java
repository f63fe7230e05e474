package org.cointsim.internal.simulate.cell;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.table.Parameter;
import org.cointsim.internal.text.Ranges;

/**
 * A parameter of a test's tables, as users ask for it.
 *
 * @param parameter the parameter
 * @param usual its values in a table, where the user gives none
 * @param options the option that lists its values, and any that mean the same
 */
public record Dimension(
    Parameter parameter, List<String> usual, List<Option<List<String>>> options) {
  /** The value of an optional parameter that a cell does not have. */
  public static final String ABSENT = "0";

  /** A parameter that a cell has only if its option is given. */
  public static Dimension optional(Option<List<String>> option) {
    return new Dimension(
        new Parameter(option.key(), option.key(), "", "", true), List.of(ABSENT), List.of(option));
  }

  /** A count, which is given like {@code 1..12} to an option with one of some keys. */
  public static Dimension counted(
      Parameter parameter, String usual, String meaning, String... keys) {
    return new Dimension(
        parameter,
        counts(usual),
        Stream.of(keys)
            .map(
                key ->
                    Option.of(
                        key,
                        "RANGE",
                        key.equals(keys[0])
                            ? meaning + " (a table's default: " + usual + ")"
                            : "the same, as files name it",
                        Dimension::counts))
            .toList());
  }

  /** The values that the user gave, if any. */
  public Optional<List<String>> given(Settings settings) {
    List<Option<List<String>>> used = options.stream().filter(settings::has).toList();
    if (used.size() > 1) {
      throw new InvalidInputException(
          used.get(0) + " and " + used.get(1) + " set the same thing here; give only one of them");
    }
    return used.stream().findFirst().flatMap(settings::get);
  }

  private static List<String> counts(String text) {
    return Ranges.parse(text).stream().map(Object::toString).toList();
  }
}
