package org.cointsim.internal.method.causality;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.estimate.ChiSquaredTest;
import org.cointsim.estimate.VarianceRatioTest;
import org.cointsim.estimate.Vecm;
import org.cointsim.internal.inference.Hypothesis;
import org.cointsim.internal.inference.NullProcess;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.linalg.Triangular;
import org.cointsim.internal.method.vecm.VecmPlan;
import org.cointsim.internal.method.vecm.VecmSpec;
import org.cointsim.internal.method.vecm.VecmTerms;
import org.cointsim.internal.model.Tail;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.Extents;
import org.cointsim.internal.regression.LagOrder;
import org.cointsim.internal.regression.LeastSquares;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Solved;
import org.cointsim.internal.regression.SolvedDesign;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.cell.Road;
import org.cointsim.internal.simulate.plan.Run;
import org.cointsim.internal.simulate.plan.Slot;
import org.cointsim.internal.study.procedure.FitPlan;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Remedy;
import org.ejml.simple.SimpleMatrix;

/**
 * A VAR in levels with extra lags. Wald tests that leave those lags alone are χ², whether or not
 * the series are integrated or cointegrated (Toda and Yamamoto 1995).
 */
public final class TodaYamamoto {
  private static final int MOST_EXTRA = 3;

  /** A root that grows by this factor over the sample is no unit root. */
  private static final double EXPLODES = 1000;

  final VecmTerms terms;
  final int extra;
  final int observations;

  /**
   * The fixed terms, the lagged levels, and then the differences, which serve as well as the
   * levels.
   */
  private final List<Regressor> columns;

  private final SimpleMatrix factor;

  /** Takes the series, lags and deterministic terms of a VECM, none of them restricted. */
  public TodaYamamoto(VecmTerms terms, int extra) {
    this(terms, extra, new SolvedDesign(design(terms, extra), terms.variables, Extents.WHOLE));
  }

  /** The same, where the {@link #design} is solved. */
  TodaYamamoto(VecmTerms terms, int extra, Solved solved) {
    this.terms = terms;
    this.extra = extra;
    observations = solved.observations();
    columns = solved.design().columns();
    factor = solved.factor();
  }

  /** The VAR with some extra lags. */
  private static Design design(VecmTerms terms, int extra) {
    if (!terms.weaklyExogenous().isEmpty() || terms.series().size() < 2) {
      throw new InvalidInputException(
          "a test of causality needs two series or more, none of them weakly exogenous; "
              + Remedy.OTHER_SERIES);
    }
    int order = terms.lags() + requireExtra(extra);
    return new Design(
        Stream.of(
                terms.design.columns().stream().filter(column -> !column.isStochastic()),
                terms.variables.segments.impulses(order, 0).stream(),
                IntStream.rangeClosed(1, order)
                    .boxed()
                    .flatMap(lag -> Regressor.levels(0, terms.series().size(), lag).stream()))
            .flatMap(some -> some)
            .distinct()
            .toList(),
        List.of(),
        terms.design.dependent());
  }

  /** Fits a study's samples, which are like a probe. */
  static FitPlan.Fitter<TodaYamamoto> fitter(VecmSpec spec, int extra, Series probe) {
    VecmPlan vecm = new VecmPlan(spec, probe);
    Function<Run, TodaYamamoto> fit = state(vecm, extra, probe);
    return new FitPlan.Fitter<>(vecm.plan, probe.names(), (run, sample) -> fit.apply(run));
  }

  private static Function<Run, TodaYamamoto> state(VecmPlan vecm, int extra, Series probe) {
    Map<Integer, VecmTerms> models = new HashMap<>();
    IntFunction<VecmTerms> at =
        order -> models.computeIfAbsent(order, unused -> vecm.terms(probe, LagOrder.fixed(order)));
    Slot<Solved> fit =
        vecm.plan.regress(
            design(at.apply(vecm.most), extra),
            vecm.order,
            order -> design(at.apply(order.order()), extra));
    return run -> new TodaYamamoto(at.apply(run.get(vecm.order).order()), extra, run.get(fit));
  }

