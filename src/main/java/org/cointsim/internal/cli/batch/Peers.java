package org.cointsim.internal.cli.batch;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.option.Option;

/** What the arguments of statsmodels, arch and urca are called here. */
final class Peers {
  private static final Map<String, String> NAMES =
      Map.of(
          "k_ar_diff", "diff_lags",
          "nlags", "bandwidth",
          "k", "lags",
          "coint_rank", "rank",
          "season", "seasons",
          "autolag", "lags",
          "selectlags", "lags");

  /**
   * Each row has some arguments, some of their values, and the settings that may stand for them.
   */
  private static final List<List<String>> TERMS =
      List.of(
          List.of("trend|regression|deterministic|type", "n|nc|none", "case none"),
          List.of("trend|regression|type", "c|drift|mu", "model level", "case const"),
          List.of("trend|regression", "t", "model trend"),
          List.of(
              "trend|regression|type",
              "ct|trend|tau",
              "model both",
              "model level-trend",
              "case trend"),
          List.of("trend|regression", "ctt", "case quadratic"),
          List.of("deterministic|det_order|ecdet", "co|0|none", "case const"),
          List.of("deterministic|ecdet", "ci|const", "case rconst"),
          List.of("deterministic|ecdet", "coli|trend", "case rtrend"),
          List.of("deterministic|det_order", "colo|1", "case trend"),
          List.of("det_order", "-1", "case none"));

  private Peers() {}

  /** Refuses an argument that is none of some options, if one of them does its job. */
  static void refuse(String name, Object value, List<Option<?>> options) {
    Optional<String> setting =
        settings(name.toLowerCase(Locale.ROOT), value.toString().toLowerCase(Locale.ROOT)).stream()
            .map(each -> each.split(" ", 2))
            .filter(each -> options.stream().anyMatch(option -> takes(option, each[0], each[1])))
            .map(each -> Option.flag(each[0]) + " " + each[1])
            .findFirst();
    if (setting.isPresent()) {
      throw new InvalidInputException(
          "unknown option '" + name + "'; here that is " + setting.get());
    }
  }

  private static List<String> settings(String name, String value) {
    if (name.equals("maxlag") && value.matches("\\d{1,6}")) {
      // statsmodels counts the lagged differences.
      return List.of("max_lags " + (Integer.parseInt(value) + 1));
    }
    return NAMES.containsKey(name)
        ? List.of(NAMES.get(name) + " " + value)
        : TERMS.stream()
            .filter(row -> name.matches(row.get(0)) && value.matches(row.get(1)))
            .flatMap(row -> row.stream().skip(2))
            .toList();
  }

  /** The help of an option that takes names lists those of the test at hand. */
  private static boolean takes(Option<?> option, String key, String value) {
    return option.key().equals(key)
        && !option.help().isEmpty()
        && (!key.matches("case|model") || List.of(option.help().split("[^\\w-]+")).contains(value));
  }
}
