package org.cointsim.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.dgp.Generator;
import org.cointsim.internal.dgp.LinearProcess;
import org.cointsim.internal.dgp.Ranks;
import org.cointsim.internal.dgp.Truth;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.study.procedure.CellFacts;
import org.cointsim.internal.study.procedure.Findings;
import org.cointsim.internal.study.procedure.Procedure;
import org.cointsim.internal.study.procedure.Quantity;

/** Fits a study's procedures to its cells, and tries each on the first few samples. */
final class Planner {
  private static final int TRIALS = 8;

  /**
   * A quantity whose trials differ by less than this share of their size is tallied from a centre.
   */
  private static final double NARROW = 0.25;

  private Planner() {}

  static StudyExperiment plan(StudySpec spec) {
    if (spec.cells().isEmpty() || spec.uses().isEmpty()) {
      throw new InvalidInputException(
          "a study needs a process, a sample size, and a test or an estimator");
    }
    // What is quick to check comes before any table is simulated.
    int[] nullCells = spec.cells().stream().mapToInt(spec::nullCell).toArray();
    spec.cells().forEach(cell -> Generator.of(cell.dgp(), cell.sampleSize(), spec.rows(cell)));
    List<CellPlan> plans = new ArrayList<>();
    List<StudyLayout.Place> places = new ArrayList<>();
    for (Cell cell : spec.cells()) {
      CellPlan plan =
          new CellPlan(
              cell,
              spec.rows(cell),
              spec.uses().stream().map(use -> step(spec, cell, use)).toList());
      String process =
          cell.dgp() instanceof LinearProcess
              ? cell.dgp().toString()
              : cell.dgp().names().size() + " series: a process of the user's";
      Optional<Ranks> ranks =
          cell.dgp() instanceof LinearProcess linear
                  && Arrays.stream(nullCells).anyMatch(index -> index == plans.size())
              ? Optional.of(new Ranks(linear, cell.sampleSize()))
              : Optional.empty();
      places.add(
          new StudyLayout.Place(
              cell.scenario(),
              cell.grid(),
              process,
              cell.sampleSize(),
              nullCells[plans.size()],
              tried(spec, plan, ranks)));
      plans.add(plan);
    }
    return new StudyExperiment(
        new StudyLayout(spec.seed(), spec.replications(), spec.questions(), spec.axes(), places),
        plans);
  }

  private static CellPlan.Step step(StudySpec spec, Cell cell, LabelledProcedure use) {
    try {
      List<String> names = cell.dgp().names();
      int[] columns = use.places(names);
      Truth truth =
          cell.dgp() instanceof LinearProcess process && columns.length == names.size()
              ? process.truth().reordered(columns)
              : Truth.UNKNOWN;
      Procedure.Prepared plan =
          use.procedure()
              .apply(cell)
              .plan(
                  new CellFacts(
                      Arrays.stream(columns).mapToObj(names::get).toList(),
                      cell.sampleSize(),
                      spec.questions().levels(),
                      truth));
      return new CellPlan.Step(
          plan.with(use.withTruth(plan.quantities(), cell), plan.evaluators()),
          Arrays.stream(columns).boxed().toList(),
          cell.sampleSize() + use.procedure().apply(cell).extraRows(),
          Arrays.stream(use.kept(plan.quantities())).boxed().toList());
    } catch (InvalidInputException e) {
      throw unfit(use, cell, e);
    }
  }

  /** The parts of a cell. A procedure that refuses every trial as bad input can never run. */
  private static List<StudyLayout.Part> tried(
      StudySpec spec, CellPlan plan, Optional<Ranks> ranks) {
    Trials trials = new Trials();
    new CellRunner(plan).run(new Block(spec.seed(), 0, TRIALS), trials);
    List<StudyLayout.Part> parts = new ArrayList<>();
    for (int s = 0; s < plan.steps().size(); s++) {
      CellPlan.Step step = plan.steps().get(s);
      List<InvalidInputException> refusals = trials.refusals.getOrDefault(s, List.of());
      if (refusals.size() == TRIALS) {
        throw unfit(spec.uses().get(s), plan.cell(), refusals.get(0));
      }
      List<double[]> values = trials.values.getOrDefault(s, List.of());
      List<Quantity> kept = step.kept().stream().map(step.plan().quantities()::get).toList();
      Optional<Ranks> known = spec.uses().get(s).ofLevels() ? ranks : Optional.empty();
      List<String> names = plan.cell().dgp().names();
      int[] series = spec.uses().get(s).places(names);
      parts.add(
          new StudyLayout.Part(
              spec.uses().get(s).label(),
              kept,
              step.kept().stream()
                  .map(
                      i ->
                          centre(values.stream().mapToDouble(trial -> trial[i]).sorted().toArray()))
                  .toList(),
              kept.stream()
                  .map(
                      test ->
                          known
                              .map(some -> NullStatus.of(test, some, names, series))
                              .orElse(NullStatus.UNKNOWN))
                  .toList()));
    }
    return parts;
  }

  /** It is rounded to a float, so that the kernels' last bits do not matter. */
  private static double centre(double[] sorted) {
    if (sorted.length == 0) {
      return 0;
    }
    float median = (float) sorted[sorted.length / 2];
    return Float.isFinite(median)
            && sorted[sorted.length - 1] - sorted[0] < NARROW * Math.abs(median)
        ? median
        : 0;
  }

  private static InvalidInputException unfit(
      LabelledProcedure use, Cell cell, InvalidInputException cause) {
    return new InvalidInputException(
        "'" + use.label() + "' in the cell '" + cell.label() + "': " + cause.getMessage(), cause);
  }

  private static final class Trials implements CellRunner.Listener {
    private final Map<Integer, List<double[]>> values = new HashMap<>();
    private final Map<Integer, List<InvalidInputException>> refusals = new HashMap<>();

    @Override
    public void found(int step, long replication, Findings findings, int[] kept) {
      values.computeIfAbsent(step, unused -> new ArrayList<>()).add(findings.values.clone());
    }

    @Override
    public void failed(int step, long replication, RuntimeException failure) {
      if (failure instanceof InvalidInputException refusal) {
        refusals.computeIfAbsent(step, unused -> new ArrayList<>()).add(refusal);
      }
    }
  }
}
