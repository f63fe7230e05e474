package org.cointsim.internal.analysis.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.inference.Method;
import org.cointsim.internal.regression.LeastSquares;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Remedy;

/**
 * The checks of some data against what a method assumes. A notice says what was seen, and then
 * names a remedy or says that there is none.
 */
public final class Checks {

  /** What nearly every method assumes. */
  public static final List<Assumption> USUAL =
      List.of(
          Assumption.NO_EXPLOSIVE_ROOT,
          Assumption.NO_SECOND_UNIT_ROOT,
          Assumption.NO_SEASONAL_ROOTS,
          Assumption.NO_SEASONS,
          Assumption.CONSTANT_VARIANCE);

  /** What a test assumes whose null has unit roots, which a moving average can all but cancel. */
  public static final List<Assumption> OF_UNIT_ROOTS =
      List.of(Assumption.NO_STRONG_MOVING_AVERAGE, Assumption.NO_MODERATE_MOVING_AVERAGE);

  /** With a drift of fewer standard errors, a normal 5% test of a unit root rejects 8% or more. */
  private static final double DOMINANT = 10;

  /** A regressor that does not adjust has a larger t ratio in about one sample in 100. */
  private static final double ADJUSTS = 3.5;

  /** The largest negative moving average that DF-GLS bears. */
  private static final double MODERATE = 0.65;

  /** With this first autocorrelation, a 5% test of stationarity rejects about 7% of the time. */
  private static final double PERSISTENT = 0.3;

  /** With fewer observations for each order that a criterion tries, a test rejects 7% or more. */
  private static final int FEW_TO_SEARCH = 14;

  /**
   * In fewer rows, the checks miss a tenfold variance or a moving average of −0.5 in most samples.
   */
  private static final int SHORT = 50;

  /** In fewer rows, autocorrelated shocks can distort a finite-sample table despite the lags. */
  private static final int FORGIVING = 150;

  /** The most series that are each regressed on all the others. */
  private static final int MOST_REGRESSED = 3;

  private final Variables variables;
  private final int powers;
  private final List<Signs> series;
  private final Map<Assumption, String> assumed = new EnumMap<>(Assumption.class);
  private final List<String> own = new ArrayList<>();
  private Optional<String> fewRows = Optional.empty();
  private Optional<Method> method = Optional.empty();
  private boolean lagged = true;

  /** Prepares for some variables, in a model with some powers of time. */
  public Checks(Variables variables, int powers) {
    this.variables = variables;
    this.powers = powers;
    series =
        IntStream.range(0, variables.size())
            .mapToObj(i -> new Signs(variables, i, powers))
            .toList();
  }

  /** What is checked. */
  public Variables variables() {
    return variables;
  }

  /** Adds some assumptions, with their usual advice. */
  public Checks assume(Collection<Assumption> some) {
    some.forEach(each -> assumed.put(each, each.advice));
    return this;
  }

  /** Adds one, with the words that follow its finding. */
  public Checks assume(Assumption one, String advice) {
    assumed.put(one, advice);
    return this;
  }

  /** Gives other advice for one, if it is assumed. */
  public Checks advise(Assumption one, String advice) {
    assumed.replace(one, advice);
    return this;
  }

  /** Takes one away, if a condition holds. */
  public Checks unless(boolean condition, Assumption one) {
    assumed.keySet().removeIf(each -> condition && each == one);
    return this;
  }

  /** For a test that has a wild bootstrap, as it is run by some method. */
  public Checks by(Method method) {
    this.method = Optional.of(method);
    return advise(
            Assumption.CONSTANT_VARIANCE,
            ", and this test may then reject far too often; " + Remedy.WILD + " allows for that")
        .unless(method == Method.WILD, Assumption.CONSTANT_VARIANCE);
  }

  /** Some notices, without any that advises the wild bootstrap if that is the method. */
  public static List<String> after(Method method, Collection<String> notices) {
    return notices.stream()
        .filter(notice -> method != Method.WILD || !notice.contains(Remedy.WILD.toString()))
        .toList();
  }

