package org.cointsim.internal.method.firstlook;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.inference.Method;
import org.cointsim.internal.analysis.Context;
import org.cointsim.internal.analysis.DataOptions;
import org.cointsim.internal.analysis.InferenceOptions;
import org.cointsim.internal.analysis.RegressionOptions;
import org.cointsim.internal.analysis.checks.Assumption;
import org.cointsim.internal.analysis.checks.Checks;
import org.cointsim.internal.method.ardl.ArdlBounds;
import org.cointsim.internal.method.cointegration.EngleGranger;
import org.cointsim.internal.method.cointegration.PhillipsOuliaris;
import org.cointsim.internal.method.johansen.JohansenDefinition;
import org.cointsim.internal.method.vecm.FittedVecm;
import org.cointsim.internal.method.vecm.Spans;
import org.cointsim.internal.method.vecm.VecmDesign;
import org.cointsim.internal.method.vecm.VecmOptions;
import org.cointsim.internal.method.vecm.VecmTerms;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.text.Remedy;
import org.cointsim.model.Case;
import org.cointsim.model.Criterion;
import org.cointsim.model.EquationCase;
import org.cointsim.model.Lags;

/** The tests of a first look. docs/start/analyse.md gives the reason for each choice. */
final class Evidence {
  /** The shipped tables of the bounds test end here. */
  private static final int MOST_SERIES = 11;

  private static final int FEWEST_ROWS = 20;

  /**
   * To call a stationary series cointegrated is the worse mistake, so it takes this p-value to rule
   * that out.
   */
  static final double CLEARLY = 0.01;

  /**
   * With this T for each entry of the VAR's lag matrices, the asymptotic trace test has about its
   * size.
   */
  private static final int LONG = 20;

  /** A bootstrap of a longer sample takes too long for a first look. */
  private static final int MOST_RESAMPLED = 1000;

  /**
   * Nor is the wild bootstrap, which nothing can replace, run unasked on a longer one than this.
   */
  private static final int MOST_WILD = 20_000;

  /**
   * Whether the series drift, and the cases that are then plausible, with the leading one first.
   */
  enum Drift {
    CLEAR(0.001),
    POSSIBLE(0.1),
    NONE(Double.POSITIVE_INFINITY);

    /** The p-value, over all the series, under which this holds. */
    private final double below;

    Drift(double below) {
      this.below = below;
    }

    List<Case> cases() {
      return switch (this) {
        case CLEAR -> List.of(Case.CONST, Case.RTREND);
        case POSSIBLE -> List.of(Case.RTREND, Case.RCONST, Case.CONST);
        case NONE -> List.of(Case.RCONST, Case.RTREND);
      };
    }
  }

  final Series data;
  final List<Integration> series;
  final Drift drift;

  /** The sample that each criterion chooses. */
  final Map<Criterion, VecmTerms> criteria = new EnumMap<>(Criterion.class);

  /** The rank under each case and order, with the leading one first; none for one series. */
  final List<RankChoice> ranks = new ArrayList<>();

  final List<Reading> equations = new ArrayList<>();

  /** Whether the variance of some series clearly changes. */
  final boolean changingVariance;

  /** The seasons that the data show and the tests do not allow for, or 1. */
  final int seasons;

  /** The model that led until the relations proved to have a trend. */
  Optional<RankChoice> untrended = Optional.empty();

  private final Settings settings;

  Evidence(Series data, Settings settings, Context context) {
    this.data = data;
    this.settings = settings;
    List<String> names =
        data.names().stream()
            .filter(name -> !settings.list(DataOptions.DUMMIES).contains(name))
            .toList();
    if (names.size() > MOST_SERIES) {
      throw new InvalidInputException(
          "a first look takes up to "
              + MOST_SERIES
              + " series, not "
              + names.size()
              + "; "
              + Remedy.CHOOSE_SERIES);
    }
    if (data.length() < FEWEST_ROWS) {
      throw new InvalidInputException(
          "too few observations: a first look needs at least "
              + FEWEST_ROWS
              + ", and the data have "
              + data.length()
              + "; use a longer sample");
    }
    series = names.stream().map(name -> Integration.of(name, data, settings, context)).toList();
    double p =
        series.size() * series.stream().mapToDouble(Integration::driftPValue).min().orElseThrow();
    drift = Stream.of(Drift.values()).filter(kind -> p < kind.below).findFirst().orElseThrow();
    Variables variables = Variables.of(data, 1, settings.list(DataOptions.DUMMIES), List.of());
    Checks checks = new Checks(variables, 1);
    changingVariance = checks.fails(Assumption.CONSTANT_VARIANCE);
    seasons = settings.has(RegressionOptions.SEASONS) ? 1 : checks.mostSeasons();
    if (names.size() > 1) {
      testRanks(context);
      leadWithTrend();
      EquationCase residuals = drift == Drift.CLEAR ? EquationCase.CONST_DRIFT : EquationCase.CONST;
      equations.add(
          Reading.of(names.get(0), new EngleGranger(), "tau", residuals, data, settings, context));
      equations.add(
          Reading.of(
              names.get(0), new PhillipsOuliaris(), "tau", residuals, data, settings, context));
      equations.add(
          Reading.of(
              names.get(0),
              new ArdlBounds(),
              "f_upper",
              EquationCase.CONST,
              data,
              settings,
              context));
    }
  }

