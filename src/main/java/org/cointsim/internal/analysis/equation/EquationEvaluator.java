package org.cointsim.internal.analysis.equation;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.cointsim.data.Series;
import org.cointsim.inference.EquationTest;
import org.cointsim.internal.inference.Hypothesis;
import org.cointsim.internal.inference.Inference;
import org.cointsim.internal.inference.NullProcess;
import org.cointsim.internal.model.Tail;
import org.cointsim.internal.regression.KnownBreaks;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.plan.Plan;
import org.cointsim.internal.simulate.plan.Run;
import org.cointsim.internal.simulate.plan.Samples;
import org.cointsim.internal.simulate.plan.Solver;
import org.cointsim.internal.study.procedure.Findings;
import org.cointsim.internal.study.procedure.Procedure;
import org.cointsim.internal.study.procedure.Sample;
import org.cointsim.internal.text.Lists;

/** Applies a test, with tables or a bootstrap, to a study's samples. */
final class EquationEvaluator implements Procedure.Evaluator {
  /**
   * A statistic of the study, which any decisions by its bounds follow.
   *
   * @param name its name on data
   * @param tail the side on which it rejects
   * @param decisions for each of those, the two critical values
   */
  record Wanted(String name, Tail tail, List<List<Double>> decisions) implements Serializable {
    EquationTest.Decision decision(double value, List<Double> bounds) {
      boolean beyondUpper = tail.rejects(value, bounds.get(1));
      return tail.rejects(value, bounds.get(0)) != beyondUpper
          ? EquationTest.Decision.INCONCLUSIVE
          : beyondUpper ? EquationTest.Decision.REJECT : EquationTest.Decision.ACCEPT;
    }
  }

  private record Read(Wanted wanted, Run.Reading value, Predicate<Run> usable) {}

  private record Null(Solver solver, Function<Run, NullProcess> process) {}

  private final EquationSpec spec;
  private final List<List<Wanted>> wanted;
  private final Inference.Resampling how;
  private final List<Tested> subjects = new ArrayList<>();
  private final List<double[]> vectors;
  private final int[] series;

  /** Each sample's columns, and then the known combinations of its series that are the subjects. */
  private final double[][][] samples;

  private Samples batch = Samples.of(new double[0][][], 0);

  /** The rows in which the dummies jump, for which the plans were made. */
  private List<Integer> jumps = List.of();

  /** Takes what is wanted of each subject. */
  EquationEvaluator(
      EquationSpec spec, Series probe, List<List<Wanted>> wanted, Inference.Resampling how) {
    this.spec = spec;
    this.wanted = wanted;
    this.how = how;
    vectors = spec.test().subject() == Subject.EACH_SERIES ? spec.vectors() : List.of();
    series = spec.terms().series(probe).stream().mapToInt(probe.names()::indexOf).toArray();
    samples = new double[Samples.MOST][probe.names().size() + vectors.size()][probe.length()];
    prepare(probe);
  }

  private void prepare(Series like) {
    List<SampleStatistics> probes = SampleStatistics.of(spec, like);
    subjects.clear();
    probes.forEach(probe -> subjects.add(new Tested(probe, subjects.size(), like.names())));
  }

  @Override
  public void preview(List<Sample> next) {
    for (Sample sample : next) {
      double[][] columns = sample.columns();
      System.arraycopy(columns, 0, samples[sample.place()], 0, columns.length);
      for (int v = 0; v < vectors.size(); v++) {
        Combinations.write(
            i -> columns[series[i]], vectors.get(v), samples[sample.place()][columns.length + v]);
      }
    }
    batch = Samples.of(samples, next.size());
    for (Tested subject : subjects) {
      subject.solver.start(batch);
      subject.nulls.values().forEach(each -> each.solver.start(batch));
    }
  }

  @Override
  public void evaluate(Sample sample, Findings findings) {
    if (!spec.terms().dummies().isEmpty()) {
      List<Integer> found =
          KnownBreaks.withJumps(spec.terms().variables(sample.series())).segments.jumps();
      if (!found.equals(jumps)) {
        prepare(sample.series());
        jumps = found;
      }
    }
    int place = 0;
    for (Tested subject : subjects) {
      place = subject.report(sample.place(), findings, place);
    }
  }

  /** The plans of one subject: the test's, and that of its null process at each order. */
  private final class Tested {
    private final SampleStatistics probe;
    private final int number;
    private final List<Integer> inputs;
    private final Statement statement;
    private final Solver solver;
    private final List<Read> reads;
    private final Optional<Hypothesis> usual;
    private final Map<Integer, Null> nulls = new HashMap<>();

    Tested(SampleStatistics probe, int number, List<String> names) {
      this.probe = probe;
      this.number = number;
      Plan plan = new Plan(probe.variables());
      plan.check(Variables::checked);
      statement = probe.spec().stateForSamples(plan);
      inputs = new ArrayList<>(Solver.Part.named(plan, names).inputs());
      if (!vectors.isEmpty()) {
        inputs.set(0, names.size() + number);
      }
      solver = solver(new Solver.Part(plan, inputs));
      reads =
          Lists.map(
              wanted.get(number),
              each -> new Read(each, statement.reading(each.name), statement.usable(each.name)));
      usual = how.applies() ? Optional.of(probe.hypothesis()) : Optional.empty();
    }

    /** Reports on a sample from a place on, and returns the next place. */
    int report(int sample, Findings findings, int first) {
      Run run = solver.run(0, sample);
      int place = first;
      for (Read read : reads) {
        double value = read.value.of(run);
        if (!read.usable.test(run)) {
          findings.leaveOut(place);
        }
        findings.value(place++, value);
        for (List<Double> bounds : read.wanted.decisions) {
          findings.decision(place++, read.wanted.decision(value, bounds));
        }
      }
      if (usual.isPresent()) {
        Null fit = nulls.computeIfAbsent(statement.order(run).order(), this::nullAt);
        findings.tests(
            first,
            1,
            usual
                .get()
                .of(
                    fit.process.apply(fit.solver.run(0, sample)),
                    run.variables(),
                    Arrays.copyOfRange(findings.values, first, place)),
            how,
            number);
      }
      return place;
    }

    private Null nullAt(int lags) {
      Plan plan = new Plan(probe.variables());
      Function<Run, NullProcess> process =
          spec.test().nullProcess().orElseThrow().state(plan, probe.spec(), lags);
      return new Null(solver(new Solver.Part(plan, inputs)), process);
    }
  }

  private Solver solver(Solver.Part part) {
    Solver solver = new Solver(List.of(part), true);
    solver.start(batch);
    return solver;
  }
}
