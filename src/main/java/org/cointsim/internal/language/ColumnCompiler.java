package org.cointsim.internal.language;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.analysis.equation.EquationSpec;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.plan.Plan;
import org.cointsim.internal.text.Expression;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Spelling;

/** Turns a file's expressions of columns into steps of a plan. Each expression is compiled once. */
final class ColumnCompiler {
  static final String CASE = "case";
  static final String LAGS = "lags";
  static final String RESIDUALS = "residuals";
  static final String SEASONS = "seasons";
  private static final String LAG = "lag";
  private static final int LONGEST = 999;

  private static final List<String> FUNCTIONS =
      Lists.joined(
          Expression.FUNCTIONS.keySet(),
          List.of("d", "cumsum", "resid", "mean", "range", "filter", LAGS));

  /** The names that a file cannot give to anything. */
  static final List<String> RESERVED =
      Lists.joined(
          FUNCTIONS,
          List.of(
              CASE,
              RESIDUALS,
              SEASONS,
              LAG,
              Expression.PI,
              "time",
              "rows",
              "const",
              "trend",
              "T",
              StatisticCompiler.SSR));

  final TermSteps steps;

  /** The points of the search. */
  final List<double[]> points;

  /** For each key of the search, how many places it has in a point. */
  final List<Integer> counts = new ArrayList<>();

  private final Plan plan;
  private final Map<String, Supplier<Term.Group>> names = new LinkedHashMap<>();
  private final Map<Expression, Term.Group> known = new HashMap<>();

  /** Compiles a file's columns, at every point of its search or at only the first. */
  ColumnCompiler(Script script, EquationSpec spec, Plan plan, boolean firstOnly) {
    this.plan = plan;
    Variables like = plan.like();
    constant(Expression.PI, Math.PI);
    constant("rows", like.rows);
    constant(SEASONS, spec.terms().seasons());
    script.parameters().keySet().forEach(name -> constant(name, FileOptions.value(spec, name)));
    points = new ArrayList<>();
    steps = new TermSteps(plan, points);
    for (Search.Key key : script.search().keys()) {
      String fixed = spec.own().getOrDefault(key.parameter(), Search.FREE);
      int count =
          Search.Key.isFree(fixed)
              ? key.count().using(each -> dates(key, each))
              : fixed.split("\\|", -1).length;
      int first = counts.stream().mapToInt(each -> each).sum();
      define(
          key.name(),
          new Term.Group(
              IntStream.range(first, first + count)
                  .<Term>mapToObj(
                      i -> new Term.Fixed(key.name(), (point, t) -> point[i], Set.of(i), 1))
                  .toList(),
              false));
      counts.add(count);
    }
    points.addAll(script.search().points(spec.own(), like.rows, counts, firstOnly));
    define("time", Term.Group.of(new Term.Fixed("time", (point, t) -> t + 1, Set.of(), 1)));
    define(CASE, columns(like.fixed(spec.deterministic()), false));
    define("const", columns(List.of(Regressor.polynomial(0)), false));
    define("trend", columns(List.of(Regressor.polynomial(1)), false));
    for (int i = 0; i < script.series().size(); i++) {
      boolean rest = script.takesRest() && i == script.series().size() - 1;
      define(
          script.series().get(i),
          columns(Regressor.levels(i, rest ? like.size() : i + 1, 0), rest));
    }
    script
        .columns()
        .forEach(
            (name, parts) -> {
              List<Term.Group> groups = parts.stream().map(this::compile).toList();
              define(
                  name,
                  new Term.Group(
                      groups.stream().flatMap(each -> each.members().stream()).toList(),
                      groups.size() == 1 && groups.get(0).ofSeries()));
            });
  }

  private int dates(Search.Key key, Expression count) {
    int dates = compile(count).whole(count, 3);
    if (dates < 1 || (dates > 1 && !key.isDates())) {
      throw new InvalidInputException(
          "a count must be 1, or for dates up to 3, not " + dates + "; correct it");
    }
    return dates;
  }

  /** Gives a name a meaning, which is worked out when it is first used. */
  void defineLater(String name, Supplier<Term.Group> group) {
    names.put(name, group);
    known.keySet().removeIf(each -> each.names().contains(name));
  }

  private void define(String name, Term.Group group) {
    defineLater(name, () -> group);
  }

  private void constant(String name, double value) {
    define(name, Term.Group.of(new Term.Constant(value)));
  }

  private static Term.Group columns(List<Regressor> columns, boolean ofSeries) {
    return new Term.Group(columns.stream().<Term>map(Term.Drawn::new).toList(), ofSeries);
  }