  static int requireExtra(int extra) {
    if (extra < 0 || extra > MOST_EXTRA) {
      throw new InvalidInputException(
          "the extra lags must be from 0 to "
              + MOST_EXTRA
              + ", not "
              + extra
              + "; give the series' highest order of integration");
    }
    return extra;
  }

  /** The names of the deterministic terms. */
  List<String> fixedTerms() {
    return terms.names(columns.stream().filter(column -> !column.isStochastic()).toList());
  }

  /** The residual degrees of freedom of each equation. */
  int freedom() {
    return observations - columns.size() + terms.series().size();
  }

  /**
   * The test of two blocks, of which an empty one stands for the rest. With neither, each series is
   * tested against the rest, in both directions.
   */
  List<Vecm.Causality> tests(List<String> causing, List<String> caused) {
    if (!causing.isEmpty() || !caused.isEmpty()) {
      return List.of(
          test(
              causing.isEmpty() ? rest(caused) : causing,
              caused.isEmpty() ? rest(causing) : caused));
    }
    List<List<String>> each = terms.series().stream().map(List::of).toList();
    return Stream.concat(
            each.stream().map(one -> test(one, rest(one))),
            each.stream().filter(one -> each.size() > 2).map(one -> test(rest(one), one)))
        .toList();
  }

  /**
   * The bootstrap of a test's two forms, which chooses any lags again. The samples then have BIC's
   * order, since spurious lags in them would keep a criterion from favouring spurious causes.
   */
  Hypothesis hypothesis(Vecm.Causality test, int stream) {
    return new Hypothesis(
        "the null that " + test.wald().nullHypothesis(),
        stream,
        (terms.criterion().isEmpty() ? this : new TodaYamamoto(terms.byBic(), extra)).process(test),
        terms.variables,
        scores(test),
        List.of(Tail.UPPER, Tail.UPPER),
        new Hypothesis.Statistics(stream, () -> leg(test)));
  }

  /**
   * The caused series' equations have no lag of the causing ones, not even an extra one. A false
   * null can make that VAR explode, and it is then fitted to the differences.
   */
  private NullProcess process(Vecm.Causality test) {
    int n = terms.variables.size();
    List<Regressor> regressors = columns.subList(0, columns.size() - n);
    NullProcess levels = process(test, regressors, Regressor.levels(0, n, 0));
    return Math.pow(levels.largestRoot(), observations) < EXPLODES
        ? levels
        : process(
            test,
            Lists.joined(
                regressors.stream().filter(column -> !column.isStochastic()).toList(),
                Regressor.differences(0, n, 1, terms.lags() + extra - 1)),
            Regressor.differences(0, n, 0, 0));
  }

  private NullProcess process(
      Vecm.Causality test, List<Regressor> regressors, List<Regressor> explained) {
    Variables variables = terms.variables;
    int n = variables.size();
    int order = terms.lags() + extra;
    List<List<Regressor>> kept =
        Lists.map(
            variables.names,
            name ->
                regressors.stream()
                    .filter(
                        column ->
                            !column.isStochastic()
                                || !test.caused().contains(name)
                                || !test.causing().contains(variables.names.get(column.index())))
                    .toList());
    List<LeastSquares> fits =
        IntStream.range(0, n)
            .mapToObj(i -> LeastSquares.of(variables, explained.get(i), kept.get(i)))
            .toList();
    int k = regressors.size();
    Matrices.Entries slopes =
        (i, j) -> {
          int place = kept.get(i).indexOf(regressors.get(j));
          return place < 0 ? 0 : fits.get(i).coefficients().get(place);
        };
    Design design = new Design(regressors, List.of(), explained);
    SimpleMatrix shocks =
        IntStream.range(0, n)
            .mapToObj(
                i ->
                    NullProcess.predictionErrors(
                        fits.get(i).residuals(), LeastSquares.table(variables, kept.get(i))))
            .reduce(Matrices::beside)
            .orElseThrow();
    return NullProcess.of(variables, design, order, Matrices.toRows(Matrices.of(n, k, slopes)))
        .with(shocks);
  }

