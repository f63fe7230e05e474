package org.cointsim.internal.language;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.analysis.equation.EquationSpec;
import org.cointsim.internal.analysis.equation.Statement;
import org.cointsim.internal.regression.Extents;
import org.cointsim.internal.regression.LagOrder;
import org.cointsim.internal.simulate.plan.Best;
import org.cointsim.internal.simulate.plan.Plan;
import org.cointsim.internal.simulate.plan.Run;
import org.cointsim.internal.simulate.plan.Slot;
import org.cointsim.internal.simulate.plan.Windows;

/** A file's test as a plan, for one specification and one shape of sample. */
final class Compiled {
  private final Script script;
  private final EquationSpec spec;
  private final Plan plan;
  private final ColumnCompiler columns;
  private final Map<String, Run.Reading> readings = new LinkedHashMap<>();
  private final List<Run.Reading> squares = new ArrayList<>();
  private final StatisticCompiler first;

  /** Adds the steps to a plan, for every point of the search or for only the first. */
  Compiled(Script script, EquationSpec spec, Plan plan, boolean firstOnly) {
    this.script = script;
    this.spec = spec;
    this.plan = plan;
    columns = new ColumnCompiler(script, spec, plan, firstOnly);
    Term.Group dependent = columns.compile(script.dependent());
    Map<String, List<Run.Reading>> each = new LinkedHashMap<>();
    List<StatisticCompiler> regressions = new ArrayList<>();
    for (int i = 0; i < (dependent.ofSeries() ? dependent.members().size() : 1); i++) {
      StatisticCompiler regression =
          new StatisticCompiler(
              script,
              spec,
              columns,
              dependent.ofSeries() ? OptionalInt.of(i) : OptionalInt.empty());
      regressions.add(regression);
      script.statistics().stream()
          .filter(statistic -> statistic.cases().contains(spec.deterministic()))
          .forEach(
              statistic ->
                  each.computeIfAbsent(statistic.name(), name -> new ArrayList<>())
                      .add(regression.statistic(statistic)));
      if (script.search().objective().equals(StatisticCompiler.SSR)) {
        squares.add(regression.comparableSquares());
      }
    }
    first = regressions.get(0);
    each.forEach((name, all) -> readings.put(name, mean(all)));
  }

  private static Run.Reading mean(List<Run.Reading> all) {
    return all.size() == 1
        ? all.get(0)
        : run -> all.stream().mapToDouble(each -> each.of(run)).sum() / all.size();
  }

  /** The rows that its regression lacks. */
  Extents.Margins margins() {
    return first.margins();
  }

  /** How its statistics are read. */
  Statement statement() {
    Function<Run, LagOrder> order =
        run ->
            spec.test().correction().hasBandwidth() && first.taper.isPresent()
                ? LagOrder.fixed(first.taper.get().apply(run).bandwidth() + 1)
                : run.get(first.order);
    Statement statement = columns.points.size() > 1 ? scanned(order) : new Statement(order);
    if (columns.points.size() == 1) {
      readings.forEach((name, reading) -> statement.with(name, finite(name, reading)));
    }
    for (Measured each : script.statistics()) {
      if (each.windows().equals(Optional.of(Measured.Span.ALL))
          && readings.containsKey(each.name())
          && plan.like().size() == 1) {
        Slot<Windows> windows = first.windows(each);
        statement.details(
            (run, computed) ->
                computed.showing(
                    new Episodes(
                        each.name(),
                        each.tail(),
                        plan.like().rows - margins().after(),
                        run.get(windows).byEnd())));
      }
    }
    return statement;
  }

  private Run.Reading finite(String name, Run.Reading reading) {
    return run -> {
      double value = reading.of(run);
      if (!Double.isFinite(value)) {
        throw new InvalidInputException(
            script.statistic(name).value().origin()
                + ": "
                + name
                + " is not a finite number on the data or on a simulated sample; check its divisors, logarithms and roots");
      }
      return value;
    };
  }

  /** The order and the statistics at a point. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Kept(LagOrder order, double[] values) {}

  private Statement scanned(Function<Run, LagOrder> order) {
    Search search = script.search();
    Run.Reading objective = squares.isEmpty() ? readings.get(search.objective()) : mean(squares);
    if (objective == null) {
      throw new InvalidInputException(
          search.keys().get(0).count().origin()
              + ": case "
              + spec.deterministic()
              + " has no "
              + search.objective()
              + "; search by another objective");
    }
    Run.Reading[] all = readings.values().toArray(Run.Reading[]::new);
    Slot<Best<Kept>> best =
        plan.scan(
            columns.points.size(),
            run -> search.sign() * objective.of(run),
            run -> {
              double[] values = new double[all.length];
              for (int s = 0; s < all.length; s++) {
                values[s] = all[s].of(run);
              }
              return new Kept(order.apply(run), values);
            });
    Statement statement = new Statement(run -> run.get(best).kept().order);
    int next = 0;
    for (String name : readings.keySet()) {
      int place = next++;
      statement.with(name, finite(name, run -> run.get(best).kept().values[place]));
    }
    return statement.details(
        (run, computed) -> {
          SearchProfile profile =
              new SearchProfile(search, columns.counts, columns.points, run.get(best));
          return computed.showing(profile).noting(profile.caution());
        });
  }

  /** What one sample costs, in products on the lanes. */
  double work() {
    double rows = plan.like().rows;
    double products =
        plan.widths().mapToDouble(k -> k * k / 2.0 + 4 * k).max().orElse(0)
            * (plan.like().size() + 1);
    boolean windows = script.statistics().stream().anyMatch(each -> each.windows().isPresent());
    boolean alone = spec.terms().lags().criterion().isPresent();
    return columns.points.size() * rows * products * (windows ? rows / (alone ? 1 : 4) : 1);
  }
}
