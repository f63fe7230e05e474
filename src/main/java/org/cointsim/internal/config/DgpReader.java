package org.cointsim.internal.config;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.dgp.LinearDgp;
import org.cointsim.internal.analysis.Context;
import org.cointsim.internal.analysis.DataOptions;
import org.cointsim.internal.analysis.Input;
import org.cointsim.internal.analysis.RegressionOptions;
import org.cointsim.internal.dgp.FittedProcess;
import org.cointsim.internal.dgp.Form;
import org.cointsim.internal.dgp.Forms;
import org.cointsim.internal.dgp.LinearProcess;
import org.cointsim.internal.method.vecm.FittedVecm;
import org.cointsim.internal.method.vecm.Spans;
import org.cointsim.internal.method.vecm.VecmDesign;
import org.cointsim.internal.method.vecm.VecmOptions;
import org.cointsim.internal.method.vecm.VecmSpec;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Values;
import org.cointsim.internal.text.Numbers;
import org.cointsim.internal.text.Spelling;

/** Makes a process from the keys of a config. */
final class DgpReader {
  /** The keys that hold numbers, and so may hold parameters' names. */
  static final List<String> NUMERIC_KEYS =
      List.of(
          """
          variables covariance ar ma drift trend intercept initial burn_in root c alpha beta gamma
          xi eta relation_constant relation_trend coefficients error_root loadings noise df
          garch_alpha garch_beta volatility_root volatility_sd break_at break_ratio break_fractions
          level_shift trend_shift slope_shift bubble_start bubble_end seasons sample_size\
          """
              .split("\\s"));

  /** The keys of a fitted process that are options of the command line. */
  static final List<String> FIT_KEYS =
      Option.keys(
          Option.all(VecmOptions.REGRESSORS, DataOptions.READING).stream()
              .filter(
                  option ->
                      !List.of(
                              DataOptions.DUMMIES,
                              DataOptions.WEAKLY_EXOGENOUS,
                              RegressionOptions.BREAKS,
                              RegressionOptions.SHIFT)
                          .contains(option))
              .toList());

  /** Every key of a process. */
  static final List<String> KEYS =
      Stream.of(
              List.of("kind", "names", "innovations", "data", "rank", "collapse"),
              NUMERIC_KEYS,
              FIT_KEYS)
          .flatMap(List::stream)
          .distinct()
          .toList();

  private static final List<String> KINDS =
      List.of(
          "random-walk",
          "near-unit-root",
          "varma",
          "white-noise",
          "vecm",
          "fitted",
          "triangular",
          "common-trends",
          "common-cycles",
          "seasonal-walk",
          "bubble");
  private static final List<String> INNOVATIONS =
      List.of("gaussian", "student-t", "garch", "variance-break", "stochastic-volatility");

  private final DgpKeys keys;
  private final Path config;
  private final Context context;

  DgpReader(DgpKeys keys, Path config, Context context) {
    this.keys = keys;
    this.config = config;
    this.context = context;
  }

  /** The process. Throws {@link InvalidInputException}, with the line of the key at fault. */
  LinearProcess read() {
    String kind =
        keys.require("kind", "a process", value -> Spelling.oneOf("kind", value.toString(), KINDS));
    LinearProcess process = (LinearProcess) form(kind);
    int n = process.names().size();
    keys.get(
        "variables",
        value -> {
          if (keys.integer(value) != n) {
            throw new InvalidInputException(
                "the process has "
                    + Numbers.counted(n, "variable")
                    + " by its other keys; correct them, or leave this one out");
          }
          return n;
        });
    int shocks = process.shocks();
    int trends = process.trends();
    process =
        with(
            process,
            "names",
            (dgp, value) ->
                dgp.withNames(DgpKeys.list(value).stream().map(Object::toString).toList()));
    process =
        with(process, "covariance", (dgp, value) -> dgp.withCovariance(keys.square(value, shocks)));
    List<double[][]> ar = keys.get("ar", value -> keys.squares(value, shocks)).orElse(List.of());
    process = with(process, "ar", (dgp, value) -> dgp.withArma(ar, List.of()));
    process = with(process, "ma", (dgp, value) -> dgp.withArma(ar, keys.squares(value, shocks)));
    process = with(process, "drift", (dgp, value) -> dgp.withDrift(keys.vector(value, trends)));
    process = with(process, "trend", (dgp, value) -> dgp.withTrend(keys.vector(value, trends)));
    process = with(process, "intercept", (dgp, value) -> dgp.withIntercept(keys.vector(value, n)));
    process = with(process, "initial", (dgp, value) -> dgp.withInitial(keys.rows(value, trends)));
    process = with(process, "burn_in", (dgp, value) -> dgp.withBurnIn(keys.integer(value)));
    process = with(process, "break_fractions", this::broken);
    for (Object name : keys.get("innovations", DgpKeys::list).orElse(List.of())) {
      process = with(process, "innovations", (dgp, all) -> innovations(dgp, name));
    }
    return process;
  }

