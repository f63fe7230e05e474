package org.cointsim.internal.language;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.model.EquationCases;
import org.cointsim.internal.option.Section;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.text.Lists;
import org.cointsim.model.EquationCase;

/**
 * A test as its file states it.
 *
 * @param title its title
 * @param nullHypothesis its null in words
 * @param series the names of the data's series
 * @param takesRest whether the last of those stands for all the rest
 * @param cases its cases
 * @param defaults what it gives to options that a user leaves out
 * @param parameters its own options, with their defaults: numbers, or switches
 * @param columns its columns, in order
 * @param dependent what its regression explains
 * @param regressors what explains that
 * @param shortest the least length of a window, in T
 * @param statistics its statistics
 * @param search its search
 * @param process the keys of its null process, if it has any
 */
public record Script(
    String title,
    String nullHypothesis,
    List<String> series,
    boolean takesRest,
    List<EquationCase> cases,
    Map<String, Settings.Entry> defaults,
    Map<String, Section.Item> parameters,
    Map<String, List<Written>> columns,
    Written dependent,
    List<Written> regressors,
    Written shortest,
    List<Measured> statistics,
    Search search,
    Optional<Section> process) {
  private static final List<String> DEFAULTS =
      List.of("lags", "diff_lags", "max_lags", "seasons", "trim");
  private static final List<String> KEYS =
      List.of(
          "title",
          "null",
          "series",
          "cases",
          "parameters",
          "search",
          "columns",
          "regression",
          "statistics",
          "dgp");
  private static final String REST = "...";
  private static final int MOST_ENTRIES = 100;

  /** Phillips, Shi and Yu's (2015) rule. */
  private static final String SHORTEST = "T * (0.01 + 1.8 / sqrt(T))";

  /** Reads one. Throws {@link InvalidInputException}, with the line of the key at fault. */
  public static Script read(Section file) {
    Map<String, Section.Item> top = file.items(Lists.joined(KEYS, DEFAULTS));
    Set<String> taken = new HashSet<>(ColumnCompiler.RESERVED);
    Section.Item named = required(top, "series", file);
    List<String> written = list(named, text -> text);
    boolean takesRest = written.get(written.size() - 1).endsWith(REST);
    List<String> series = new ArrayList<>(written);
    series.set(series.size() - 1, written.get(series.size() - 1).replaceFirst("\\.\\.\\.$", ""));
    series.forEach(name -> claim(name, named, taken));
    List<EquationCase> cases =
        Optional.ofNullable(top.get("cases"))
            .map(item -> list(item, text -> EquationCases.parse(text, EquationCases.POLYNOMIAL)))
            .orElse(List.of(EquationCase.CONST));
    Map<String, Section.Item> parameters = entries(file, "parameters", taken);
    entries(file, "search", taken);
    Map<String, List<Written>> columns = new LinkedHashMap<>();
    entries(file, "columns", taken).forEach((name, item) -> columns.put(name, Written.all(item)));
    Section regression = table(file, "regression");
    Map<String, Section.Item> terms =
        regression.items(List.of("dependent", "regressors", "shortest_window"));
    Section all = table(file, "statistics");
    List<Measured> statistics =
        entries(file, "statistics", new HashSet<>(List.of(StatisticCompiler.SSR))).keySet().stream()
            .map(name -> Measured.of(name, all.table(name).orElseThrow(), cases, series))
            .toList();
    if (statistics.isEmpty()) {
      throw new InvalidInputException(
          file.file() + " has no statistic; add one under [statistics]");
    }

    return new Script(
        read(required(top, "title", file), text -> text),
        read(required(top, "null", file), text -> text),
        List.copyOf(series),
        takesRest,
        cases,
        Section.entries(top, DEFAULTS),
        parameters,
        columns,
        Written.of(required(terms, "dependent", regression)),
        Written.all(required(terms, "regressors", regression)),
        Written.of(
            terms.getOrDefault("shortest_window", new Section.Item(SHORTEST, regression.place()))),
        statistics,
        Search.read(file.table("search"), statistics),
        file.table("dgp"));
  }

  /** Whether a name stands in any of its expressions. */
  boolean mentions(String name) {
    return Stream.of(
            columns.values().stream().flatMap(List::stream),
            Stream.of(dependent),
            regressors.stream(),
            statistics.stream().map(Measured::value))
        .flatMap(some -> some)
        .anyMatch(each -> each.mentions(name));
  }

  /** The statistic with a name on data. */
  Measured statistic(String name) {
    return statistics.stream().filter(each -> each.name().equals(name)).findFirst().orElseThrow();
  }

  static Section.Item required(Map<String, Section.Item> items, String key, Section section) {
    Section.Item item = items.get(key);
    if (item == null) {
      throw new InvalidInputException(
          section.place()
              + ": "
              + (section.name().isEmpty() ? "a test" : section.name())
              + " needs the key "
              + key
              + "; add it");
    }
    return item;
  }

  static <T> T read(Section.Item item, Function<String, T> reader) {
    return item.using(() -> reader.apply(Written.text(item.value())));
  }

  static <T> List<T> list(Section.Item item, Function<String, T> reader) {
    item.entry(); // Refuses an empty list.
    return Written.items(item).stream().map(each -> read(each, reader)).toList();
  }

  static boolean truth(Section.Item item) {
    if (item.value() instanceof Boolean value) {
      return value;
    }
    throw new InvalidInputException(item.origin() + ": this is a switch; give true or false");
  }

  private static Section table(Section file, String key) {
    return file.table(key)
        .orElseThrow(
            () -> new InvalidInputException(file.file() + " has no [" + key + "]; add that table"));
  }

  /** The entries of a table whose keys are new names. */
  private static Map<String, Section.Item> entries(Section file, String key, Set<String> taken) {
    Map<String, Section.Item> items = file.table(key).map(Section::items).orElse(Map.of());
    if (items.size() > MOST_ENTRIES) {
      throw new InvalidInputException(
          file.file() + " has over " + MOST_ENTRIES + " entries in [" + key + "]; use fewer");
    }
    items.forEach((name, item) -> claim(name, item, taken));
    return items;
  }

  private static void claim(String name, Section.Item item, Set<String> taken) {
    if (!name.matches("\\p{L}[\\p{L}\\p{N}_]{0,39}")) {
      throw new InvalidInputException(
          item.origin()
              + ": '"
              + name
              + "' cannot be a name; start with a letter, and go on with up to 39 letters, digits and underscores");
    }
    if (!taken.add(name)) {
      throw new InvalidInputException(
          item.origin() + ": the name '" + name + "' is taken; choose another");
    }
  }
}