  /** For a method that has a long-run variance in place of lags. */
  public Checks withoutLags() {
    lagged = false;
    return this;
  }

  /** Adds a method's notices of its own sample, which come first. */
  public Checks noting(Collection<String> notices) {
    own.addAll(notices);
    return this;
  }

  /**
   * Adds a notice that the rows are few, unless there is one. It is left out where its remedy would
   * not suffice.
   */
  public Checks fewRows(Optional<String> notice) {
    fewRows = fewRows.or(() -> notice);
    return this;
  }

  /** For a test whose distribution leaves out its search over some orders, in some observations. */
  public Checks searched(int orders, int observations) {
    return fewRows(
        Optional.of(
                "the sample is small for a search over the lags, so this test may reject too often; "
                    + Remedy.FINITE
                    + " the search too")
            .filter(unused -> orders > 1 && observations < FEW_TO_SEARCH * orders));
  }

  /** Whether the data speak against an assumption, whether or not it was made. */
  public boolean fails(Assumption assumption) {
    return assumption.finding.apply(this).isPresent();
  }

  /**
   * The notices. After a root that no method allows for, the other signs are its effects, and their
   * remedies would not help.
   */
  public List<String> notices() {
    List<String> notices = new ArrayList<>(own);
    boolean gaussian = true;
    for (Assumption each : assumed.keySet()) {
      Optional<String> found = each.finding.apply(this);
      if (found.isPresent()) {
        // In a short sample no criterion finds the lags that a moving average needs.
        boolean hopeless = OF_UNIT_ROOTS.contains(each) && variables.rows < SHORT;
        notices.add(found.get() + (hopeless ? each.advice : assumed.get(each)));
        gaussian &= !Assumption.OF_SHOCKS.contains(each);
        if (Assumption.OF_ROOTS.contains(each)) {
          return notices;
        }
      }
    }
    if (gaussian) {
      fewRows.ifPresent(notice -> notices.add(0, notice));
      correlatedSteps().ifPresent(notices::add);
    }
    notices.addAll(unseen());
    return notices;
  }

  /** A test's notice of the faults that a short sample would hide. */
  public List<String> unseen() {
    return variables.rows < SHORT
            && (method.isPresent() || Assumption.OF_NULLS.stream().anyMatch(assumed::containsKey))
        ? Assumption.unseen(assumed.keySet(), this, method.isPresent())
        : List.of();
  }

  /** For a finite-sample table, whether it is in use or is the only remedy that was named. */
  private Optional<String> correlatedSteps() {
    boolean advised = fewRows.filter(said -> !said.contains("bootstrap")).isPresent();
    return method
        .filter(used -> variables.rows < FORGIVING && (advised || used == Method.FINITE))
        .flatMap(used -> Assumption.MILD_CORRELATION.finding.apply(this))
        .map(
            seen ->
                seen
                    + ", and a finite-sample table is for independent shocks; "
                    + Remedy.BOOTSTRAP
                    + " allows for that");
  }

  /** The most seasons that some series shows, or 1. */
  public int mostSeasons() {
    return series.stream().mapToInt(Signs::seasons).max().orElseThrow();
  }

  Optional<Signs> first(Predicate<Signs> shows) {
    return series.stream().filter(shows).findFirst();
  }

  Optional<String> seasonalRoots() {
    return first(each -> each.seasonalRoots() > 1)
        .map(
            each ->
                "'"
                    + each.name
                    + "' seems to have seasonal unit roots of period "
                    + each.seasonalRoots());
  }

  Optional<String> seasons() {
    return Optional.of(variables.seasons() > 1 ? 1 : mostSeasons())
        .filter(seasons -> seasons > 1)
        .map(
            seasons ->
                "the data look seasonal, which distorts tests and can hide a relation; "
                    + Remedy.SEASONS
                    + " "
                    + seasons);
  }

  Optional<String> driftingRegressor() {
    return series.stream()
        .skip(1)
        .filter(Signs::drifts)
        .findFirst()
        .map(each -> "'" + each.name + "' seems to drift");
  }

