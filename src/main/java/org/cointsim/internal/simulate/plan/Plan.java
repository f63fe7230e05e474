package org.cointsim.internal.simulate.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.Extents;
import org.cointsim.internal.regression.LagOrder;
import org.cointsim.internal.regression.LagSearch;
import org.cointsim.internal.regression.Lagged;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Solved;
import org.cointsim.internal.regression.Variables;
import org.jspecify.annotations.Nullable;

/**
 * A statistic as a list of steps: derive a series, choose an order, regress, take residuals, sum
 * products, and scan over points or windows. QR runs a plan on a user's data, and the lane kernels
 * run the same plan for tables, bootstraps and studies. A step's result is a column for later
 * steps, or a {@link Slot} to read.
 */
public final class Plan {
  final List<Step> steps = new ArrayList<>();

  /** The names of the samples' series and then of the derived ones. */
  final List<String> names;

  /** For each series of residuals, the regression whose rows it has. */
  final Map<Integer, Slot<Solved>> residuals = new HashMap<>();

  /** For each step, where a user stated it, or nothing. */
  final List<String> origins = new ArrayList<>();

  private String origin = "";
  private final Extents extents = new Extents(new HashMap<>());
  private final Variables like;
  boolean anyOrigin;
  int needed = Integer.MAX_VALUE;

  /** An empty plan, for samples that differ from some variables in their series and dummies. */
  public Plan(Variables like) {
    this.like = like;
    names = new ArrayList<>(like.names);
  }

  /** Those variables. */
  public Variables like() {
    return like;
  }

  /** A column's name. */
  public String name(Regressor column) {
    return like.withSeries(names, like.levels).name(column);
  }

  /** The rows that each series has. */
  public Extents extents() {
    return extents;
  }

  /**
   * Tells that no result depends on the series' origins, so that the lanes may keep more digits.
   */
  public void ignoreOrigins() {
    anyOrigin = true;
  }

  /** Lets a run do without the next steps. If one fails, reading it or a later one throws. */
  public void optionalFromHere() {
    needed = steps.size();
  }

  /** A weighted sum of some columns, in the rows that have them all. */
  public Regressor sum(String name, List<Regressor> columns, List<Double> weights) {
    List<Regressor> used =
        IntStream.range(0, columns.size())
            .filter(i -> weights.get(i) != 0)
            .mapToObj(columns::get)
            .toList();
    return used.size() == 1
            && used.get(0).equals(Regressor.level(used.get(0).index(), 0))
            && weights.contains(1.0)
        ? used.get(0)
        : derive(
            name, extents.of(columns), series -> new Step.Sum(series, columns, weights, false));
  }

  /** A column less a multiple of its last value, which counts as zero in the first row. */
  public Regressor quasiDifference(Regressor column, double root) {
    Regressor whole = sum("term", List.of(column), List.of(1.0));
    return derive(
        "quasi-difference",
        extents.of(whole),
        series -> new Step.Sum(series, List.of(whole, whole.lagged()), List.of(1.0, -root), false));
  }

  /** The running sum of a column, which is zero until that exists. */
  public Regressor runningSum(String name, Regressor column) {
    return derive(
        name,
        new Extents.Margins(0, extents.of(column).after()),
        series -> new Step.Sum(series, List.of(column), List.of(1.0), true));
  }

  /** A function of two columns, or without one their product, in the rows that have both. */
  public Regressor map(
      String name, Regressor left, Regressor right, @Nullable DoubleBinaryOperator function) {
    return derive(
        name,
        extents.of(List.of(left, right)),
        series -> new Step.Mapping(series, left, right, function));
  }

  /** A column that is the same in every sample, by the point of a scan if it depends on that. */
  public Regressor given(String name, IntFunction<double[]> values, boolean scanned) {
    return derive(name, Extents.Margins.NONE, series -> new Step.Given(series, values, scanned));
  }

  /**
   * Ends the plan: all of it runs at each of some points, of which singular ones are passed over.
   */
  public <T> Slot<Best<T>> scan(int points, Run.Reading objective, Function<Run, T> kept) {
    return add(new Step.Scan(points, objective, kept));
  }

  /**
   * A regression's last t ratio, times a sign, over its windows.
   *
   * @param shortest the least length of a window, by the regression's T
   */
  public Slot<Windows> windows(Slot<Solved> fit, IntUnaryOperator shortest, double sign) {
    return add(new Step.Windowed(fit, shortest, sign));
  }

