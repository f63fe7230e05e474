package org.cointsim.internal.dgp;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.dgp.LinearDgp;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Numbers;
import org.ejml.simple.SimpleMatrix;

/**
 * A built-in process.
 *
 * @param form how the innovations make the series
 * @param names the series' names
 * @param innovations the innovations
 * @param terms the deterministic terms
 * @param intercept what is added to the finished series
 * @param start the starting values and the burn-in
 * @param regimes the breaks in the finished series
 */
public record LinearProcess(
    Form form,
    List<String> names,
    Innovations innovations,
    Terms terms,
    SimpleMatrix intercept,
    Start start,
    List<Regime> regimes)
    implements LinearDgp {
  /** A form with standard normal innovations, no deterministic terms, and a start from zero. */
  public LinearProcess(Form form) {
    this(
        form,
        IntStream.rangeClosed(1, form.variables()).mapToObj(i -> "y" + i).toList(),
        new Innovations(
            Shocks.GAUSSIAN, SimpleMatrix.identity(form.states()), List.of(), List.of()),
        Terms.none(form.states()),
        new SimpleMatrix(form.variables(), 1),
        new Start(new SimpleMatrix(form.states(), form.lags().size()), 0),
        List.of());
  }

  /** The entries of u. */
  public int shocks() {
    return form.states();
  }

  /** The entries of a drift. */
  public int trends() {
    return form.trends().count();
  }

  /** What it knows of its error-correction form. */
  public Truth truth() {
    if (changes()) {
      return Truth.UNKNOWN;
    }
    // Under serially correlated innovations, the α and Γ given are not those of the VECM that is
    // fitted.
    Form.Relations relations =
        innovations.correlated() ? Form.Relations.of(form.relations().beta()) : form.relations();
    return relations.truth(innovations.whiteCovariance());
  }

  /** On its own, a process takes the rows for T. */
  @Override
  public void generate(RandomGenerator random, double[][] series) {
    if (series.length != names.size()
        || Arrays.stream(series).anyMatch(one -> one.length != series[0].length)) {
      throw new InvalidInputException(
          "give " + Numbers.counted(names.size(), "array") + " of one length, one for each series");
    }
    new LinearGenerator(this, series[0].length, series[0].length).generate(random, series);
  }

  @Override
  public LinearProcess withNames(List<String> others) {
    if (others.size() != names.size()
        || others.stream().anyMatch(String::isBlank)
        || Set.copyOf(others).size() < others.size()) {
      throw new InvalidInputException(
          "names needs "
              + Numbers.counted(names.size(), "distinct name")
              + ", one for each variable, not "
              + others);
    }
    return new LinearProcess(
        form, List.copyOf(others), innovations, terms, intercept, start, regimes);
  }

  @Override
  public LinearProcess withCovariance(double[][] covariance) {
    SimpleMatrix root = Checked.root(squares("covariance", List.<double[][]>of(covariance)).get(0));
    return with(new Innovations(innovations.shocks(), root, innovations.ar(), innovations.ma()));
  }

  @Override
  public LinearProcess withArma(List<double[][]> ar, List<double[][]> ma) {
    List<SimpleMatrix> lags = squares("ar", ar);
    Checked.stationary(lags, Checked.ones(shocks()));
    return with(new Innovations(innovations.shocks(), innovations.root(), lags, squares("ma", ma)));
  }

  @Override
  public LinearProcess withStudentT(double degreesOfFreedom) {
    return with(innovations.with(innovations.shocks().withStudentT(degreesOfFreedom)));
  }

  @Override
  public LinearProcess withGarch(double a, double b) {
    return with(innovations.with(innovations.shocks().withGarch(a, b)));
  }

  @Override
  public LinearProcess withVarianceBreak(double share, double ratio) {
    double[] ratios = new double[shocks()];
    Arrays.fill(ratios, ratio);
    return withVarianceBreaks(new double[] {share}, List.of(ratios));
  }

  /** Multiplies each shock's variance by its own ratio after each of some shares of the sample. */
  public LinearProcess withVarianceBreaks(double[] shares, List<double[]> ratios) {
    List<Shocks.Break> breaks =
        IntStream.range(0, shares.length)
            .mapToObj(j -> Shocks.Break.of(shares[j], ratios.get(j), shocks()))
            .toList();
    return with(innovations.with(innovations.shocks().withBreaks(breaks)));
  }

  /** Gives each shock a log variance that is a Gaussian autoregression. */
  public LinearProcess withStochasticVolatility(double root, double deviation) {
    return with(innovations.with(innovations.shocks().withVolatility(root, deviation)));
  }

  @Override
  public LinearProcess withDrift(double... drift) {
    return with(
        new Terms(onTrends("drift", drift), terms.trend(), terms.relations(), terms.seasonal()));
  }

  @Override
  public LinearProcess withTrend(double... trend) {
    return with(
        new Terms(terms.drift(), onTrends("trend", trend), terms.relations(), terms.seasonal()));
  }

  @Override
  public LinearProcess withRelationTerms(double[] constant, double[] trend) {
    SimpleMatrix alpha = form.relations().alpha();
    if (alpha.getNumCols() == 0) {
      throw new InvalidInputException(
          "only a VECM of rank 1 or more has terms in its relations; use a drift or an intercept");
    }
    SimpleMatrix level =
        Checked.vector("relation_constant", constant, alpha.getNumCols(), "relation");
    SimpleMatrix slope = Checked.vector("relation_trend", trend, alpha.getNumCols(), "relation");
    return with(
        new Terms(
            terms.drift(),
            terms.trend(),
            alpha.mult(Matrices.beside(level.minus(slope), slope)),
            terms.seasonal()));
  }

  @Override
  public LinearProcess withIntercept(double... values) {
    return new LinearProcess(
        form,
        names,
        innovations,
        terms,
        Checked.vector("intercept", values, names.size(), "variable"),
        start,
        regimes);
  }

  @Override
  public LinearProcess withInitial(double[]... rows) {
    int lags = form.lags().size();
    if (rows.length != 1 && rows.length != lags) {
      throw new InvalidInputException(
          "initial has "
              + Numbers.counted(rows.length, "row")
              + "; give one"
              + (lags > 1 ? ", or " + lags + " with the oldest first" : ""));
    }
    List<SimpleMatrix> columns = Arrays.stream(rows).map(row -> onTrends("initial", row)).toList();
    return with(
        new Start(
            Matrices.of(shocks(), lags, (i, j) -> columns.get(j % rows.length).get(i)),
            start.burnIn()));
  }

  /** As {@link #withBreak}. */
  public LinearProcess broken(double share, double[] level, double[] trend, double[] slopes) {
    int n = names.size();
    Regime regime =
        new Regime(
            share,
            Checked.vector("level_shift", level, n, "variable"),
            Checked.vector("trend_shift", trend, n, "variable"),
            Checked.vector("slope_shift", slopes, n - 1, "variable after the first"));
    return new LinearProcess(
        form, names, innovations, terms, intercept, start, Lists.joined(regimes, List.of(regime)));
  }

  @Override
  public LinearProcess withBurnIn(int periods) {
    return with(new Start(start.initial(), periods));
  }

  /** The process in a line. */
  @Override
  public String toString() {
    return names.size()
        + " series: "
        + form.kind()
        + "; "
        + innovations
        + "; "
        + start
        + (regimes.isEmpty()
            ? ""
            : regimes.stream()
                .map(regime -> Numbers.percent(regime.share()))
                .collect(Collectors.joining(" and ", "; breaks after ", " of the sample")));
  }

  /** Whether its relations or its roots change within the sample. */
  boolean changes() {
    return !form.bubbles().isEmpty()
        || regimes.stream().anyMatch(regime -> regime.slopes().normF() > 0);
  }

  LinearProcess with(Terms other) {
    return new LinearProcess(form, names, innovations, other, intercept, start, regimes);
  }

  private LinearProcess with(Innovations other) {
    return new LinearProcess(form, names, other, terms, intercept, start, regimes);
  }

  private LinearProcess with(Start other) {
    return new LinearProcess(form, names, innovations, terms, intercept, other, regimes);
  }

  private List<SimpleMatrix> squares(String name, List<double[][]> matrices) {
    return Checked.squares(
        name,
        matrices,
        shocks(),
        shocks() == names.size() ? "variable" : "trend and then each variable");
  }

  /** A column over the states, from values for the trends among them. */
  private SimpleMatrix onTrends(String name, double[] values) {
    SimpleMatrix column = new SimpleMatrix(shocks(), 1);
    column.insertIntoThis(
        form.trends().first(), 0, Checked.vector(name, values, trends(), form.trends().what()));
    return column;
  }
}
