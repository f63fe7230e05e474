package org.cointsim.internal.analysis.equation;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cointsim.data.Series;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.model.Tail;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.study.procedure.ArrangedSamples;
import org.cointsim.internal.study.procedure.Findings;
import org.cointsim.internal.study.procedure.Procedure;
import org.cointsim.internal.study.procedure.Sample;
import org.ejml.simple.SimpleMatrix;

/**
 * Applies a test to a study's samples: a batch at a time where it can, and else as to a file of
 * data.
 */
final class EquationEvaluator implements Procedure.Evaluator {
  /**
   * One quantity of the study.
   *
   * @param subject the place of its subject
   * @param statistic the place of its statistic among the names on data
   * @param tail the side on which that rejects
   * @param bounds for a decision, the two critical values; for the statistic itself, none
   */
  record Reading(int subject, int statistic, Tail tail, List<Double> bounds)
      implements Serializable {
    Findings.Decision decision(double value) {
      boolean beyondUpper = tail.rejects(value, bounds.get(1));
      return tail.rejects(value, bounds.get(0)) != beyondUpper
          ? Findings.Decision.INCONCLUSIVE
          : beyondUpper ? Findings.Decision.REJECT : Findings.Decision.ACCEPT;
    }
  }

  private final EquationSpec spec;
  private final List<String> names;
  private final Reading[] readings;

  /** One for each subject, or none. */
  private final List<Batch> batches = new ArrayList<>();

  private final ArrangedSamples samples;

  /** For each subject and sample, the statistics; NaN first where a batch has not found them. */
  private final double[][][] statistics;

  EquationEvaluator(EquationSpec spec, Series probe, List<Reading> readings) {
    this.spec = spec;
    this.readings = readings.toArray(Reading[]::new);
    names = SampleStatistics.names(spec.test());
    List<SampleStatistics> subjects = SampleStatistics.of(spec, probe);
    statistics = new double[subjects.size()][Batch.SIZE][names.size()];
    Variables like = subjects.get(0).variables();
    samples =
        new ArrangedSamples(
            probe.names(),
            Stream.concat(
                    probe.names().stream().filter(name -> !like.dummyNames.contains(name)),
                    like.dummyNames.stream())
                .toList());
    spec.test()
        .batch(spec, like)
        .ifPresent(
            batch -> {
              if (spec.test().subject() == Subject.EACH_SERIES) {
                List<double[]> vectors =
                    spec.vectors().isEmpty()
                        ? List.of(Matrices.toRows(SimpleMatrix.identity(subjects.size())))
                        : spec.vectors();
                vectors.forEach(vector -> batches.add(batch.after(0, List.of(vector), like)));
              } else {
                batches.add(batch);
              }
            });
  }

  @Override
  public void preview(List<Sample> batch) {
    for (int b = 0; b < batch.size(); b++) {
      for (double[][] subject : statistics) {
        subject[b][0] = Double.NaN;
      }
    }
    double[][][] columns = samples.of(batch);
    for (int subject = 0; subject < batches.size(); subject++) {
      batches.get(subject).solve(columns, batch.size(), statistics[subject]);
    }
  }

  @Override
  public void evaluate(Sample sample, Findings findings) {
    List<SampleStatistics> careful = List.of();
    for (int subject = 0; subject < statistics.length; subject++) {
      if (!Double.isFinite(statistics[subject][sample.place()][0])) {
        careful = careful.isEmpty() ? SampleStatistics.of(spec, sample.series()) : careful;
        statistics[subject][sample.place()] = careful.get(subject).values();
      }
    }
    for (int place = 0; place < readings.length; place++) {
      Reading reading = readings[place];
      double value = statistics[reading.subject][sample.place()][reading.statistic];
      if (!reading.bounds.isEmpty()) {
        findings.decision(place, reading.decision(value));
        continue;
      }
      findings.value(place, value);
      if (!careful.isEmpty()
          && careful
              .get(reading.subject)
              .computed()
              .unusable()
              .containsKey(names.get(reading.statistic))) {
        findings.leaveOut(place);
      }
    }
  }
}
