package org.cointsim.internal.analysis.equation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.cointsim.internal.regression.LagOrder;
import org.cointsim.internal.simulate.plan.Plan;
import org.cointsim.internal.simulate.plan.Run;
import org.cointsim.internal.simulate.plan.Slot;
import org.cointsim.internal.table.TestStatistic;

/** How a test's statistics are read from its plan, and what else a user's data are told. */
public final class Statement {
  private record Doubt(Predicate<Run> usable, String reason) {}

  private final Function<Run, LagOrder> order;
  private final Map<String, Run.Reading> statistics = new HashMap<>();
  private final Map<String, Doubt> doubts = new HashMap<>();
  private final List<BiFunction<Run, Computed, Computed>> details = new ArrayList<>();

  /** Starts from the order in levels; with a long-run variance, its bandwidth plus one. */
  public Statement(Function<Run, LagOrder> order) {
    this.order = order;
  }

  /** That of a test whose last step computes all its statistics together. */
  public static Statement whole(Plan plan, EquationSpec spec, Function<Run, Computed> compute) {
    Slot<Computed> computed = plan.compute(compute);
    Statement statement = new Statement(run -> run.get(computed).order());
    spec.test()
        .names()
        .forEach(
            name ->
                statement.with(
                    name, run -> run.get(computed).values().getOrDefault(name, Double.NaN)));
    return statement.details((run, unused) -> run.get(computed));
  }

  /**
   * Adds a statistic, by its name on data. One that is not usual may be NaN, and is then left out.
   */
  public Statement with(String name, Run.Reading reading) {
    statistics.put(name, reading);
    return this;
  }

  /** Says in which samples a statistic's distribution describes it, and why not in the others. */
  public Statement onlyIf(String name, Predicate<Run> usable, String reason) {
    doubts.put(name, new Doubt(usable, reason));
    return this;
  }

  /** Adds what is worth its cost only for a user's data. */
  public Statement details(BiFunction<Run, Computed, Computed> more) {
    details.add(more);
    return this;
  }

  /** The order in a sample. */
  public LagOrder order(Run run) {
    return order.apply(run);
  }

  /** A statistic's reading, which is NaN if the plan does not have it. */
  Run.Reading reading(String name) {
    return statistics.getOrDefault(name, run -> Double.NaN);
  }

  /** The samples in which its distribution describes it. */
  Predicate<Run> usable(String name) {
    return doubts.getOrDefault(name, new Doubt(run -> true, "")).usable;
  }

  /** All that a run on a user's data has found. */
  Computed computed(Run run, List<TestStatistic> all) {
    Map<String, Double> values = new HashMap<>();
    for (TestStatistic each : all) {
      double value = reading(each.onData()).of(run);
      if (each.usual() || !Double.isNaN(value)) {
        values.put(each.onData(), value);
      }
    }
    Computed computed = Computed.of(order.apply(run), values);
    for (Map.Entry<String, Doubt> doubt : doubts.entrySet()) {
      computed =
          doubt.getValue().usable.test(run)
              ? computed
              : computed.without(doubt.getKey(), doubt.getValue().reason);
    }
    for (BiFunction<Run, Computed, Computed> more : details) {
      computed = more.apply(run, computed);
    }
    return computed;
  }
}
