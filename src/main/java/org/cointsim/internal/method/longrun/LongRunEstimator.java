package org.cointsim.internal.method.longrun;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.data.Series;
import org.cointsim.internal.analysis.checks.Assumption;
import org.cointsim.internal.analysis.equation.SampleStatistics;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.EquationSample;
import org.cointsim.internal.regression.EquationTerms;
import org.cointsim.internal.regression.LagOrder;
import org.cointsim.internal.regression.LagSearch;
import org.cointsim.internal.regression.LeastSquares;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Taper;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.plan.Plan;
import org.cointsim.internal.simulate.plan.Run;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Remedy;
import org.cointsim.model.EquationCase;
import org.cointsim.model.LagWindow;
import org.ejml.simple.SimpleMatrix;

/** The single-equation estimators of a cointegrating relation. */
public final class LongRunEstimator {

  private final LongRunSpec spec;
  private final Series data;
  private final Variables variables;

  /** The relation's regressors: the powers of time, and then the other series. */
  private final List<Regressor> relation;

  private final Map<String, Object> settings = new LinkedHashMap<>();
  private final List<String> notices = new ArrayList<>();

  LongRunEstimator(LongRunSpec spec, Series data) {
    this.spec = spec;
    this.data = data;
    variables = OneRelation.variables(spec.terms(), data);
    relation = relation(spec.terms(), variables);
    settings.put("method", spec.estimator());
  }

  private static List<Regressor> relation(EquationTerms terms, Variables variables) {
    return Lists.joined(
        variables.fixed(terms.deterministic()).stream().filter(Regressor::isTrend).toList(),
        Regressor.levels(1, variables.size(), 0));
  }

  /** The first series less the relation that was fitted, in every row of the data. */
  static double[] spread(EquationFit fit) {
    Variables variables = fit.sample().spec().variables(fit.sample().data());
    List<Regressor> columns =
        Lists.joined(relation(fit.sample().spec(), variables), Regressor.levels(0, 1, 0));
    return LeastSquares.residuals(LeastSquares.table(variables, columns), fit.main().estimates())
        .getDDRM()
        .data;
  }

  EquationFit fit() {
    return switch (spec.estimator()) {
      case OLS -> levels();
      case ECM -> errorCorrection();
      case DOLS -> dynamicOls();
      case DGLS -> dynamicGls();
      case FMOLS -> corrected("fully modified OLS");
      case CCR -> corrected("canonical cointegrating regression");
    };
  }

  Optional<EquationModel.Regression> regression() {
    List<String> names = relation.stream().map(variables::name).toList();
    Regressor y = Regressor.level(0, 0);
    return switch (spec.estimator()) {
      case OLS ->
          Optional.of(
              EquationModel.Regression.of(
                  y,
                  Lists.joined(relation, variables.seasonal()),
                  variables,
                  fit -> leading(names, fit, fit.classicalRoot(), fit.freedom())));
      case ECM -> {
        Plan plan = new Plan(variables);
        LagSearch search = search();
        yield Optional.of(
            EquationModel.Regression.of(
                plan,
                search.all(),
                plan.regress(search, plan.choose(search)),
                fit -> OneRelation.ratios(names, fit)));
      }
      case DOLS ->
          Optional.of(
              EquationModel.Regression.of(
                  y,
                  dynamic(),
                  variables,
                  fit ->
                      leading(names, fit, fit.root().scale(serialErrors(fit).longRunScale()), 0)));
      case FMOLS, CCR -> {
        KernelCorrected steps = new KernelCorrected(variables, relation, spec);
        yield Optional.of(
            new EquationModel.Regression(
                steps.plan, steps.levels, steps::fit, fit -> leading(names, fit, fit.root(), 0)));
      }
      case DGLS -> Optional.empty();
    };
  }

  private static EquationFit.Terms leading(
      List<String> names, LeastSquares fit, SimpleMatrix root, int freedom) {
    return new EquationFit.Terms(names, fit.coefficients(), root, freedom).between(0, names.size());
  }

