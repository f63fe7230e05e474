package org.cointsim.study.internal;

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
import org.cointsim.dgp.internal.LinearProcess;
import org.cointsim.estimate.internal.CycleQuestion;
import org.cointsim.estimate.internal.CycleSpec;
import org.cointsim.estimate.internal.FactorSpec;
import org.cointsim.estimate.internal.Search;
import org.cointsim.estimate.internal.Spans;
import org.cointsim.estimate.internal.VecmSpec;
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
    VecmSpec model = new VecmSpec(Case.CONST, Lags.inLevels(2), 1, List.of(), List.of());
    CycleSpec cycles = new CycleSpec(model, Spans.NONE, List.of("1,a"), Search.DEFAULT, List.of());
    for (Procedure procedure :
        List.of(
            new VecmProcedure(model, 1, Spans.NONE),
            new FactorProcedure(
                new FactorSpec(model, Spans.NONE, List.of(), List.of(), List.of()), 1),
            new CycleProcedure(cycles, 1, 1),
            new CycleTestProcedure(cycles, 1, new CycleQuestion(null, 1)))) {
      Procedure.Plan plan =
          procedure.plan(new Setting(process.names(), 100, List.of(0.05), process.truth()));
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
        out.writeObject(plan);
      }
      try (ObjectInputStream in =
          new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
        assertThat(found((Procedure.Plan) in.readObject(), sample))
            .containsExactly(found(plan, sample));
      }
    }
  }

  private static double[] found(Procedure.Plan plan, Sample sample) {
    int count = plan.quantities().size();
    Findings findings = new Findings(count, IntStream.range(0, count).boxed().toList());
    plan.evaluators().create().evaluate(sample, findings);
    return findings.values;
  }
}
