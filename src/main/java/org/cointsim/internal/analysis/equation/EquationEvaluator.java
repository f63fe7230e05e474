package org.cointsim.internal.analysis.equation;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.cointsim.data.Series;
import org.cointsim.inference.EquationTest;
import org.cointsim.internal.model.Tail;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.plan.Plan;
import org.cointsim.internal.simulate.plan.Run;
import org.cointsim.internal.simulate.plan.Samples;
import org.cointsim.internal.simulate.plan.Solver;
import org.cointsim.internal.study.procedure.Findings;
import org.cointsim.internal.study.procedure.Procedure;
import org.cointsim.internal.study.procedure.Sample;

/** Applies a test with tables to a study's samples. */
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

  private record Read(int subject, Wanted wanted, Run.Reading value, Predicate<Run> usable) {}

  private final List<Solver> solvers = new ArrayList<>();
  private final List<Read> reads = new ArrayList<>();
  private final List<double[]> vectors;
  private final int[] series;

  /** Each sample's columns, and then the known combinations of its series that are the subjects. */
  private final double[][][] samples;

  /** Takes what is wanted of each subject. */
  EquationEvaluator(EquationSpec spec, Series probe, List<List<Wanted>> wanted) {
    List<SampleStatistics> subjects = SampleStatistics.of(spec, probe);
    vectors = spec.test().subject() == Subject.EACH_SERIES ? spec.vectors() : List.of();
    series = spec.terms().series(probe).stream().mapToInt(probe.names()::indexOf).toArray();
    samples = new double[Samples.MOST][probe.names().size() + vectors.size()][probe.length()];
    for (int subject = 0; subject < subjects.size(); subject++) {
      Plan plan = new Plan(subjects.get(subject).variables());
      plan.check(Variables::checked);
      Statement statement = subjects.get(subject).spec().stateForSamples(plan);
      List<Integer> inputs = new ArrayList<>(Solver.Part.named(plan, probe.names()).inputs());
      if (!vectors.isEmpty()) {
        inputs.set(0, probe.names().size() + subject);
      }
      solvers.add(new Solver(List.of(new Solver.Part(plan, inputs)), true));
      for (Wanted each : wanted.get(subject)) {
        reads.add(
            new Read(subject, each, statement.reading(each.name), statement.usable(each.name)));
      }
    }
  }

  @Override
  public void preview(List<Sample> batch) {
    for (Sample sample : batch) {
      double[][] columns = sample.columns();
      System.arraycopy(columns, 0, samples[sample.place()], 0, columns.length);
      for (int v = 0; v < vectors.size(); v++) {
        Combinations.write(
            i -> columns[series[i]], vectors.get(v), samples[sample.place()][columns.length + v]);
      }
    }
    Samples all = Samples.of(samples, batch.size());
    solvers.forEach(solver -> solver.start(all));
  }

  @Override
  public void evaluate(Sample sample, Findings findings) {
    int place = 0;
    int subject = 0;
    Run run = solvers.get(0).run(0, sample.place());
    for (Read read : reads) {
      if (read.subject != subject) {
        subject = read.subject;
        run = solvers.get(subject).run(0, sample.place());
      }
      double value = read.value.of(run);
      if (!read.usable.test(run)) {
        findings.leaveOut(place);
      }
      findings.value(place++, value);
      for (List<Double> bounds : read.wanted.decisions) {
        findings.decision(place++, read.wanted.decision(value, bounds));
      }
    }
  }
}