  private EquationFit levels() {
    List<Regressor> columns = Lists.joined(relation, variables.seasonal());
    LeastSquares fit = LeastSquares.of(variables, Regressor.level(0, 0), columns);
    notices.add(
        "the standard errors and tests of OLS in levels are not valid, because its errors are serially correlated and correlated with the regressors; "
            + Remedy.VALID_ERRORS
            + " for inference");
    EquationFit.Terms all =
        EquationFit.Terms.of(
            variables, columns, fit.coefficients(), fit.classicalRoot(), fit.freedom());
    return split("OLS in levels", all, () -> all, fit, 0, List::of);
  }

  /** Δy = δ y(−1) + z(−1)'θ + short-run terms, where the relation is y = z'β with β = −θ / δ. */
  private EquationFit errorCorrection() {
    int k = relation.size();
    LagOrder order = search().choose(variables);
    List<Regressor> columns = search().at(order).given();
    LeastSquares fit = LeastSquares.of(variables, Regressor.difference(0, 0), columns);
    SimpleMatrix b = fit.coefficients();
    if (b.get(k) >= 0) {
      notices.add(
          "'"
              + variables.names.get(0)
              + "' does not adjust towards the relation, so the ratios of its equation mean little; put a series that adjusts first, or "
              + Remedy.DYNAMIC_OLS);
    }

    SimpleMatrix root = fit.classicalRoot();
    if (order.isCut()) {
      notices.addAll(order.notices());
    }
    return new EquationFit(
        "the error-correction estimator",
        variables.names.get(0),
        sample(order, order.order(), fit),
        settings,
        OneRelation.ratios(relation.stream().map(variables::name).toList(), fit),
        () -> EquationFit.Terms.of(variables, columns, b, root, 0).between(k, columns.size()),
        fit,
        noticesAnd(() -> fit.caution("use more lags").stream().toList()),
        List::of);
  }

  private LagSearch search() {
    List<Regressor> lagged =
        Lists.joined(relation.stream().map(Regressor::lagged).toList(), Regressor.levels(0, 1, 1));
    return new LagSearch(
        spec.terms().lags(),
        variables.rows,
        lags ->
            Design.errorCorrection(
                    Lists.joined(lagged, variables.seasonal(), variables.impulses(lags, 0)),
                    1,
                    variables.size(),
                    lags)
                .testing(List.of()));
  }

  private SerialErrors serialErrors(LeastSquares fit) {
    return new SerialErrors(fit, spec.smoothing(), spec.prewhitened());
  }

  private void state(Taper taper) {
    settings.put("bandwidth", taper.bandwidth());
    if (taper.window() != LagWindow.BARTLETT) {
      settings.put("kernel", taper.window());
    }
  }

  private EquationFit corrected(String title) {
    KernelCorrected steps = new KernelCorrected(variables, relation, spec);
    Run run = steps.plan.run();
    LeastSquares fit = steps.fit(run);
    state(steps.taper(run));
    EquationFit.Terms all =
        EquationFit.Terms.of(variables, steps.levels.given(), fit.coefficients(), fit.root(), 0);
    return split(title, all, () -> all, fit, 1, () -> steps.cautions(fit));
  }

  private EquationFit dynamicOls() {
    List<Regressor> columns = dynamic();
    LeastSquares fit = LeastSquares.of(variables, Regressor.level(0, 0), columns);
    SerialErrors errors = serialErrors(fit);
    state(errors.taper);
    if (spec.prewhitened()) {
      settings.put("errors", "prewhitened");
    }
    SimpleMatrix root = fit.root().scale(errors.longRunScale());
    Supplier<EquationFit.Terms> shortRun =
        () -> {
          double[] sizes = errors.ofCoefficients(LeastSquares.table(variables, columns));
          return EquationFit.Terms.of(
              variables, columns, fit.coefficients(), SimpleMatrix.diag(sizes), 0);
        };
    return split(
        "dynamic OLS",
        EquationFit.Terms.of(variables, columns, fit.coefficients(), root, 0),
        shortRun,
        fit,
        LeastSquares.presample(columns),
        errors::cautions);
  }