  /** Says where a user stated the next steps, for the messages of those that fail. */
  public void statedAt(String place) {
    origin = place;
  }

  /** The order that a search settles. */
  public Slot<LagOrder> choose(LagSearch search) {
    return search.searches()
        ? choose(search.nested(), search::choose, () -> search.chooser(like.rows))
        : constant(LagOrder.fixed(search.most()));
  }

  /**
   * Any choice among regressions.
   *
   * @param careful makes it from the series by QR
   * @param quick gives a thread the means to make it from the factor of the compared columns
   */
  public <C> Slot<C> choose(
      List<Regressor> compared,
      Function<Variables, C> careful,
      Supplier<Function<Matrices.Entries, C>> quick) {
    return add(new Step.Choice<>(compared, careful, quick));
  }

  /** What is the same in every sample. */
  public <T> Slot<T> constant(T value) {
    return add(new Step.Constant(value));
  }

  /** A regression, in every row that has its columns. */
  public Slot<Solved> regress(Design design) {
    return regress(design, constant(design), same -> same);
  }

  /** The regression of a search at an order. */
  public Slot<Solved> regress(LagSearch search, Slot<LagOrder> order) {
    return regress(search.all(), order, search::at);
  }

  /** The regression that a choice picks, from one that has the columns of them all. */
  public <C> Slot<Solved> regress(Design all, Slot<C> choice, Function<C, Design> designs) {
    return add(
        new Step.Regression<>(
            all, choice, designs, !(steps.get(choice.index()) instanceof Step.Constant)));
  }

  /** The residuals of a regression's first equation, in its rows. */
  public Regressor residuals(Slot<Solved> fit) {
    return residuals("residual", fit);
  }

  /** The same, under a name. */
  public Regressor residuals(String name, Slot<Solved> fit) {
    Step.Regression<?> step = (Step.Regression<?>) steps.get(fit.index());
    List<Regressor> columns = step.all().columns().subList(0, step.all().regressors() + 1);
    Extents.Margins lost = extents.of(columns);
    residuals.put(names.size(), fit);
    return derive(
        name,
        step.varies()
            ? new Extents.Margins(extents.of(step.all().dependent()).before(), lost.after())
            : lost,
        series -> new Step.Remainder(series, fit, columns, true));
  }

  /**
   * The last of some columns, less the others times the first coefficients of a fixed regression.
   */
  public Regressor remainder(String name, Slot<Solved> fit, List<Regressor> columns) {
    return derive(
        name, extents.of(columns), series -> new Step.Remainder(series, fit, columns, false));
  }

  /** The products of a derived series with its own lags. */
  public Slot<Lagged> products(Regressor series) {
    return add(new Step.Products(series.index()));
  }

  /** The eigenvalues of a reduced-rank regression. */
  public Slot<Roots> roots(Slot<Solved> fit) {
    return add(new Step.Eigenvalues(fit));
  }

  /** What is no step of these kinds, and is computed from each sample and its earlier results. */
  public <T> Slot<T> compute(Function<Run, T> function) {
    return add(new Step.Own(function));
  }

  /** A check that gives a better reason for refusing some data than the next step would. */
  public void check(Consumer<Variables> check) {
    add(new Step.Check(check));
  }

  /**
   * Runs it on its own variables, by QR. Throws {@link InvalidInputException} if they do not fit.
   */
  public Run run() {
    return new PlainRun(this, like);
  }

  /** A column's value in a row from 0. Throws {@link InvalidInputException} unless it is finite. */
  public static double finite(String name, int row, double value) {
    if (!Double.isFinite(value)) {
      throw new InvalidInputException(
          "'"
              + name
              + "' is not a finite number in row "
              + (row + 1)
              + "; keep logarithms and roots to positive numbers and divisors from zero, on simulated walks too");
    }
    return value;
  }

  /** The widths of its regressions. */
  public IntStream widths() {
    return steps.stream()
        .filter(Step.Regression.class::isInstance)
        .mapToInt(step -> ((Step.Regression<?>) step).all().width());
  }

  private Regressor derive(String name, Extents.Margins lacking, IntFunction<Step> step) {
    int series = names.size();
    names.add(name);
    extents.lacking().put(series, lacking);
    add(step.apply(series));
    return Regressor.level(series, 0);
  }

  private <T> Slot<T> add(Step step) {
    steps.add(step);
    origins.add(origin);
    return new Slot<>(steps.size() - 1);
  }
}
