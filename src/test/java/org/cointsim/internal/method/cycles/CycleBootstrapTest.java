package org.cointsim.internal.method.cycles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.cointsim.Samples;
import org.cointsim.estimate.CommonCycles;
import org.cointsim.inference.Method;
import org.cointsim.inference.TestOutcome;
import org.cointsim.internal.analysis.Context;
import org.cointsim.internal.analysis.InferenceOptions;
import org.cointsim.internal.cli.Run;
import org.cointsim.internal.inference.Bootstrap;
import org.cointsim.internal.linalg.Triangular;
import org.cointsim.internal.option.Settings;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CycleBootstrapTest {
  @TempDir Path folder;

  @Test
  void theNullProcessGivesTheEstimatesResiduals() {
    CycleModel model =
        CycleModel.of(CycleOptions.spec(Settings.NONE, CycleOptions.ESTIMATOR), Samples.US, 1);
    SimpleMatrix residuals = CycleBootstrap.of(model, 1, 1).process().residuals();

    assertThat(Triangular.logDeterminant(residuals.divide(Math.sqrt(residuals.getNumRows()))))
        .isCloseTo(model.fit(1).logDetOmega(), within(1e-9));
  }

  /** The process has one cycle, and in so long a sample lr is χ². */
  @Test
  void inALongSampleItsCriticalValueIsTheLimits() {
    Settings settings =
        Settings.NONE
            .with(CycleOptions.ESTIMATOR, CommonCycles.Estimator.TWO_STAGE)
            .with(InferenceOptions.METHOD, Method.BOOTSTRAP);
    CycleModel model =
        CycleModel.of(
            CycleOptions.spec(settings, CycleOptions.ESTIMATOR),
            Samples.vecm(new double[] {-0.4, 0.2, 0}, new double[] {1, -1, 0}, 600, 1),
            1);
    TestOutcome lr =
        Bootstrap.run(
                List.of(CycleBootstrap.of(model, 1, 1)),
                CycleBootstrap.inference(settings, Context.ofLibrary()),
                List.of(),
                notice -> {})
            .get(0)
            .get(0);
    CommonCycles.Outcome limit =
        CycleTests.of(model, new CycleQuestion(1, 1)).byCycles().get(1).get(0);

    assertThat(lr.value()).isEqualTo(limit.value());
    assertThat(lr.distribution().criticalValue(0.1))
        .isCloseTo(limit.criticalValue(0.1), within(3.5 * lr.distribution().standardError(0.1)));
  }

  @Test
  void theCommandKeepsItsStatistics() {
    String line =
        "test common-cycles examples/us-macro.csv --rank 1 --lags 3 --estimator two-stage --format csv";

    assertThat(Run.of(folder, line + " --method wild --replications 99").rows())
        .zipSatisfy(
            Run.of(folder, line).rows(),
            (one, limit) ->
                assertThat(one)
                    .containsEntry("value", limit.get("value"))
                    .containsEntry("method", "wild"));
  }
}
