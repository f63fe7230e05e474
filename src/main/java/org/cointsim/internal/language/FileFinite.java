package org.cointsim.internal.language;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.dgp.Dgp;
import org.cointsim.internal.analysis.equation.EquationDefinition;
import org.cointsim.internal.analysis.equation.EquationSpec;
import org.cointsim.internal.option.Section;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.cell.FixedTerms;
import org.cointsim.internal.simulate.cell.Road;
import org.cointsim.internal.simulate.cell.Sampler;
import org.cointsim.internal.simulate.finite.FiniteSamples;
import org.cointsim.internal.simulate.finite.Gaussian;
import org.cointsim.internal.simulate.finite.Generated;
import org.cointsim.internal.simulate.plan.Plan;
import org.cointsim.internal.simulate.plan.Solver;
import org.cointsim.internal.table.TableKey;
import org.cointsim.internal.text.Lists;

/**
 * The finite-sample tables of a test in a file.
 *
 * @param test its definition
 * @param script its file
 * @param plans what states its plans, as for any test
 * @param processes makes its null process from some keys
 */
record FileFinite(
    EquationDefinition test,
    Script script,
    FiniteSamples plans,
    Function<Map<String, Section.Item>, Dgp> processes)
    implements FiniteSamples {
  /** The products that a table on demand may take: some seconds' worth. */
  private static final double BUDGET = 1e11;

  private static final List<Long> REPLICATIONS = List.of(200_000L, 20_000L, 5000L, 2000L);

  /** A table whose fewest replications would take this many budgets is refused. */
  private static final int PATIENCE = 300;

  /** The period of the walks that a file's null is, if it is no other process. */
  static OptionalInt period(Script script, int seasons) {
    Map<String, Section.Item> keys = script.process().map(Section::items).orElse(Map.of());
    Object kind =
        keys.size() == 1 && keys.containsKey("kind")
            ? keys.get("kind").value()
            : keys.isEmpty() ? "random-walk" : "";
    return switch (kind.toString()) {
      case "random-walk" -> OptionalInt.of(1);
      case "white-noise" -> OptionalInt.of(0);
      case "seasonal-walk" -> OptionalInt.of(seasons);
      default -> OptionalInt.empty();
    };
  }

  @Override
  public void require(TableKey key) {
    FiniteSamples.requireSmall(key, test.subject().series(key), 1);
    int width = state(List.of(key)).part().plan().widths().max().orElse(1);
    FiniteSamples.require(key, width, 1, width);
    if (work(key) * REPLICATIONS.get(REPLICATIONS.size() - 1) > PATIENCE * BUDGET) {
      throw new InvalidInputException(
          script.search().keys().stream()
                  .findFirst()
                  .map(Search.Key::count)
                  .orElse(script.dependent())
                  .origin()
              + ": the search is too large to finish on each simulated sample; fix the lags or a key, or use fewer values or rows");
    }
  }

  @Override
  public double work(TableKey key) {
    return new Compiled(
            script,
            EquationSpec.of(test, key),
            new Plan(state(List.of(key)).part().plan().like()),
            false)
        .work();
  }

  @Override
  public long replications(TableKey key) {
    double work = work(key);
    return REPLICATIONS.stream()
        .filter(count -> count * work <= BUDGET)
        .findFirst()
        .orElse(REPLICATIONS.get(REPLICATIONS.size() - 1));
  }

  @Override
  public List<Gaussian.Walk> walks(TableKey key) {
    int period =
        period(script, FixedTerms.of(key).seasons())
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "far tails need a null of independent walks or of white noise; ask for a level that the replications reach"));
    List<Gaussian.Walk> usual = plans.walks(key);
    Measured statistic = script.statistic(key.statistic().onData());
    boolean lower = statistic.bounds() && key.statistic().name().endsWith("_lower");
    return IntStream.range(0, usual.size())
        .mapToObj(
            i ->
                (lower && i > 0)
                        || statistic
                            .stationary()
                            .contains(script.series().get(Math.min(i, script.series().size() - 1)))
                    ? new Gaussian.Walk(i, 0, 0)
                    : new Gaussian.Walk(i, period, usual.get(i).drift()))
        .toList();
  }

  @Override
  public Road.Leg state(List<TableKey> keys) {
    return plans.state(keys);
  }

  @Override
  public Sampler newSampler(List<TableKey> keys, boolean vector) {
    if (period(script, 1).isPresent()) {
      return FiniteSamples.super.newSampler(keys, vector);
    }
    List<Sampler> samplers = new ArrayList<>();
    for (List<TableKey> same :
        Lists.grouped(keys, key -> List.of(key.deterministic(), key.parameters())).values()) {
      Road.Leg leg = state(same);
      Variables like = leg.part().plan().like();
      Road.Leg own =
          new Road.Leg(
              new Solver.Part(leg.part().plan(), IntStream.range(0, like.size()).boxed().toList()),
              leg.readings(),
              same.stream().map(keys::indexOf).toList());
      samplers.add(
          new Road(List.of(own), vector)
              .from(new Generated(process(like.size()), same.get(0).sampleSize(), like.rows)));
    }
    return Sampler.all(samplers);
  }

  /** Its null process, for some series. */
  Dgp process(int series) {
    Section section = script.process().orElseThrow();
    Map<String, Section.Item> keys = new LinkedHashMap<>(section.items());
    keys.putIfAbsent("kind", new Section.Item("random-walk", section.place()));
    keys.putIfAbsent("variables", new Section.Item((long) series, section.place()));
    Dgp process = processes.apply(keys);
    if (process.names().size() != series) {
      throw new InvalidInputException(
          section.place()
              + ": the process has "
              + process.names().size()
              + " series, and the test "
              + series
              + "; leave its variables out");
    }
    return process;
  }
}
