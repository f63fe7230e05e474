package org.cointsim.internal.language;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.analysis.equation.EquationSpec;
import org.cointsim.internal.model.Tail;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.Extents;
import org.cointsim.internal.regression.Formula;
import org.cointsim.internal.regression.KnownBreaks;
import org.cointsim.internal.regression.LagOrder;
import org.cointsim.internal.regression.LagSearch;
import org.cointsim.internal.regression.Lagged;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Solved;
import org.cointsim.internal.regression.Taper;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.plan.Plan;
import org.cointsim.internal.simulate.plan.Run;
import org.cointsim.internal.simulate.plan.Slot;
import org.cointsim.internal.simulate.plan.Windows;
import org.cointsim.internal.text.Expression;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Spelling;
import org.cointsim.model.Lags;

/**
 * Turns a file's regression and statistics into steps of a plan. Where the dependent term is a
 * group of series, one of these serves each series.
 */
final class StatisticCompiler {
  static final String SSR = "ssr";
  static final String LRV = "lrv";
  private static final List<String> FUNCTIONS = List.of("t", "f", "coef", "sum", LRV);

  final Slot<LagOrder> order;
  private final Script script;
  private final EquationSpec spec;
  private final ColumnCompiler columns;
  private final Plan plan;
  private final OptionalInt member;
  private final Regressor dependent;
  private final LagSearch search;
  private final Map<Set<Regressor>, Slot<Solved>> fits = new LinkedHashMap<>();
  private final Map<List<Object>, Slot<Windows>> windows = new HashMap<>();

  /** The bandwidth of a long-run variance, if a statistic has one. */
  Optional<Function<Run, Taper>> taper = Optional.empty();

  /** Compiles the regression, of the series with a place in its group if there is one. */
  StatisticCompiler(Script script, EquationSpec spec, ColumnCompiler columns, OptionalInt member) {
    this.script = script;
    this.spec = spec;
    this.columns = columns;
    this.member = member;
    plan = columns.steps.plan;
    dependent = script.dependent().using(this::one);
    int rows = plan.like().rows;
    search =
        new LagSearch(
            script.mentions(ColumnCompiler.LAGS) ? spec.lags(rows) : Lags.inLevels(1),
            rows,
            this::design,
            plan.extents());
    plan.statedAt(script.regressors().get(0).origin());
    // Among the points of a search, one that cannot have every order is passed over.
    order =
        search.searches() && columns.points.size() > 1
            ? plan.choose(search.nested(), this::uncut, () -> search.chooser(rows))
            : plan.choose(search);
    columns.defineLater(
        ColumnCompiler.RESIDUALS, () -> Term.Group.of(new Term.Drawn(plan.residuals(anyFit()))));
  }

  private LagOrder uncut(Variables data) {
    LagOrder chosen = search.choose(data);
    if (chosen.isCut()) {
      throw new InvalidInputException("the longest lags are collinear; use fewer");
    }
    return chosen;
  }

  /** The rows that the regression lacks at its largest order. */
  Extents.Margins margins() {
    return plan.extents().of(search.all().columns());
  }

  private Design design(int lags) {
    List<Regressor> terms = new ArrayList<>();
    for (Written each : script.regressors()) {
      plan.statedAt(each.origin());
      terms.addAll(each.using(expression -> regressors(expression, lags)));
    }
    if (terms.isEmpty() || Set.copyOf(terms).size() < terms.size() || terms.contains(dependent)) {
      throw new InvalidInputException(
          script.regressors().get(0).origin()
              + ": the regression needs regressors that differ from each other and from what it explains; correct them");
    }
    // A regression of residuals jumps where the dummies do, as well as at the breaks.
    boolean direct =
        script.regressors().stream().anyMatch(each -> each.mentions(ColumnCompiler.CASE));
    Extents.Margins reach = plan.extents().of(Lists.joined(terms, List.of(dependent)));
    terms.addAll(
        (direct ? plan.like() : KnownBreaks.withJumps(plan.like()))
            .impulses(reach.before(), reach.after()));
    return Design.of(dependent, terms);
  }

  private List<Regressor> regressors(Expression expression, int lags) {
    if (expression instanceof Expression.Call call && call.function().equals(ColumnCompiler.LAGS)) {
      List<Term> terms = terms(call.only());
      return IntStream.range(1, lags)
          .boxed()
          .flatMap(
              lag ->
                  terms.stream().map(term -> columns.steps.column(columns.steps.lagged(term, lag))))
          .toList();
    }
    return terms(expression).stream().map(columns.steps::column).toList();
  }

  private List<Term> terms(Expression expression) {
    Term.Group group = columns.compile(expression);
    return group.ofSeries() && member.isPresent()
        ? List.of(group.members().get(member.getAsInt()))
        : group.members();
  }

  private Regressor one(Expression expression) {
    List<Term> terms = terms(expression);
    if (terms.size() != 1) {
      throw new InvalidInputException(
          "'"
              + expression
              + "' must be one column, and is "
              + terms.size()
              + "; correct it, or test a group with f");
    }
    return columns.steps.column(terms.get(0));
  }

  /** The regression with some regressors last. */
  private Slot<Solved> fit(List<Regressor> tested) {
    List<Regressor> all = search.at(LagOrder.fixed(1)).given();
    for (Regressor each : tested) {
      if (!all.contains(each)) {
        throw Spelling.unknown("regressor", plan.name(each), all.stream().map(plan::name).toList());
      }
    }
    UnaryOperator<Design> arranged =
        design -> design.keeping(each -> !tested.contains(each)).testing(tested);
    plan.statedAt(script.regressors().get(0).origin());
    return fits.computeIfAbsent(
        Set.copyOf(tested),
        unused ->
            plan.regress(
                arranged.apply(search.all()), order, chosen -> arranged.apply(search.at(chosen))));
  }

