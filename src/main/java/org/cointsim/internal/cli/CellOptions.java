package org.cointsim.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.analysis.RegressionOptions;
import org.cointsim.internal.config.Tests;
import org.cointsim.internal.inference.Observer;
import org.cointsim.internal.method.Catalogue;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.option.Values;
import org.cointsim.internal.simulate.cell.FixedTerms;
import org.cointsim.internal.simulate.job.TabulatedTest;
import org.cointsim.internal.table.Parameter;
import org.cointsim.internal.table.TableKey;
import org.cointsim.internal.table.TestStatistic;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Spelling;

/** The options that pick a table's cells. */
final class CellOptions {
  private static final String ALL = "; 'table' and 'simulate' take all of them by default";

  static final Option<String> CASE = Option.text("case", "LIST", "the deterministic cases" + ALL);
  static final Option<String> STATISTIC = Option.text("statistic", "LIST", "the statistics" + ALL);

  private CellOptions() {}

  /** For the chosen test or else for each, its name and the options that pick one typical cell. */
  static Stream<String> examples(Optional<TabulatedTest> chosen) {
    return chosen.map(List::of).orElseGet(Catalogue::tabulated).stream()
        .map(
            test ->
                test.name()
                    + " --statistic "
                    + test.statistics().get(0)
                    + " --case "
                    + test.cases().stream()
                        .filter(each -> each.toString().equals("const"))
                        .findFirst()
                        .map(Object::toString)
                        .orElse(test.cases().get(0).toString())
                    + test.dimensions().stream()
                        .filter(dimension -> dimension.usual().size() > 1)
                        .map(
                            dimension ->
                                " "
                                    + dimension.options().get(0)
                                    + " "
                                    + dimension
                                        .usual()
                                        .get(Math.min(2, dimension.usual().size() - 1)))
                        .collect(Collectors.joining())
                    + (test.limit().isPresent() ? "" : " --sample-size 100"));
  }

  /** The test that some words name first, if they do. */
  static Optional<TabulatedTest> test(List<String> words, Command command) {
    return Command.firstArgument(words, command::options)
        .filter(Tests::isTabulated)
        .map(Tests::tabulated);
  }

  /**
   * The options that pick cells. Those of every test are accepted, and the help lists the chosen
   * test's.
   */
  static List<Option<?>> of(Optional<TabulatedTest> chosen) {
    boolean breaks = chosen.filter(test -> test.casesWithBreaks().isEmpty()).isEmpty();
    List<Option<?>> own =
        chosen
            .map(
                test ->
                    Option.all(
                        List.of(
                            CASE.meaning(Spelling.listed(test.cases()) + ALL),
                            STATISTIC.meaning(test.describeStatistics(ALL))),
                        sizeOptions(test)))
            .orElse(List.of(CASE, STATISTIC));
    return Option.all(
        own,
        Catalogue.tabulated().stream()
            .flatMap(test -> sizeOptions(test).stream())
            .map(
                option ->
                    option.meaning(
                        chosen.isPresent()
                            ? ""
                            : "chooses the cells of some tests; the help of each test says how"))
            .toList(),
        List.of(
            CellSize.SAMPLE_SIZES,
            RegressionOptions.LAGS.meaning(
                "the order in levels of a finite-sample table, or aic, bic or hq to choose it in each sample"
                    + chosen.map(test -> " (default " + test.usualLags() + ")").orElse("")),
            RegressionOptions.DIFF_LAGS,
            RegressionOptions.MAX_LAGS.meaning(
                "the largest order that a criterion tries, after which T is counted (default: 12, or T/4 if that is less)"),
            RegressionOptions.BREAK_FRACTIONS.meaning(
                breaks ? RegressionOptions.BREAK_FRACTIONS.help() : ""),
            RegressionOptions.SHIFT.meaning(breaks ? RegressionOptions.SHIFT.help() : ""),
            RegressionOptions.SEASONS.meaning(
                "give a finite-sample table centred dummies for N seasons"),
            RegressionOptions.BANDWIDTH.meaning(
                chosen.filter(TabulatedTest::hasBandwidth).isPresent()
                    ? "the autocovariances of a finite-sample table (default 0); this test reads --diff-lags as the same"
                    : "")));
  }

  /** The cells asked for, with the usual defaults, in the order of the output. */
  static List<TableKey> select(Settings settings, TabulatedTest test, Observer observer) {
    return select(List.of(), settings, test, observer);
  }