  private LinearDgp broken(LinearProcess plain, Object fractions) {
    double[] shares = keys.vector(fractions, 1);
    int n = plain.names().size();
    List<double[]> levels = shifts("level_shift", shares.length, n);
    List<double[]> trends = shifts("trend_shift", shares.length, n);
    List<double[]> slopes = shifts("slope_shift", shares.length, n - 1);
    LinearDgp process = plain;
    for (int j = 0; j < shares.length; j++) {
      process = process.withBreak(shares[j], levels.get(j), trends.get(j), slopes.get(j));
    }
    return process;
  }

  /** A row for each break, from one row for all or from as many as there are breaks. */
  private List<double[]> shifts(String key, int breaks, int width) {
    return keys.get(
            key,
            value -> {
              if (width == 0) {
                throw new InvalidInputException("one series has no slope on another; leave it out");
              }
              double[][] rows = keys.rows(value, width);
              if (rows.length != 1 && rows.length != breaks) {
                throw new InvalidInputException(
                    "give one row for all the breaks, or one for each of the " + breaks);
              }
              return IntStream.range(0, breaks).mapToObj(j -> rows[j % rows.length]).toList();
            })
        .orElse(Collections.nCopies(breaks, new double[width]));
  }

  private LinearDgp form(String kind) {
    String what = "kind " + kind;
    return switch (kind) {
      case "near-unit-root" -> nearUnitRoot(what);
      case "vecm" -> keys.has("data") ? fitted(what) : vecm(what);
      case "common-cycles" -> commonCycles(what);
      case "fitted" -> fitted(what);
      case "triangular" -> triangular(what);
      case "seasonal-walk" -> seasonalWalk(what);
      case "bubble" -> bubble(what);
      case "common-trends" -> {
        double[][] loadings = keys.require("loadings", what, keys::columns);
        double[] noise =
            keys.get("noise", value -> keys.vector(value, loadings.length))
                .orElse(keys.vector(1, loadings.length));
        yield keys.require("loadings", what, value -> LinearDgp.commonTrends(loadings, noise));
      }
      case "white-noise" -> LinearDgp.withRoots(new double[variables(what)]);
      default -> LinearDgp.randomWalks(variables(what));
    };
  }

  private int variables(String what) {
    Function<Object, Integer> count = value -> Forms.requireVariables(keys.integer(value));
    return keys.get("variables", count)
        .or(() -> keys.length(List.of("names", "root", "c", "covariance", "ar", "ma", "drift")))
        .orElseGet(() -> keys.require("variables", what, count));
  }

  private LinearDgp nearUnitRoot(String what) {
    int n = variables(what);
    return keys.get("root", value -> LinearDgp.withRoots(keys.vector(value, n)))
        .orElseGet(
            () ->
                keys.require(
                    "c",
                    what + " without the key root",
                    value -> LinearDgp.nearUnitRoots(keys.vector(value, n))));
  }

  private LinearDgp triangular(String what) {
    double[][] rows = keys.require("coefficients", what, value -> keys.rows(value, 1));
    Form plain = keys.require("coefficients", what, value -> Forms.triangular(rows));
    return new LinearProcess(
        keys.get("error_root", value -> Forms.triangular(rows, keys.vector(value, rows.length)))
            .orElse(plain));
  }

