package org.cointsim.internal.language;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.inference.Method;
import org.cointsim.internal.analysis.DataOptions;
import org.cointsim.internal.analysis.InferenceOptions;
import org.cointsim.internal.analysis.equation.EquationSpec;
import org.cointsim.internal.method.breaks.UnknownDate;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Section;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.option.Values;
import org.cointsim.internal.regression.Breaks;
import org.cointsim.internal.simulate.cell.Dimension;
import org.cointsim.internal.table.Parameter;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Numbers;
import org.cointsim.model.Shift;

/** The options of a test in a file. Each is a parameter of its tables. */
final class FileOptions {

  /** The options of the commands that take a test, which its own must not hide. */
  private static final List<String> TAKEN =
      Lists.joined(
          Option.keys(
              Option.all(
                  DataOptions.READING,
                  InferenceOptions.of(List.of(Method.values())),
                  InferenceOptions.ON_DATA)),
          List.of(
              ("bandwidth break_fractions breaks charts criterion definition diff_lags dummies engine exogenous force format help kernel label level"
                      + " max_lags name out precision report sample sample_size se shard shift statistic statistics steps surface terms test title trends trim value vectors")
                  .split(" ")));

  private FileOptions() {}

  /** The number that a parameter has in a specification. */
  static double value(EquationSpec spec, String name) {
    return Double.parseDouble(Objects.requireNonNull(spec.own().get(Parameter.own(name))));
  }

  /** Those of a file. Its digest is one more, so that no table outlives an edit. */
  static List<Dimension> of(Script script, String digest) {
    List<Dimension> all = new ArrayList<>();
    script
        .parameters()
        .forEach((name, item) -> all.add(parameter(free(name, item.origin()), item)));
    for (Search.Key key : script.search().keys()) {
      Option<List<String>> option =
          Option.of(
              free(key.name(), key.count().origin()),
              key.isDates() ? "DATES" : "NUMBER",
              key.isDates()
                  ? "fix the first row of each new segment, in place of a search; a table takes rows or shares"
                  : "fix this, in place of a search",
              text ->
                  key.isDates()
                      ? List.of(text.strip().replaceAll("\\s*,\\s*", "|"))
                      : Values.list(
                          text,
                          item ->
                              Search.Key.isFree(item) ? item : Numbers.exact(Values.number(item))));
      all.add(new Dimension(key.parameter(), List.of(Search.FREE), List.of(option)));
    }
    if (script.search().hasDates()) {
      Dimension trim = UnknownDate.TRIM.dimension();
      Option<List<String>> option = UnknownDate.TRIM.option();
      List<String> usual = Settings.NONE.over(script.defaults()).get(option).orElse(trim.usual());
      all.add(
          new Dimension(
              trim.parameter(),
              usual,
              List.of(option.meaning(option.help().replace("0.15", usual.get(0))))));
    }
    all.add(new Dimension(Parameter.DEFINITION, List.of(digest), List.of()));
    return all;
  }

  private static Dimension parameter(String name, Section.Item item) {
    if (item.value() instanceof Boolean on) {
      Option<List<String>> option =
          new Option<>(
              name,
              "",
              "the definition's switch",
              Option.Role.SWITCH,
              text -> List.of(text.matches("(?i)true|1") ? "1" : "0"));
      return new Dimension(Parameter.own(name), List.of(on ? "1" : "0"), List.of(option));
    }
    Function<String, String> number = text -> Numbers.exact(Values.number(text));
    String usual = Script.read(item, number);
    return new Dimension(
        Parameter.own(name),
        List.of(usual),
        List.of(
            Option.of(
                name,
                "NUMBER",
                "the definition's parameter (default " + usual + ")",
                text -> Values.list(text, number))));
  }

  private static String free(String name, String origin) {
    if (TAKEN.contains(name) || !name.matches("[a-z][a-z0-9_]*")) {
      throw new InvalidInputException(
          origin
              + ": '"
              + name
              + "' cannot be an option; choose a name of small letters that no command has");
    }
    return name;
  }

  /** A specification whose fixed dates are the numbers of some data's rows. */
  static EquationSpec dated(Script script, EquationSpec spec, Series data) {
    Map<Parameter, String> own = new LinkedHashMap<>(spec.own());
    for (Search.Key key : script.search().keys()) {
      String dates = own.getOrDefault(key.parameter(), Search.FREE);
      if (key.isDates() && !Search.Key.isFree(dates) && !dates.startsWith("0.")) {
        own.put(
            key.parameter(),
            new Breaks(List.of(dates.split("\\|", -1)), Shift.ALL)
                .in(data).starts().stream()
                    .map(row -> Integer.toString(row + 1))
                    .collect(Collectors.joining("|")));
      }
    }
    return new EquationSpec(
        spec.test(), spec.terms(), spec.usualLags(), spec.vectors(), own, spec.statistics());
  }
}
