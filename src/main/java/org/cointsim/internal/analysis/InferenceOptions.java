package org.cointsim.internal.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.cointsim.InvalidInputException;
import org.cointsim.inference.Method;
import org.cointsim.internal.engine.ForkJoinExecutor;
import org.cointsim.internal.inference.FileTables;
import org.cointsim.internal.inference.Inference;
import org.cointsim.internal.inference.Observer;
import org.cointsim.internal.inference.ShippedTables;
import org.cointsim.internal.inference.Simulator;
import org.cointsim.internal.inference.StandardTables;
import org.cointsim.internal.inference.TableCache;
import org.cointsim.internal.inference.TableSource;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.option.Values;
import org.cointsim.internal.report.TestRows;
import org.cointsim.internal.simulate.cell.Sampling;
import org.cointsim.internal.simulate.job.TabulatedTest;
import org.cointsim.internal.table.Arithmetic;
import org.cointsim.internal.table.FarTail;
import org.cointsim.internal.table.Levels;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Spelling;

/** The options that say where null distributions come from, and that govern any simulation. */
public final class InferenceOptions {
  public static final Option<Long> SEED =
      Option.of(
          "seed",
          "N",
          "seed of what is simulated (default " + Sampling.DEFAULT_SEED + ")",
          Values::whole);
  public static final Option<Integer> THREADS =
      Option.integer(
          "threads",
          "N",
          "threads that simulate (default: one for each processor); they never change a digit");
  public static final Option<Long> REPLICATIONS =
      Option.of(
          "replications",
          "N",
          "simulate this many for each cell that is not shipped with as many (default: for a cell that is not shipped, 100000 to 1000000 by its size)",
          Values::whole);
  public static final Option<Long> DRAWS =
      REPLICATIONS.meaning("the draws of a bootstrap (default " + Inference.USUAL_DRAWS + ")");
  public static final Option<Arithmetic> ARITHMETIC =
      Option.choice(
          "arithmetic",
          "arithmetic",
          List.of(Arithmetic.values()),
          "double (the default); single, which simulates a limit nearly twice as fast from the same draws; or lanczos, which is single and faster still for the max-eigenvalue of 32 trends or more");
  public static final Option<Path> FROM =
      Option.path(
          "from",
          Option.Role.INPUT,
          "FILE.h5",
          "read this table file instead of the shipped tables");
  public static final Option<String> TABLES =
      Option.of(
          "tables",
          "RELEASE",
          ShippedTables.EARLIER
              + ", for the critical values that that release shipped, as its shards have them",
          text -> Spelling.oneOf("release of the tables", text, List.of(ShippedTables.EARLIER)));
  public static final Option<Method> METHOD =
      Option.choice("method", "method", List.of(Method.values()), "");
  public static final Option<List<Double>> LEVELS =
      Option.of(
          "levels",
          "LIST",
          "the levels at which decisions are stated (default 0.1,0.05,0.01)",
          text -> Values.list(text, InferenceOptions::level));

  public static final Option<Double> SMALLEST_P =
      Option.of(
          "smallest_p",
          "P",
          "follow a finite-sample table's tail down to this p-value, such as 1e-12, before printing a bound",
          text -> FarTail.require(level(text)));

  /** Those that a test of data has, and a study sets for all its tests. */
  public static final List<Option<?>> ON_DATA = List.of(LEVELS, SEED, THREADS);

  private InferenceOptions() {}

  /** The options of a test that has some methods, of which the first is its default. */
  public static List<Option<?>> of(List<Method> methods) {
    String meanings =
        methods.stream()
            .map(
                method ->
                    method
                        + switch (method) {
                          case ASYMPTOTIC -> "";
                          case FINITE -> ", for tables at the data's T and lags";
                          case BOOTSTRAP ->
                              ", of as many draws as --replications says or "
                                  + Inference.USUAL_DRAWS;
                          case WILD -> ", a bootstrap for changing volatility";
                        })
            .collect(Collectors.joining("; "));
    return List.of(
        METHOD.meaning(
            "where p-values come from: " + meanings + " (default " + methods.get(0) + ")"),
        FROM,
        REPLICATIONS);
  }