  /** The terms of an expression, whose steps and whose mistakes have its line. */
  Term.Group compile(Written written) {
    plan.statedAt(written.origin());
    return written.using(this::compile);
  }

  Term.Group compile(Expression expression) {
    Term.Group group = known.get(expression);
    if (group == null) {
      group = evaluate(expression);
      known.put(expression, group);
    }
    return group;
  }

  private Term.Group evaluate(Expression expression) {
    String name = expression.toString();
    if (expression instanceof Expression.Literal literal) {
      return Term.Group.of(new Term.Constant(literal.number()));
    }
    if (expression instanceof Expression.Binary binary) {
      return compile(binary.left())
          .with(compile(binary.right()), (a, b) -> steps.combined(binary, name, a, b));
    }
    if (!(expression instanceof Expression.Call call)) {
      return named(name, List.of());
    }
    if (FUNCTIONS.contains(call.function())) {
      return function(call, name);
    }
    Term.Group target =
        call.function().isEmpty() ? compile(call.target()) : named(call.function(), FUNCTIONS);
    int shift = compile(call.only()).whole(call.only(), LONGEST);
    return target.map(term -> steps.lagged(term, -shift));
  }

  private Term.Group named(String name, List<String> others) {
    Supplier<Term.Group> group = names.get(name);
    if (group == null) {
      throw Spelling.unknown("name", name, Lists.joined(names.keySet(), others));
    }
    return group.get();
  }

  private Term.Group function(Expression.Call call, String name) {
    return switch (call.function()) {
      case "d" -> compile(call.only()).map(steps::difference);
      case "cumsum" ->
          compile(call.only()).map(term -> steps.made(plan.runningSum(name, steps.column(term))));
      case "resid" -> residuals(call, name);
      case "mean" -> {
        List<Term> terms = compile(call.only()).members();
        yield Term.Group.of(
            steps.sum(name, terms, Collections.nCopies(terms.size(), 1.0 / terms.size())));
      }
      case "range" ->
          new Term.Group(
              IntStream.rangeClosed(whole(call, 0, 2), whole(call, 1, 2))
                  .<Term>mapToObj(Term.Constant::new)
                  .toList(),
              false);
      case "filter" -> filter(call, name);
      case LAGS ->
          throw new InvalidInputException(
              "'" + name + "' can stand only by itself, among the regressors; move it there");
      default -> {
        DoubleUnaryOperator function =
            Objects.requireNonNull(Expression.FUNCTIONS.get(call.function()));
        yield compile(call.only())
            .map(
                term ->
                    steps.mapped(
                        name,
                        term,
                        term instanceof Term.Drawn ? term : new Term.Constant(0),
                        (a, b) -> function.applyAsDouble(a)));
      }
    };
  }

  private int whole(Expression.Call call, int place, int count) {
    if (call.arguments().size() != count) {
      throw new InvalidInputException("'" + call + "' needs " + count + " arguments; correct it");
    }
    return compile(call.arguments().get(place)).whole(call.arguments().get(place), LONGEST);
  }

  private Term.Group residuals(Expression.Call call, String name) {
    List<Regressor> regressors =
        call.arguments().stream()
            .skip(1)
            .flatMap(each -> compile(each).members().stream())
            .map(steps::column)
            .toList();
    return compile(call.arguments().get(0))
        .map(
            term ->
                steps.made(
                    plan.residuals(name, plan.regress(Design.of(steps.column(term), regressors)))));
  }

  /** The sum of a column's first lags, each times a weight in which {@code lag} is its lag. */
  private Term.Group filter(Expression.Call call, String name) {
    int length = whole(call, 1, 3);
    List<List<Term>> weights = new ArrayList<>();
    for (int lag = 1; lag <= length; lag++) {
      constant(LAG, lag);
      weights.add(compile(call.arguments().get(2)).members());
    }
    names.remove(LAG);
    if (length < 1
        || !weights.stream().flatMap(List::stream).allMatch(Term.Constant.class::isInstance)) {
      throw new InvalidInputException(
          "'" + call + "' needs one lag or more, and weights that are numbers; correct it");
    }
    Term.Group places =
        new Term.Group(
            IntStream.range(0, weights.get(0).size()).<Term>mapToObj(Term.Constant::new).toList(),
            false);
    return compile(call.arguments().get(0))
        .with(
            places,
            (term, place) ->
                steps.sum(
                    name,
                    IntStream.rangeClosed(1, length)
                        .mapToObj(lag -> steps.lagged(term, lag))
                        .toList(),
                    weights.stream()
                        .map(
                            each ->
                                ((Term.Constant)
                                        each.get(
                                            (int) ((Term.Constant) place).value() % each.size()))
                                    .value())
                        .toList()));
  }
}