  private Road.Leg leg(Vecm.Causality test) {
    VecmPlan vecm = VecmPlan.of(terms, true);
    Function<Run, TodaYamamoto> fit = state(vecm, extra, terms.data);
    Slot<double[]> drawn =
        vecm.plan.compute(run -> scores(fit.apply(run).test(test.causing(), test.caused())));
    return new Road.Leg(vecm.plan, List.of(run -> run.get(drawn)[0], run -> run.get(drawn)[1]));
  }

  /**
   * What a bootstrap compares of a test's two forms. Chosen lags give the samples different degrees
   * of freedom, so it is then minus the logarithm of each asymptotic p-value.
   */
  double[] scores(Vecm.Causality test) {
    return terms.criterion().isEmpty()
        ? new double[] {test.wald().value(), test.f().value()}
        : DoubleStream.of(test.wald().pValue(), test.f().pValue())
            .map(p -> -StrictMath.log(Math.max(p, Double.MIN_NORMAL)))
            .toArray();
  }

  /** The test that one block's lags are absent from another's equations. */
  public Vecm.Causality test(List<String> causing, List<String> caused) {
    List<String> from = named(causing);
    List<String> to = named(caused);
    if (from.isEmpty() || to.isEmpty() || !Collections.disjoint(from, to)) {
      throw new InvalidInputException(
          "the causing and the caused series must each be one or more, and no series can be both; choose two blocks from "
              + String.join(", ", terms.series()));
    }
    Predicate<Regressor> explained = terms.design.dependent()::contains;
    Predicate<Regressor> tested =
        column ->
            column.kind() == Regressor.Kind.LEVEL
                && column.lag() <= terms.lags()
                && from.contains(terms.series().get(column.index()));
    SimpleMatrix kept = pick(explained.or(tested).negate());
    SimpleMatrix r =
        Triangular.of(
            Matrices.beside(
                Matrices.beside(kept, pick(tested)),
                pick(explained.and(column -> to.contains(terms.series().get(column.index()))))));
    int regressors = r.getNumCols() - to.size();
    SimpleMatrix y = Matrices.columns(r, regressors, r.getNumCols());
    double ratio =
        Math.pow(
            Matrices.rows(y, kept.getNumCols(), regressors)
                .mult(Triangular.inverseRoot(Matrices.rows(y, regressors, y.getNumRows())))
                .normF(),
            2);
    int restrictions = from.size() * to.size() * terms.lags();
    String words =
        String.join(", ", from)
            + (from.size() == 1 ? " does" : " do")
            + " not cause "
            + String.join(", ", to);
    return new Vecm.Causality(
        from,
        to,
        new ChiSquaredTest("wald", words, observations * ratio, restrictions),
        new VarianceRatioTest(
            "f", words, freedom() * ratio / restrictions, restrictions, freedom()));
  }

  private SimpleMatrix pick(Predicate<Regressor> wanted) {
    int[] places =
        IntStream.range(0, columns.size()).filter(j -> wanted.test(columns.get(j))).toArray();
    return Matrices.of(factor.getNumRows(), places.length, (i, j) -> factor.get(i, places[j]));
  }

  private List<String> named(List<String> names) {
    return terms.series().containsAll(names) && Set.copyOf(names).size() == names.size()
        ? names
        : terms
            .data
            .select(terms.series().toArray(String[]::new))
            .select(names.toArray(String[]::new))
            .names();
  }

  private List<String> rest(List<String> names) {
    List<String> known = named(names);
    return terms.series().stream().filter(name -> !known.contains(name)).toList();
  }
}
