package org.cointsim.internal.simulate.job;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.engine.ForkJoinExecutor;
import org.cointsim.internal.engine.Histograms;
import org.cointsim.internal.engine.Job;
import org.cointsim.internal.simulate.cell.Precision;
import org.cointsim.internal.simulate.cell.Sampling;
import org.cointsim.internal.simulate.plan.Solver;
import org.cointsim.internal.table.Distribution;
import org.cointsim.internal.table.Levels;
import org.cointsim.internal.table.Parameter;
import org.cointsim.internal.table.Provenance;
import org.cointsim.internal.table.TableKey;
import org.cointsim.internal.text.Numbers;

/**
 * Simulates until every value has a precision. Two short pilots tell what each size of system
 * needs, and sizes with like needs share a simulation. Any that then falls short goes on with its
 * next blocks. No decision depends on the machine or on a clock.
 *
 * @param request the cells
 * @param precision what their values need
 * @param levels the levels of those values
 */
public record PreciseRun(TableRequest request, Precision precision, List<Double> levels) {
  /** The first pilot's replications, which no cell has fewer of. */
  private static final long FIRST_PILOT = 2048;

  /** With fewer draws beyond a level, its standard error is too rough to plan by. */
  private static final int BEYOND = 100;

  /**
   * The second pilot takes this share of the work, but no more replications than tell a need to a
   * few percent.
   */
  private static final double PILOT_SHARE = 1.0 / 25;

  private static final long MOST_PILOT = 400_000;

  /** Sizes share a simulation while their needs are within this factor. */
  private static final double ALIKE = 1.5;

  /** A cell that falls short aims this far past its need, so that once more is usually enough. */
  private static final double MARGIN = 1.02;

  /**
   * The main experiment. Throws {@link InvalidInputException} if it would need more replications
   * than a table can have.
   *
   * @param preview is shown the second pilot before it runs, with a rough plan of the whole
   */
  public TableExperiment plan(
      ForkJoinExecutor executor, BiConsumer<TableExperiment, TableExperiment> preview) {
    Function<TableExperiment, double[]> needs =
        pilot -> {
          pilot.requireKernel();
          return needs(pilot.run(executor, done -> {}));
        };
    double[] rough = needs.apply(experiment(new double[request.keys().size()]));
    double[] second =
        Arrays.stream(rough).map(need -> Math.min(MOST_PILOT, PILOT_SHARE * need)).toArray();
    if (Arrays.stream(second).allMatch(count -> count <= least())) {
      return experiment(rough);
    }
    TableExperiment pilot = experiment(second);
    preview.accept(pilot, experiment(rough));
    return experiment(needs.apply(pilot));
  }

  /**
   * The table of a finished main experiment, after any further jobs that its cells need. The main
   * tally is left as it is, because a checkpoint may still read it.
   */
  public List<Distribution> complete(
      TableLayout layout, Histograms main, Function<Job<Histograms>, Histograms> runner) {
    List<Distribution> rows = layout.rows(main);
    Histograms total = main;
    for (Optional<TableExperiment> more = next(rows); more.isPresent(); more = next(rows)) {
      Histograms added = runner.apply(more.get().job());
      added.merge(total);
      total = added;
      rows = more.get().layout().rows(total);
    }
    return rows;
  }

  /**
   * The experiment that goes on from a finished one's distributions, unless they are all precise
   * enough.
   */
  private Optional<TableExperiment> next(List<Distribution> rows) {
    double[] needs = needs(rows);
    Map<Provenance, Double> most = new HashMap<>();
    IntStream.range(0, needs.length)
        .forEach(i -> most.merge(rows.get(i).provenance(), needs[i], Math::max));
    List<Provenance> longer =
        rows.stream()
            .map(Distribution::provenance)
            .map(
                how -> {
                  double need = Objects.requireNonNull(most.get(how));
                  return need > how.replications() ? how.of(wholeBlocks(MARGIN * need)) : how;
                })
            .toList();
    return Optional.of(
            new TableExperiment(
                request.test(),
                request.experiment(longer, options()).layout(),
                rows.stream().map(Distribution::replications).toList()))
        .filter(more -> !longer.equals(rows.stream().map(Distribution::provenance).toList()));
  }

  private double[] needs(List<Distribution> rows) {
    double[] needs = rows.stream().mapToDouble(row -> precision.needed(row, levels)).toArray();
    for (int i = 0; i < needs.length; i++) {
      if (!(needs[i] < Levels.MAX_REPLICATIONS / 2.0)) {
        throw new InvalidInputException(
            "a precision of "
                + precision
                + " is out of reach: "
                + rows.get(i).key()
                + " would need about "
                + Numbers.significant(Math.min(1e99, needs[i]), 1)
                + " replications; ask for a larger standard error"
                + (precision.relative() ? ", or for an absolute one if a value is near zero" : ""));
      }
    }
    return needs;
  }

  /** The experiment that gives each cell at least some replications. */
  private TableExperiment experiment(double[] needs) {
    List<TableKey> keys = request.keys();
    Map<Integer, Double> bySize = new TreeMap<>();
    IntStream.range(0, needs.length)
        .forEach(i -> bySize.merge(size(keys.get(i)), Math.max(least(), needs[i]), Math::max));
    Map<Integer, Provenance> plans = new HashMap<>();
    for (Map<Integer, Double> group : alike(bySize)) {
      Sampling sampling = request.sampling();
      Provenance plan =
          request
              .test()
              .plan(
                  keys.stream().filter(key -> group.containsKey(size(key))).toList(),
                  new Sampling(
                      wholeBlocks(Collections.max(group.values())),
                      sampling.seed(),
                      sampling.terms(),
                      sampling.steps()));
      group.keySet().forEach(size -> plans.put(size, plan));
    }
    return request.experiment(
        keys.stream()
            .map(key -> request.of(key, Objects.requireNonNull(plans.get(size(key)))))
            .toList(),
        options());
  }

  /** Runs of neighbouring sizes with like needs. */
  private static List<Map<Integer, Double>> alike(Map<Integer, Double> bySize) {
    Deque<Map<Integer, Double>> groups = new ArrayDeque<>();
    bySize.forEach(
        (size, need) -> {
          if (groups.isEmpty()
              || groups.getLast().values().stream()
                  .anyMatch(other -> Math.max(need / other, other / need) > ALIKE)) {
            groups.add(new HashMap<>());
          }
          groups.getLast().put(size, need);
        });
    return List.copyOf(groups);
  }

  /**
   * What decides a cell's cost: the variables of a limit, and else the counts and then the sample.
   */
  private int size(TableKey key) {
    return key.sampleSize() == 0
        ? request.test().limit().orElseThrow().variables().applyAsInt(key)
        : (key.column(Parameter.TRENDS) + key.column(Parameter.EXOGENOUS)) * Solver.MOST_ELEMENTS
            + key.sampleSize();
  }

  private double least() {
    return levels.stream()
        .mapToDouble(level -> BEYOND / Math.min(level, 1 - level))
        .reduce(FIRST_PILOT, Math::max);
  }

  private static long wholeBlocks(double replications) {
    return TableExperiment.blocks((long) Math.ceil(replications)) * TableExperiment.BLOCK_SIZE;
  }

  private String options() {
    Sampling sampling = request.sampling();
    return " --precision "
        + precision
        + " --levels "
        + levels.stream().map(Numbers::exact).collect(Collectors.joining(","))
        + " --seed "
        + sampling.seed()
        + TableCommandLine.length(sampling.terms().orElse(0), sampling.steps().orElse(0))
        + " --arithmetic "
        + request.arithmetic();
  }
}