  /** In a regression, the drift must be a regressor's. */
  Optional<String> noDrift() {
    return Optional.of(
            series.size() == 1
                ? "'" + series.get(0).name + "' shows no clear drift"
                : "no regressor shows a clear drift")
        .filter(unused -> series.stream().skip(series.size() > 1 ? 1 : 0).noneMatch(Signs::drifts));
  }

  Optional<String> weakDrift() {
    return first(each -> each.drifts() && Math.abs(each.driftRatio()) < DOMINANT)
        .map(each -> "the drift of '" + each.name + "' is too weak to dominate its shocks");
  }

  /** A change that the series share may be clear only in all of them together. */
  Optional<String> changingVariance() {
    List<double[]> sizes =
        series.stream().limit(variables.modelled().size()).map(Signs::sizes).toList();
    double[] pooled = new double[variables.rows - 1];
    sizes.forEach(each -> Arrays.setAll(pooled, t -> pooled[t] + each[t] / sizes.size()));
    return IntStream.range(0, sizes.size())
        .filter(i -> Signs.bends(sizes.get(i)))
        .mapToObj(i -> "'" + series.get(i).name + "'")
        .findFirst()
        .or(() -> Optional.of("the series").filter(unused -> Signs.bends(pooled)))
        .map(name -> "the variance of " + name + " changes over the sample");
  }

  /**
   * A series that follows the others with a stationary error has a moving average too, which does
   * no harm. So unless all have one, it must remain when the others are taken out.
   */
  Optional<String> movingAverage(boolean strong) {
    double[] sizes = series.stream().mapToDouble(each -> each.movingAverage(lagged)).toArray();
    boolean all = Arrays.stream(sizes).allMatch(size -> size > 0);
    return IntStream.range(0, sizes.length)
        .filter(i -> sizes[i] > 0)
        .limit(MOST_REGRESSED)
        .filter(i -> all || Signs.holds(() -> Signs.of(residuals(i)).movingAverage(lagged) > 0))
        .boxed()
        .findFirst()
        .filter(i -> strong == (sizes[i] > MODERATE))
        .map(i -> "the differences of '" + series.get(i).name + "' are negatively autocorrelated");
  }

  Optional<String> persistence() {
    String subject = series.size() == 1 ? "'" + series.get(0).name + "' is" : "the residuals are";
    return Stream.of(1, -1)
        .filter(sign -> Signs.holds(() -> sign * Signs.correlation(residuals(0), 1) > PERSISTENT))
        .findFirst()
        .map(
            sign ->
                subject
                    + (sign > 0
                        ? " persistent, and the test then rejects too often even if its null is true"
                        : " negatively autocorrelated, and the test then rejects too rarely"));
  }

  /**
   * The square of Engle and Granger's 5% point grows by about the same step with each series, trend
   * or break. The error-correction t ratio has more power, and a smaller 5% point.
   */
  Optional<String> noRelation() {
    int terms = variables.size() + Math.max(0, powers - 1) + variables.segments.starts().size();
    double point = -Math.sqrt(5.4 + 2.85 * terms);
    return Optional.of("the series show no clear sign of cointegration")
        .filter(
            unused ->
                Signs.holds(
                    () -> {
                      double[] gap = residuals(0);
                      return Signs.tau(gap, 0) > point
                          && Signs.adjustment(variables, 0, gap) > point;
                    }));
  }

  Optional<String> feedback() {
    return IntStream.range(1, variables.size())
        .filter(
            i ->
                Signs.holds(() -> Math.abs(Signs.adjustment(variables, i, residuals(0))) > ADJUSTS))
        .mapToObj(i -> "'" + series.get(i).name + "' adjusts to the relation")
        .findFirst();
  }

  /** What the fixed terms and the other series leave of one. */
  private double[] residuals(int index) {
    List<Regressor> others =
        Lists.joined(
            Regressor.levels(0, index, 0), Regressor.levels(index + 1, variables.size(), 0));
    return LeastSquares.of(
            variables,
            Regressor.level(index, 0),
            Lists.joined(variables.fixed(Math.max(1, powers)), others))
        .errors();
  }
}
