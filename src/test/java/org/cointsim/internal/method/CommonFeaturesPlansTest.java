package org.cointsim.internal.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cointsim.dgp.LinearDgp;
import org.cointsim.inference.Method;
import org.cointsim.internal.analysis.Context;
import org.cointsim.internal.dgp.LinearProcess;
import org.cointsim.internal.inference.Inference;
import org.cointsim.internal.method.cycles.CycleBootstrap;
import org.cointsim.internal.method.cycles.CycleProcedure;
import org.cointsim.internal.method.cycles.CycleQuestion;
import org.cointsim.internal.method.cycles.CycleSpec;
import org.cointsim.internal.method.cycles.CycleTestProcedure;
import org.cointsim.internal.method.cycles.Maximiser;
import org.cointsim.internal.method.factors.FactorProcedure;
import org.cointsim.internal.method.factors.FactorSpec;
import org.cointsim.internal.method.vecm.Patterns;
import org.cointsim.internal.method.vecm.Spans;
import org.cointsim.internal.method.vecm.VecmProcedure;
import org.cointsim.internal.method.vecm.VecmSpec;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.regression.Breaks;
import org.cointsim.internal.study.procedure.CellFacts;
import org.cointsim.internal.study.procedure.Findings;
import org.cointsim.internal.study.procedure.Procedure;
import org.cointsim.internal.study.procedure.Sample;
import org.cointsim.model.Case;
import org.cointsim.model.Lags;
import org.junit.jupiter.api.Test;

class CommonFeaturesPlansTest {
  /** A cluster's tasks get their plans as bytes. */
  @Test
  void aPlanFindsTheSameAfterSerialisation() throws IOException, ClassNotFoundException {
    LinearProcess process =
        (LinearProcess)
            LinearDgp.commonCycles(
                new double[][] {{0.5}, {-0.2}},
                new double[][] {{1}, {0.2}, {-0.5}},
                new double[][] {{1}, {-1}});
    double[][] columns = new double[2][102];
    process.generate(new Random(1), columns);
    Sample sample = new Sample(process.names(), columns, 102, 0);
    VecmSpec model =
        new VecmSpec(Case.CONST, Lags.inLevels(2), 1, List.of(), List.of(), Breaks.NONE);
    CycleSpec cycles =
        new CycleSpec(model, Spans.NONE, List.of("1,a"), Maximiser.DEFAULT, List.of());
    for (Procedure procedure :
        List.of(
            new VecmProcedure(
                model, 1, Spans.NONE, Patterns.NONE, new Inference.Resampling(Method.WILD, 99)),
            new FactorProcedure(
                new FactorSpec(model, Spans.NONE, List.of(), List.of(), List.of()), 1),
            new CycleProcedure(cycles, 1, 1),
            new CycleTestProcedure(
                cycles,
                1,
                new CycleQuestion(null, 1),
                CycleBootstrap.inference(Settings.NONE, Context.ofLibrary())))) {
      Procedure.Prepared plan =
          procedure.plan(new CellFacts(process.names(), 100, List.of(0.05), process.truth()));
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
        out.writeObject(plan);
      }
      try (ObjectInputStream in =
          new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
        assertThat(found((Procedure.Prepared) in.readObject(), sample))
            .containsExactly(found(plan, sample));
      }
    }
  }

  private static double[] found(Procedure.Prepared plan, Sample sample) {
    int count = plan.quantities().size();
    Findings findings = new Findings(count, IntStream.range(0, count).boxed().toList());
    Procedure.Evaluator evaluator = plan.evaluators().create();
    evaluator.preview(List.of(sample));
    evaluator.evaluate(sample, findings);
    return findings.values;
  }
}