  private void testRanks(Context context) {
    List<Case> cases = settings.get(VecmOptions.CASE).map(List::of).orElse(drift.cases());
    Lags asked = RegressionOptions.lags(settings).orElseThrow();
    OptionalInt most = asked.criterion().isPresent() ? asked.order() : OptionalInt.empty();
    for (Criterion criterion : Criterion.values()) {
      criteria.put(
          criterion,
          design(
                  cases.get(0),
                  most.isPresent()
                      ? Lags.chosenBy(criterion, most.getAsInt())
                      : Lags.chosenBy(criterion))
              .terms);
    }
    List<Integer> orders =
        asked
            .criterion()
            .map(
                criterion ->
                    Stream.concat(
                            Stream.of(
                                leadingOrder(
                                    cases.get(0), Objects.requireNonNull(criteria.get(criterion)))),
                            criteria.values().stream().map(VecmTerms::lags).sorted())
                        .distinct()
                        .toList())
            .orElseGet(() -> List.of(asked.order().orElseThrow()));
    for (Case deterministic : cases) {
      for (int order : orders) {
        Method method = settings.get(InferenceOptions.METHOD).orElse(method(order));
        // The replications are for a bootstrap, unless the user chose the method.
        Settings how =
            method == Method.ASYMPTOTIC && !settings.has(InferenceOptions.METHOD)
                ? settings.without(InferenceOptions.REPLICATIONS)
                : settings;
        ranks.add(
            RankChoice.of(
                design(deterministic, Lags.inLevels(order)),
                JohansenDefinition.inference(how.with(InferenceOptions.METHOD, method), context)));
      }
    }
  }

  private Method method(int order) {
    int t = data.length() - order;
    if (changingVariance && t <= MOST_WILD) {
      return Method.WILD;
    }
    return t >= Math.min(MOST_RESAMPLED, LONG * series.size() * series.size() * order)
        ? Method.ASYMPTOTIC
        : Method.BOOTSTRAP;
  }

  /** Case rtrend at the leading order, unless the user chose another case. */
  private RankChoice trended() {
    return ranks.stream()
        .filter(choice -> choice.deterministic() == Case.RTREND)
        .findFirst()
        .orElse(ranks.get(0));
  }

  /**
   * Lets case rtrend lead if its relations clearly have a trend. The other cases would miss such a
   * relation, or make one by cancelling the trends of unrelated series.
   */
  private void leadWithTrend() {
    RankChoice trended = trended();
    int rank = trended.rank();
    if (rank > 0 && trended.deterministic() != ranks.get(0).deterministic()) {
      double[] with = trended.design().eigenvalues();
      double[] without = design(Case.CONST, Lags.inLevels(trended.lags())).eigenvalues();
      double ratio =
          trended.design().terms.observations()
              * IntStream.range(0, rank)
                  .mapToDouble(i -> StrictMath.log((1 - without[i]) / (1 - with[i])))
                  .sum();
      if (ChiSquaredDistribution.of(rank).survivalProbability(ratio) < CLEARLY) {
        untrended = Optional.of(ranks.get(0));
        ranks.sort(Comparator.comparing(choice -> choice.deterministic() != Case.RTREND));
      }
    }
  }

  /**
   * A criterion's order, or the first of the next two that leaves no clear autocorrelation where
   * that one does. Neither the criteria nor that test hold if the variance changes.
   */
  private int leadingOrder(Case deterministic, VecmTerms chosen) {
    if (changingVariance) {
      return Irregularities.weightedOrder(
          order -> design(deterministic, Lags.inLevels(order)).terms,
          chosen.criterionValues().size());
    }
    return IntStream.rangeClosed(
            chosen.lags(), Math.min(chosen.lags() + 2, chosen.criterionValues().size()))
        .filter(order -> !isAutocorrelated(design(deterministic, Lags.inLevels(order))))
        .findFirst()
        .orElse(chosen.lags());
  }

  /** Whether the residuals at full rank clearly are. */
  static boolean isAutocorrelated(VecmDesign design) {
    return FittedVecm.of(design, design.terms.series().size(), Spans.NONE)
        .checks()
        .caution()
        .isPresent();
  }

  private VecmDesign design(Case deterministic, Lags lags) {
    return VecmDesign.of(
        VecmOptions.spec(
            settings
                .without(RegressionOptions.DIFF_LAGS)
                .without(RegressionOptions.MAX_LAGS)
                .with(RegressionOptions.LAGS, lags)
                .with(VecmOptions.CASE, deterministic)),
        data);
  }

  /**
   * The series that account for the leading rank by themselves: ADF rejects a unit root in each,
   * and the system does not clearly reject its stationarity.
   */
  List<String> stationaryInSystem() {
    List<String> passed = passAsStationary(ranks.get(0));
    return series.stream()
        .filter(each -> each.levels().unitRoot().rejects())
        .map(Integration::name)
        .filter(passed::contains)
        .toList();
  }

  /** Those, and any other that the system does not show to have a unit root, given a trend. */
  List<String> perhapsStationary() {
    return Stream.concat(stationaryInSystem().stream(), passAsStationary(trended()).stream())
        .distinct()
        .toList();
  }

  /** The series whose stationarity a model does not clearly reject, at the leading rank. */
  private List<String> passAsStationary(RankChoice model) {
    return FittedVecm.of(model.design(), ranks.get(0).rank(), Spans.NONE)
        .seriesTests()
        .entrySet()
        .stream()
        .filter(
            tests ->
                tests.getValue().stream()
                    .anyMatch(
                        test -> test.name().equals("lr_stationarity") && test.pValue() > CLEARLY))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** The names of the series of an order. */
  List<String> ofOrder(Integration.Order order) {
    return series.stream().filter(each -> each.order() == order).map(Integration::name).toList();
  }
}