  private Slot<Solved> anyFit() {
    return fits.isEmpty() ? fit(List.of()) : fits.values().iterator().next();
  }

  /** The sum of squares by which points are compared: with a criterion, at the largest order. */
  Run.Reading comparableSquares() {
    Slot<Solved> fit =
        search.searches() ? plan.regress(search.at(LagOrder.fixed(search.most()))) : anyFit();
    return run -> run.get(fit).squares(0);
  }

  /** The reading of a statistic. */
  Run.Reading statistic(Measured statistic) {
    if (statistic.windows().isEmpty()) {
      Run.Reading reading = statistic.value().using(this::number);
      if (!statistic.value().mentions(SSR)
          && FUNCTIONS.stream().noneMatch(statistic.value()::mentions)) {
        throw new InvalidInputException(
            statistic.value().origin()
                + ": the statistic does not depend on the data; use t, f, coef, ssr, sum or lrv");
      }
      return reading;
    }
    Slot<Windows> slot = windows(statistic);
    double sign = statistic.tail() == Tail.UPPER ? 1 : -1;
    return statistic.windows().get() == Measured.Span.ALL
        ? run -> sign * run.get(slot).all()
        : run -> sign * run.get(slot).expanding();
  }

  /** The windows of a statistic that has some. */
  Slot<Windows> windows(Measured statistic) {
    Slot<Solved> fit =
        statistic
            .value()
            .using(
                value -> {
                  if (!(value instanceof Expression.Call call && call.function().equals("t"))) {
                    throw new InvalidInputException(
                        "a statistic over windows is one t ratio; give it as t(term)");
                  }
                  return fit(List.of(one(call.only())));
                });
    IntUnaryOperator shortest =
        t ->
            script
                .shortest()
                .using(
                    rule ->
                        (int)
                            (1e-9
                                + rule.value(
                                    name ->
                                        name.equals("T")
                                            ? t
                                            : constant(new Expression.Name(name)))));
    if (shortest.applyAsInt(plan.like().rows) < 1) {
      throw new InvalidInputException(
          script.shortest().origin() + ": the shortest window has no rows; correct its rule");
    }
    return windows.computeIfAbsent(
        List.of(fit, statistic.tail()),
        unused -> plan.windows(fit, shortest, statistic.tail() == Tail.UPPER ? 1 : -1));
  }

  private Run.Reading number(Expression expression) {
    if (expression instanceof Expression.Binary binary) {
      Run.Reading left = number(binary.left());
      Run.Reading right = number(binary.right());
      DoubleBinaryOperator function = binary.function();
      return run -> function.applyAsDouble(left.of(run), right.of(run));
    }
    if (expression instanceof Expression.Call call) {
      DoubleUnaryOperator function = Expression.FUNCTIONS.get(call.function());
      if (function == null) {
        return call(call);
      }
      Run.Reading argument = number(call.only());
      return run -> function.applyAsDouble(argument.of(run));
    }
    if (List.of("T", SSR).contains(expression.toString())) {
      Slot<Solved> fit = anyFit();
      return expression.toString().equals(SSR)
          ? run -> run.get(fit).squares(0)
          : run -> run.get(fit).observations();
    }
    double value = constant(expression);
    return run -> value;
  }

  private double constant(Expression expression) {
    if (columns.compile(expression).members().stream().findFirst().orElse(null)
        instanceof Term.Constant constant) {
      return constant.value();
    }
    throw new InvalidInputException(
        "'"
            + expression
            + "' is a column, and a statistic is a number; put it in t, f, coef, sum or lrv");
  }

  private Run.Reading call(Expression.Call call) {
    if (!FUNCTIONS.contains(call.function())) {
      throw Spelling.unknown(
          "function of a statistic",
          call.target().toString(),
          Lists.joined(FUNCTIONS, Expression.FUNCTIONS.keySet()));
    }
    if (call.function().equals("f")) {
      List<Regressor> tested =
          call.arguments().stream()
              .flatMap(each -> regressors(each, search.most()).stream())
              .distinct()
              .toList();
      if (tested.isEmpty()) {
        throw new InvalidInputException(
            "'" + call + "' tests no regressor here; correct it, or give the statistic its cases");
      }
      Slot<Solved> fit = fit(tested);
      return run -> run.get(fit).value(Formula.F_RATIO);
    }
    Regressor column = one(call.only());
    if (call.function().equals("sum") || call.function().equals(LRV)) {
      return over(column, call.function().equals(LRV));
    }
    Slot<Solved> fit = fit(List.of(column));
    return call.function().equals("t")
        ? run -> run.get(fit).value(Formula.T_RATIO)
        : run -> run.get(fit).lastCoefficient();
  }

  /** A column's sum or long-run variance, over those of the regression's rows that have it. */
  private Run.Reading over(Regressor column, boolean variance) {
    Slot<Solved> fit = anyFit();
    int rows = plan.like().rows;
    Extents.Margins own = plan.extents().of(column);
    int after = margins().after();
    Function<Run, double[]> values =
        run -> {
          int from = Math.max(own.before(), rows - after - run.get(fit).observations());
          return run.values(column, from, Math.max(0, rows - Math.max(after, own.after()) - from));
        };
    if (!variance) {
      return run -> Arrays.stream(values.apply(run)).sum();
    }
    Function<Lagged, Taper> rule = spec.taper(rows);
    taper = Optional.of(run -> rule.apply(Lagged.of(values.apply(run))));
    return run -> {
      Lagged errors = Lagged.of(values.apply(run));
      return rule.apply(errors).sum(errors) / errors.count();
    };
  }
}
