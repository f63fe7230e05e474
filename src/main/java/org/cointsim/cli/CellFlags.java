package org.cointsim.cli;

import com.beust.jcommander.Parameter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.Ranges;
import org.cointsim.internal.Spelling;
import org.cointsim.internal.inference.Observer;
import org.cointsim.internal.method.Catalogue;
import org.cointsim.internal.simulate.TabulatedTest;
import org.cointsim.model.Lags;
import org.cointsim.model.internal.EquationKind;
import org.cointsim.table.internal.TableKey;
import org.jspecify.annotations.Nullable;

/** The options that pick a table's cells. */
final class CellFlags {
  static final String CASE = "--case";
  static final String TRENDS = "--trends";
  static final String EXOGENOUS = "--exogenous";
  static final String STATISTIC = "--statistic";
  static final String SAMPLE_SIZE = "--sample-size";

  static final String RANK = "--rank";

  @Parameter(
      names = CASE,
      description =
          "LIST for johansen: none, rconst, const, const_nodrift, rtrend, trend, trend_nodrift, or hamilton1, hamilton2, hamilton3;"
              + " for horvath-watson: none, const, trend; for ardl-bounds also rconst, rtrend; for the rest: none, const, const_drift, trend, quadratic. For a table also all, the default")
  @Nullable String cases;

  @Parameter(
      names = TRENDS,
      description =
          "RANGE for johansen, the series minus the rank under the null; for engle-granger, phillips-ouliaris and horvath-watson, the variables (a table's default: 1..12)")
  @Nullable String trends;

  @Parameter(
      names = EXOGENOUS,
      description =
          "RANGE for johansen, the weakly exogenous I(1) variables (default 0); for ardl-bounds, the regressors (a table's default: 0..10)")
  @Nullable String exogenous;

  @Parameter(
      names = RANK,
      description =
          "RANGE for horvath-watson, the known vectors (default 1). Tables hold them as exogenous")
  @Nullable String rank;

  @Parameter(
      names = STATISTIC,
      description =
          "LIST for johansen: trace, maxeig; for horvath-watson: wald; for ardl-bounds: f_lower, f_upper, t_lower, t_upper; for the rest: tau, z. For a table also all, the default")
  @Nullable String statistics;

  @Parameter(
      names = SAMPLE_SIZE,
      description =
          "LIST a finite-sample table for T observations, counted after the lags (default: the limit)")
  @Nullable String sampleSize;

  @Parameter(
      names = ModelFlags.LAGS,
      description =
          "P the VAR order in levels of a finite-sample table (default: 2 for johansen, horvath-watson and ardl-bounds, and else 1)")
  @Nullable String lags;

  @Parameter(
      names = ModelFlags.DIFF_LAGS,
      description = "Q its lagged differences instead: Q = P - 1")
  @Nullable String diffLags;

  /** The tests that have tables, each with its statistics, for the help. */
  static Map<String, String> tests() {
    Map<String, String> tests = new LinkedHashMap<>();
    for (String name : Catalogue.tabulatedNames()) {
      tests.put(
          name,
          Catalogue.tabulated(name).statistics().stream()
              .map(Object::toString)
              .collect(Collectors.joining(", ")));
    }
    return tests;
  }

  /** The cells asked for, with the usual defaults, in the order of the output. */
  static List<TableKey> select(Settings settings, TabulatedTest test, Observer observer) {
    return cross(
        settings,
        test,
        observer,
        new Axes(
            test.cases(),
            test.usualTrends(),
            test.usualExogenous(),
            test.statistics(),
            List.of(Size.LIMIT)));
  }

  /** The cells asked for, where an option that is left out means whatever {@code stored} has. */
  static List<TableKey> selectFrom(
      List<TableKey> stored, Settings settings, TabulatedTest test, Observer observer) {
    boolean anyPartial =
        namedCases(settings, test).orElse(List.of()).stream().allMatch(test::allowsExogenous);
    return cross(
        settings,
        test,
        observer,
        new Axes(
            stored.stream().map(TableKey::deterministic).distinct().toList(),
            stored.stream().map(TableKey::trends).distinct().toList(),
            anyPartial ? stored.stream().map(TableKey::exogenous).distinct().toList() : List.of(0),
            stored.stream().map(TableKey::statistic).distinct().toList(),
            stored.stream()
                .map(key -> new Size(key.sampleSize(), key.lags()))
                .distinct()
                .toList()));
  }

  private record Axes(
      List<Enum<?>> cases,
      List<Integer> trends,
      List<Integer> exogenous,
      List<Enum<?>> statistics,
      List<Size> sizes) {}

  /** A sample size with its lags. */
  private record Size(int observations, int lags) {
    static final Size LIMIT = new Size(0, 0);
  }

