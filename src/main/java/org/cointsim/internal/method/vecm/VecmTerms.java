package org.cointsim.internal.method.vecm;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.cointsim.data.Series;
import org.cointsim.estimate.VecmSample;
import org.cointsim.inference.Method;
import org.cointsim.internal.analysis.checks.Assumption;
import org.cointsim.internal.analysis.checks.Checks;
import org.cointsim.internal.inference.Inference;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.linalg.Triangular;
import org.cointsim.internal.model.JohansenCases;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.KnownBreaks;
import org.cointsim.internal.regression.LagOrder;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Segments;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Numbers;
import org.cointsim.internal.text.Remedy;
import org.cointsim.model.Case;
import org.cointsim.model.Criterion;
import org.cointsim.model.Lags;
import org.cointsim.model.Shift;
import org.ejml.simple.SimpleMatrix;
import org.jspecify.annotations.Nullable;

/**
 * A VECM's specification on some data, at one lag order. Its design's given, tested and dependent
 * columns are Johansen's Z2, Z1 and Z0.
 */
public final class VecmTerms implements VecmSample {
  /**
   * The rank statistics exceed their limits by about the share (series × lags / T), and their
   * spread is about 1 / series of their size. At this product a 5% test rejects about 8% of the
   * time.
   */
  private static final double SMALL_SAMPLE = 0.25;

  /** Below this T it does so even with two series. */
  private static final int SHORT = 70;

  /** The cases whose rank test has no tables with breaks, and the nearest that have. */
  private static final Map<Case, Case> WITH_BREAKS =
      Map.of(Case.NONE, Case.RCONST, Case.CONST, Case.RTREND, Case.TREND, Case.TREND_NODRIFT);

  public final Series data;
  public final Variables variables;
  public final Design design;
  final LagOrder order;
  final VecmSpec spec;
  private @Nullable VecmDesign solved;

  VecmTerms(VecmSpec spec, Series data, Variables variables, LagOrder order) {
    this.spec = spec;
    this.data = data;
    this.variables = variables;
    this.order = order;
    design =
        design(
            spec.deterministic(),
            variables.seasonal(),
            variables.segments,
            variables.modelled().size(),
            variables.size(),
            order.order());
  }

  /**
   * The columns of a case's VECM in the first of some series. A restricted term follows the levels,
   * and is lagged with them. Breaks bring the terms of Johansen, Mosconi and Nielsen (2000), with
   * an impulse for each lag. Where only the level shifts under a restricted trend, its shifts are
   * restricted too, since a free one would break the trend.
   */
  public static Design design(
      Case deterministic,
      List<Regressor> seasonal,
      Segments segments,
      int modelled,
      int series,
      int lags) {
    int free = JohansenCases.unrestrictedTerms(deterministic);
    int powers = JohansenCases.powers(deterministic);
    int freeShifts = powers > free && segments.shift() == Shift.LEVEL ? 0 : free;
    Design plain =
        Design.errorCorrection(
            Lists.joined(
                Regressor.polynomials(free),
                seasonal,
                segments.shifts(0, freeShifts),
                segments.impulses(lags, 0)),
            modelled,
            series,
            lags);
    return plain.testing(
        Lists.joined(
            plain.tested(),
            Regressor.polynomials(powers).stream().skip(free).map(Regressor::lagged).toList(),
            segments.shifts(freeShifts, powers).stream().map(Regressor::lagged).toList()));
  }

  /** Its regression, which takes one pass over the data. */
  synchronized VecmDesign solved() {
    if (solved == null) {
      solved = new VecmDesign(this, Triangular.of(observations(), design.width(), table()));
    }
    return solved;
  }

  /** Its regression, from the triangular factor of its columns. */
  synchronized VecmDesign solvedAs(SimpleMatrix factor) {
    solved = new VecmDesign(this, factor);
    return solved;
  }

  /**
   * The checks of the sample, its dummies and its lags, with no other assumption.
   *
   * @param takesBreaks whether the command takes known breaks
   */
  public Checks sampleChecks(Method method, boolean takesBreaks) {
    String small =
        "T = "
            + observations()
            + " is small for "
            + variables.size()
            + " series and "
            + Numbers.counted(lags(), "lag")
            + ": asymptotic tests then reject too often, and tend to find too high a rank; the rank test allows for that with "
            + Remedy.FINITE_OR_BOOTSTRAP;
    boolean few =
        (double) series().size() * variables.size() * lags() > SMALL_SAMPLE * observations()
            || observations() < SHORT;
    return new Checks(variables, JohansenCases.powers(deterministic()))
        .fewRows(Optional.of(small).filter(unused -> few && method == Method.ASYMPTOTIC))
        .noting(
            KnownBreaks.notices(
                variables,
                data,
                !Inference.resamples(method),
                takesBreaks,
                Optional.ofNullable(WITH_BREAKS.get(deterministic()))))
        .noting(order.notices());
  }

  /** Those, and the checks of what every VECM assumes. */
  public Checks checks(Method method) {
    return sampleChecks(method, true)
        .assume(Checks.USUAL)
        .assume(
            Assumption.CONSTANT_VARIANCE,
            ", which distorts tests and standard errors, and can pass for autocorrelation; with "
                + Remedy.WILD
                + ", the likelihood ratios of johansen, vecm and common-cycles allow for that");
  }

  /** The same model, but with BIC in the place of its criterion. */
  public VecmTerms byBic() {
    return VecmDesign.of(
            spec.with(deterministic(), Lags.chosenBy(Criterion.BIC, criterionValues().size())),
            data)
        .terms;
  }

  /** The same model in another case. */
  VecmTerms with(Case other) {
    return new VecmTerms(spec.with(other, spec.lags()), data, variables, order);
  }

  /**
   * How many of Z2's first columns are powers of time, seasonals, dummies and the terms of breaks.
   */
  public int deterministicTerms() {
    return firstColumnOfLag(1) - weaklyExogenous().size();
  }

  /** The first column of Z2 that holds differences of a lag from 1 on. */
  public int firstColumnOfLag(int lag) {
    return design.given().size() - (lags() - lag) * variables.size();
  }

  /** The names of the rows of β. */
  public List<String> levelNames() {
    return names(design.tested());
  }

  /** The names of some columns, in which a series' levels and differences have its own name. */
  public List<String> names(List<Regressor> columns) {
    return columns.stream()
        .map(
            column ->
                column.isStochastic()
                    ? variables.names.get(column.index())
                    : variables.name(column))
        .toList();
  }

  /** Z2, Z1 and Z0, with a row for each observation. */
  public Matrices.Entries table() {
    return variables.table(design.columns(), lags());
  }

  @Override
  public Case deterministic() {
    return spec.deterministic();
  }

  @Override
  public List<String> series() {
    return variables.modelled();
  }

  @Override
  public List<String> weaklyExogenous() {
    return variables.exogenous();
  }

  @Override
  public List<String> dummies() {
    return variables.dummyNames;
  }

  @Override
  public List<String> breaks() {
    return variables.segments.labels();
  }

  @Override
  public Shift shift() {
    return variables.segments.shift();
  }

  @Override
  public int seasons() {
    return spec.seasons();
  }

  @Override
  public int lags() {
    return order.order();
  }

  @Override
  public Optional<Criterion> criterion() {
    return spec.lags().criterion();
  }

  @Override
  public List<Double> criterionValues() {
    return order.values();
  }

  @Override
  public int observations() {
    return variables.rows - lags();
  }

  @Override
  public String label(int index) {
    return data.label(lags() + Objects.checkIndex(index, observations()));
  }
}