  private LinearDgp seasonalWalk(String what) {
    int n = variables(what);
    double[] roots = keys.get("root", value -> keys.vector(value, n)).orElse(keys.vector(1, n));
    keys.get("root", value -> Forms.roots(roots));
    return new LinearProcess(
        keys.require("seasons", what, value -> Forms.seasonalWalks(roots, keys.integer(value))));
  }

  private LinearDgp bubble(String what) {
    int n = variables(what);
    Function<Object, double[]> shares = value -> keys.vector(value, 1);
    double[] starts = keys.get("bubble_start", shares).orElse(new double[] {0});
    double[] ends = keys.get("bubble_end", shares).orElse(new double[] {1});
    boolean collapse = keys.get("collapse", value -> Values.truth(value.toString())).orElse(false);
    double[] roots = keys.require("root", what, value -> keys.vector(value, n));
    return new LinearProcess(
        keys.require(
            Stream.of("bubble_end", "bubble_start").filter(keys::has).findFirst().orElse("root"),
            what,
            value -> Forms.bubbles(roots, starts, ends, collapse)));
  }

  private LinearDgp vecm(String what) {
    double[][] beta = keys.require("beta", what, keys::columns);
    List<double[][]> gamma =
        keys.get("gamma", value -> keys.squares(value, beta.length)).orElse(List.of());
    return withRelationTerms(
        keys.require(
            "alpha",
            what,
            value -> new LinearProcess(Forms.vecm(keys.columns(value), beta, gamma))),
        beta[0].length);
  }

  private LinearDgp commonCycles(String what) {
    double[][] xi = keys.require("xi", what, keys::columns);
    Optional<double[][]> beta = keys.get("beta", keys::columns);
    return withRelationTerms(
        keys.require(
            "eta",
            what,
            value -> new LinearProcess(Forms.commonCycles(xi, keys.columns(value), beta))),
        beta.map(rows -> rows[0].length).orElse(0));
  }

  private LinearDgp withRelationTerms(LinearProcess plain, int rank) {
    double[] constant =
        keys.get("relation_constant", value -> keys.vector(value, rank)).orElse(new double[rank]);
    LinearProcess process =
        with(
            plain,
            "relation_constant",
            (dgp, value) -> dgp.withRelationTerms(constant, new double[rank]));
    return with(
        process,
        "relation_trend",
        (dgp, value) -> dgp.withRelationTerms(constant, keys.vector(value, rank)));
  }

  /** The data file is sought beside the config, and then from the working folder. */
  private LinearDgp fitted(String what) {
    Path named = keys.require("data", what, value -> Values.path(value.toString()));
    Path file =
        Files.exists(config.resolveSibling(named)) || !Files.exists(named)
            ? config.resolveSibling(named)
            : named;
    int rank = keys.require("rank", what, keys::integer);
    Input input =
        VecmOptions.read(keys.settings(FIT_KEYS, List.of("fitted", file.toString())), context);
    VecmSpec spec = VecmOptions.spec(input.settings());
    return keys.require(
        "data",
        what,
        value ->
            FittedProcess.of(
                FittedVecm.of(VecmDesign.of(spec, input.data()), rank, Spans.NONE), input.data()));
  }

  private LinearDgp innovations(LinearProcess process, Object name) {
    String kind = Spelling.oneOf("innovations", name.toString(), INNOVATIONS);
    ToDoubleFunction<String> number = key -> keys.require(key, kind, keys::number);
    return switch (kind) {
      case "student-t" -> process.withStudentT(number.applyAsDouble("df"));
      case "garch" ->
          process.withGarch(
              number.applyAsDouble("garch_alpha"), number.applyAsDouble("garch_beta"));
      case "stochastic-volatility" ->
          process.withStochasticVolatility(
              number.applyAsDouble("volatility_root"), number.applyAsDouble("volatility_sd"));
      case "variance-break" -> {
        double[] shares = keys.require("break_at", kind, value -> keys.vector(value, 1));
        keys.require("break_ratio", kind, value -> value);
        yield process.withVarianceBreaks(
            shares, shifts("break_ratio", shares.length, process.shocks()));
      }
      default -> process;
    };
  }

  private LinearProcess with(
      LinearProcess process, String key, BiFunction<LinearProcess, Object, LinearDgp> change) {
    return keys.get(key, value -> (LinearProcess) change.apply(process, value)).orElse(process);
  }
}