  /** Throws {@link InvalidInputException} if a far tail is asked of what has none. */
  public static void requireFinite(Settings settings, boolean finite, String remedy) {
    if (settings.has(SMALLEST_P) && !finite) {
      throw new InvalidInputException(
          SMALLEST_P
              + " follows the tail of a finite-sample table; "
              + remedy
              + ", or leave it out");
    }
  }

  /** How a test with some methods gets its null distributions. */
  public static Inference inference(
      Settings settings, TabulatedTest test, List<Method> methods, Context context) {
    Method method =
        settings.get(METHOD, given -> require(given, test.name(), methods)).orElse(methods.get(0));
    requireFinite(settings, method == Method.FINITE, "give --method finite");
    boolean resamples = Inference.resamples(method);
    if (resamples && settings.has(FROM)) {
      throw new InvalidInputException(
          "a bootstrap reads no table; leave --from out, or choose another method");
    }
    return new Inference(
        method,
        resamples
            ? settings.get(REPLICATIONS, Inference::requireDraws).orElse(Inference.USUAL_DRAWS)
            : 0,
        tables(resamples ? settings.without(REPLICATIONS) : settings, test, context),
        simulator(settings, context.observer()),
        seed(settings));
  }

  /** The same for a test that has no tables, because its limit is known. */
  public static Inference untabulated(
      Settings settings, String test, List<Method> methods, Context context) {
    Method method =
        settings.get(METHOD, given -> require(given, test, methods)).orElse(methods.get(0));
    return new Inference(
        method,
        settings.get(REPLICATIONS, Inference::requireDraws).orElse(Inference.USUAL_DRAWS),
        (same, keys, levels) -> List.of(),
        simulator(settings, context.observer()),
        seed(settings));
  }

  /**
   * The user's table file if one is named, or else the shipped tables, backed by the cache and by
   * simulation.
   */
  public static TableSource tables(Settings settings, TabulatedTest test, Context context) {
    for (Option<?> option : List.of(REPLICATIONS, SMALLEST_P)) {
      if (settings.has(FROM) && settings.has(option)) {
        throw new InvalidInputException(
            "--from reads a file as it is, so " + option + " has no effect; give only one of them");
      }
    }
    TableSource standard =
        new StandardTables(
            TableCache.ofUser(context.environment()),
            simulator(settings, context.observer()),
            replications(settings),
            seed(settings),
            settings.get(ARITHMETIC).orElse(Arithmetic.DOUBLE),
            settings.get(TABLES).isPresent(),
            settings.get(SMALLEST_P));
    return settings
        .get(FROM)
        .<TableSource>map(path -> FileTables.read(path, test))
        .orElse(standard);
  }

  /** The replications of a table, if they are given. */
  public static OptionalLong replications(Settings settings) {
    return settings
        .get(REPLICATIONS, count -> OptionalLong.of(Sampling.requireReplications(count)))
        .orElse(OptionalLong.empty());
  }

  /** The levels at which decisions are stated. */
  public static List<Double> levels(Settings settings) {
    return settings.get(LEVELS).orElse(TestRows.LEVELS);
  }

  /** Those, and the levels of the critical values that every report has. */
  public static List<Double> neededLevels(Settings settings) {
    return Lists.joined(levels(settings), TestRows.LEVELS);
  }

  /** The seed. */
  public static long seed(Settings settings) {
    return settings.get(SEED).orElse(Sampling.DEFAULT_SEED);
  }

  /** What runs simulations in view of an observer. */
  public static Simulator simulator(Settings settings, Observer observer) {
    return new Simulator(executor(settings), observer);
  }

  /** The threads. */
  public static ForkJoinExecutor executor(Settings settings) {
    return settings
        .get(THREADS, ForkJoinExecutor::new)
        .orElseGet(ForkJoinExecutor::onAllProcessors);
  }

  private static Method require(Method method, String test, List<Method> methods) {
    if (!methods.contains(method)) {
      throw new InvalidInputException(
          test + " has no " + method + " method; use " + Spelling.listed(methods));
    }
    return method;
  }

  private static double level(String text) {
    double level = Values.number(text);
    Levels.requireValid(level);
    return level;
  }
}
