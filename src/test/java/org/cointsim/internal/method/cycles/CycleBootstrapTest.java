package org.cointsim.internal.method.cycles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cointsim.Samples;
import org.cointsim.cli.Run;
import org.cointsim.internal.option.Settings;
import org.cointsim.linalg.internal.Triangular;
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

  /**
   * The sample is long and the errors are not far from normal, so the two distributions are close.
   */
  @Test
  void itsCriticalValuesAreNearTheLimits() {
    String line =
        "test common-cycles examples/us-macro.csv --rank 1 --lags 3 --estimator two-stage --format csv";
    List<Map<String, String>> resampled =
        Run.of(folder, line + " --method bootstrap --replications 299").rows();

    assertThat(resampled)
        .zipSatisfy(
            Run.of(folder, line).rows(),
            (one, limit) -> {
              assertThat(one)
                  .containsEntry("value", limit.get("value"))
                  .containsEntry("method", "bootstrap");
              assertThat(Double.parseDouble(one.get("cv10")))
                  .isCloseTo(Double.parseDouble(limit.get("cv10")), withinPercentage(30));
            });
  }
}