  private static List<Size> sizes(Settings settings, TabulatedTest test, List<Size> defaults) {
    Optional<Lags> given = ModelFlags.lags(settings);
    if (given.flatMap(Lags::criterion).isPresent()) {
      throw new InvalidInputException(
          "a table needs a number of lags, not a criterion; give one, such as --lags 2");
    }
    int usual = defaults.get(0).lags > 0 ? defaults.get(0).lags : test.usualLags();
    int lags = given.map(fixed -> fixed.order().orElseThrow()).orElse(usual);
    List<Size> sizes =
        settings
            .get(SAMPLE_SIZE, text -> Values.list(text, item -> new Size(sampleSize(item), lags)))
            .orElse(defaults);
    if (given.isPresent() && sizes.contains(Size.LIMIT)) {
      throw new InvalidInputException(
          "a limit does not depend on the lags; add --sample-size for a finite-sample table, or leave the lags out");
    }
    return given.isEmpty()
        ? sizes
        : sizes.stream().map(size -> new Size(size.observations, lags)).toList();
  }

  /** A number of observations. */
  static int sampleSize(String text) {
    int size = Values.integer(text);
    if (size < 1) {
      throw new InvalidInputException("a sample size must be 1 or more, not " + size);
    }
    return size;
  }

  private static List<TableKey> cross(
      Settings settings, TabulatedTest test, Observer observer, Axes defaults) {
    Optional<List<Enum<?>>> named = namedCases(settings, test);
    List<Integer> trends = settings.get(TRENDS, Ranges::parse).orElse(defaults.trends);
    List<Integer> exogenous = exogenous(settings, test).orElse(defaults.exogenous);
    List<Enum<?>> statistics =
        CellFlags.<Enum<?>>unlessAll(
                settings,
                STATISTIC,
                name -> Spelling.constant("statistic", name, test.statistics()))
            .orElse(defaults.statistics);
    List<Size> sizes = sizes(settings, test, defaults.sizes);
    List<TableKey> keys = new ArrayList<>();
    Set<String> skipped = new LinkedHashSet<>();
    for (Enum<?> deterministic : named.orElse(defaults.cases)) {
      for (int k : exogenous) {
        if (k > 0 && named.isEmpty() && !test.allowsExogenous(deterministic)) {
          skipped.add(deterministic.toString());
          continue;
        }
        for (Size size : sizes) {
          BiFunction<Integer, Enum<?>, TableKey> key =
              (g, s) ->
                  new TableKey(test.name(), deterministic, g, k, size.observations, size.lags, s);
          TableKey largest = key.apply(Collections.max(trends), statistics.get(0));
          if (test.gap(largest).isEmpty()) {
            test.require(largest);
          }
          trends.forEach(g -> statistics.forEach(s -> keys.add(key.apply(g, s))));
        }
      }
    }
    String reason = "no table with exogenous variables exists for " + String.join(" or ", skipped);
    if (keys.isEmpty()) {
      throw new InvalidInputException(reason + "; use const_nodrift or rtrend");
    }
    if (!skipped.isEmpty()) {
      observer.notice(reason + ", so those cells are left out");
    }
    return withoutGaps(keys, test, observer);
  }

  private static List<TableKey> withoutGaps(
      List<TableKey> keys, TabulatedTest test, Observer observer) {
    List<TableKey> kept = keys.stream().filter(key -> test.gap(key).isEmpty()).toList();
    test.require((kept.isEmpty() ? keys : kept).get(0));
    keys.stream()
        .flatMap(key -> test.gap(key).stream())
        .distinct()
        .forEach(reason -> observer.notice(reason + "; those cells are left out"));
    return kept;
  }

  private static Optional<List<Integer>> exogenous(Settings settings, TabulatedTest test) {
    if (settings.has(RANK) && !test.name().equals(EquationKind.HORVATH_WATSON.toString())) {
      throw new InvalidInputException(
          "--rank counts the known vectors of horvath-watson; give the size of a table of "
              + test.name()
              + " with --trends and --exogenous");
    }
    if (settings.has(RANK) && settings.has(EXOGENOUS)) {
      throw new InvalidInputException(
          "--rank and --exogenous set the same thing here; give only one of them");
    }
    return settings.get(settings.has(RANK) ? RANK : EXOGENOUS, Ranges::parse);
  }

  private static Optional<List<Enum<?>>> namedCases(Settings settings, TabulatedTest test) {
    return unlessAll(settings, CASE, test::parseCase);
  }

  /** An option's list, or nothing if it is left out or is {@code all}. */
  private static <T> Optional<List<T>> unlessAll(
      Settings settings, String flag, Function<String, T> item) {
    return settings
        .get(
            flag,
            text -> text.strip().equalsIgnoreCase("all") ? List.<T>of() : Values.list(text, item))
        .filter(list -> !list.isEmpty());
  }
}