  private EquationFit dynamicGls() {
    List<Regressor> columns = dynamic();
    int order = spec.terms().presample();
    settings.put("error_order", order);
    variables.requireRoom(spec.extraRows() + columns.size() + order + 1);
    List<Regressor> all = Lists.joined(columns, Regressor.levels(0, 1, 0));
    // Refuses collinear columns by name.
    variables.factor(all, 1, LeastSquares.presample(all), variables.rows - LeastSquares.leads(all));
    CochraneOrcutt solved = CochraneOrcutt.of(LeastSquares.table(variables, all), order);
    LeastSquares fit = solved.filtered();
    notices.addAll(solved.notices());
    EquationFit.Terms terms =
        withErrors(
            EquationFit.Terms.of(variables, columns, fit.coefficients(), fit.classicalRoot(), 0),
            solved.errors());
    return split(
        "dynamic GLS",
        terms,
        () -> terms,
        fit,
        LeastSquares.presample(columns) + order,
        () -> fit.caution("raise the order of the errors' autoregression").stream().toList());
  }

  /**
   * The coefficients, and then those of the errors' autoregression, which are asymptotically
   * independent of them.
   */
  private static EquationFit.Terms withErrors(EquationFit.Terms terms, LeastSquares errors) {
    int k = terms.names().size();
    int all = k + errors.coefficients().getNumRows();
    SimpleMatrix root = new SimpleMatrix(all, all);
    root.insertIntoThis(0, 0, terms.root());
    root.insertIntoThis(k, k, errors.classicalRoot());
    return new EquationFit.Terms(
        Stream.concat(
                terms.names().stream(),
                IntStream.rangeClosed(1, all - k).mapToObj(lag -> "error(-" + lag + ")"))
            .toList(),
        terms.estimates().concatRows(errors.coefficients()),
        root,
        0);
  }

  private List<Regressor> dynamic() {
    int p = spec.leadsAndLags();
    settings.put("leads_lags", p);
    return Lists.joined(
        relation,
        variables.seasonal(),
        Regressor.differences(1, variables.size(), -p, p),
        variables.impulses(p + 1, p));
  }

  /** The relation's terms come from {@code main}, and the others from {@code rest}. */
  private EquationFit split(
      String title,
      EquationFit.Terms main,
      Supplier<EquationFit.Terms> rest,
      LeastSquares fit,
      int first,
      Supplier<List<String>> checks) {
    return new EquationFit(
        title,
        variables.names.get(0),
        sample(LagOrder.fixed(0), first, fit),
        settings,
        main.between(0, relation.size()),
        () -> rest.get().between(relation.size(), main.names().size()),
        fit,
        noticesAnd(checks),
        List::of);
  }

  private Supplier<List<String>> noticesAnd(Supplier<List<String>> checks) {
    LongRunSpec.Estimator estimator = spec.estimator();
    EquationCase deterministic = spec.terms().deterministic();
    boolean corrected =
        estimator == LongRunSpec.Estimator.FMOLS || estimator == LongRunSpec.Estimator.CCR;
    return () ->
        OneRelation.checks(spec.terms(), variables, estimator == LongRunSpec.Estimator.ECM)
            .assume(List.of(Assumption.COINTEGRATION))
            .assume(
                Assumption.NO_DRIFT_IN_REGRESSORS,
                ", and in case "
                    + deterministic
                    + " the correction takes its drift for a shock, which biases the estimates; "
                    + Remedy.OTHER_CASE
                    + " const_drift or trend")
            .unless(
                !corrected || !SampleStatistics.assumesNoDrift(deterministic),
                Assumption.NO_DRIFT_IN_REGRESSORS)
            .noting(notices)
            .noting(checks.get())
            .notices();
  }

  private EquationSample sample(LagOrder order, int first, LeastSquares fit) {
    return new EquationSample(
        spec.terms(),
        data,
        variables.names,
        variables.dummyNames,
        order,
        first,
        fit.observations());
  }
}