  /**
   * The same, but an option that is left out means whatever some stored cells have, if there are
   * any.
   */
  static List<TableKey> select(
      List<TableKey> stored, Settings given, TabulatedTest test, Observer observer) {
    Settings settings = test.completed(given);
    requireOwnSizes(settings, test);
    Optional<List<Enum<?>>> named = unlessAll(settings, CASE, test::parseCase);
    List<TestStatistic> statistics =
        unlessAll(settings, STATISTIC, test::statistic)
            .orElse(found(stored, TableKey::statistic, test.usualStatistics()));
    List<CellSize> sizes =
        CellSize.given(settings, test, found(stored, CellSize::of, List.of(CellSize.LIMIT)));
    List<TableKey> wanted =
        stored.stream()
            .filter(
                key ->
                    named.orElse(List.of()).stream()
                        .noneMatch(
                            each ->
                                test.lacks(
                                    new TableKey(
                                        key.test(), each, key.statistic(), key.parameters()))))
            .toList();
    List<List<String>> values =
        test.dimensions().stream()
            .map(
                dimension ->
                    dimension
                        .given(settings)
                        .orElse(
                            found(
                                wanted,
                                key -> key.parameters().getOrDefault(dimension.parameter(), "0"),
                                dimension.usual())))
            .toList();

    FixedTerms fixed =
        TableOptions.fixed(
            settings,
            stored.isEmpty() ? FixedTerms.NONE : FixedTerms.of(stored.get(0)),
            sizes.contains(CellSize.LIMIT));

    List<TableKey> keys = new ArrayList<>();
    for (Enum<?> deterministic :
        named.orElse(found(stored, TableKey::deterministic, cases(test, fixed)))) {
      for (List<String> panel : combinations(values.subList(1, values.size()))) {
        for (CellSize size : sizes) {
          BiFunction<String, TestStatistic, TableKey> key =
              (row, statistic) ->
                  fixed.in(size.in(test.key(deterministic, statistic, Lists.led(row, panel))));
          // A size that is out of range is refused at once, and by the number that the user gave.
          Stream.of(key.apply(values.get(0).get(values.get(0).size() - 1), statistics.get(0)))
              .filter(
                  largest ->
                      test.gap(largest).isEmpty() && (named.isPresent() || !test.lacks(largest)))
              .forEach(test::require);
          values
              .get(0)
              .forEach(row -> statistics.forEach(statistic -> keys.add(key.apply(row, statistic))));
        }
      }
    }
    return existing(keys, test, observer);
  }

  /** All the cases that allow some terms. A test with none is refused later, with the reason. */
  private static List<Enum<?>> cases(TabulatedTest test, FixedTerms fixed) {
    return List.copyOf(
        fixed.fractions().isEmpty() || test.casesWithBreaks().isEmpty()
            ? test.cases()
            : test.casesWithBreaks());
  }

  private static List<Option<List<String>>> sizeOptions(TabulatedTest test) {
    return test.dimensions().stream().flatMap(dimension -> dimension.options().stream()).toList();
  }

  /**
   * Another test's size is refused, unless it is what a stored command says of a column that this
   * test has no use for.
   */
  private static void requireOwnSizes(Settings settings, TabulatedTest test) {
    List<String> own = Option.keys(sizeOptions(test));
    Catalogue.tabulated().stream()
        .flatMap(other -> sizeOptions(other).stream())
        .filter(option -> !own.contains(option.key()) && settings.has(option))
        .forEach(
            option -> {
              if (!Parameter.COLUMNS.contains(option.key())
                  || !settings
                      .list(option)
                      .equals(List.of(Integer.toString(Parameter.unused(option.key()))))) {
                throw new InvalidInputException(
                    "the tables of "
                        + test.name()
                        + " have no "
                        + option
                        + "; give their size with "
                        + test.dimensions().stream()
                            .filter(dimension -> !dimension.options().isEmpty())
                            .map(
                                dimension ->
                                    dimension.options().get(0)
                                        + " ("
                                        + dimension.parameter().name()
                                        + ")")
                            .collect(Collectors.joining(" and ")));
              }
            });
  }

  private static List<TableKey> existing(
      List<TableKey> keys, TabulatedTest test, Observer observer) {
    List<TableKey> kept =
        keys.stream().filter(key -> !test.lacks(key) && test.gap(key).isEmpty()).toList();
    test.require((kept.isEmpty() ? keys : kept).get(0));
    List<String> lacking =
        keys.stream()
            .filter(test::lacks)
            .map(key -> key.deterministic().toString())
            .distinct()
            .toList();
    if (!lacking.isEmpty()) {
      observer.notice(
          "no table with exogenous variables exists for "
              + String.join(" or ", lacking)
              + ", so those cells are left out");
    }
    keys.stream()
        .flatMap(key -> test.gap(key).stream())
        .distinct()
        .forEach(reason -> observer.notice(reason + "; those cells are left out"));
    return kept;
  }

  /** Every way to take one value from each list, with the last varying fastest. */
  static List<List<String>> combinations(List<List<String>> lists) {
    return lists.isEmpty()
        ? List.of(List.of())
        : lists.get(0).stream()
            .flatMap(
                first ->
                    combinations(lists.subList(1, lists.size())).stream()
                        .map(rest -> Lists.led(first, rest)))
            .toList();
  }

  private static <T> List<T> found(
      List<TableKey> stored, Function<TableKey, T> part, List<T> usual) {
    return stored.isEmpty() ? usual : stored.stream().map(part).distinct().toList();
  }

  /** An option's list, or nothing if it is left out or is {@code all}. */
  private static <T> Optional<List<T>> unlessAll(
      Settings settings, Option<String> option, Function<String, T> item) {
    return settings
        .get(option, text -> TableOptions.isAll(text) ? List.<T>of() : Values.list(text, item))
        .filter(list -> !list.isEmpty());
  }
}
