package org.cointsim.internal.method.vecm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cointsim.Samples;
import org.cointsim.estimate.ChiSquaredTest;
import org.cointsim.estimate.Vecm;
import org.cointsim.inference.TestOutcome;
import org.cointsim.internal.cli.Run;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RatioBootstrapTest {
  @TempDir Path folder;

  @Test
  void eachRatioKeepsItsValueAndGetsALargerPValueInAShortSample() {
    Vecm model =
        Vecm.withDefaults()
            .withSeasons(4)
            .withBetaIn(new double[] {1, -1, 0, 0})
            .withAlphaIn(new double[] {1, 0, 0, 0});
    Map<String, TestOutcome> resampled = model.bootstrapTests(Samples.DENMARK, 1, false);
    List<ChiSquaredTest> tests = model.fit(Samples.DENMARK, 1).tests();

    assertThat(resampled).containsOnlyKeys("lr_beta", "lr_alpha", "lr_beta_alpha", "lr_no_trend");
    assertThat(tests)
        .allSatisfy(test -> assertThat(resampled.get(test.name()).value()).isEqualTo(test.value()));
    assertThat(resampled.get("lr_beta").distribution().criticalValue(0.05))
        .isGreaterThan(tests.get(0).criticalValue(0.05));
  }

  @Test
  void theCommandSaysWhereItsPValuesComeFrom() {
    String line =
        "fit vecm examples/denmark.csv --rank 1 --case rconst --lags aic --max-lags 2 --beta-pattern 1,-1,a,b --method wild --replications 99";

    assertThat(Run.of(folder, line).output()).contains("wild bootstrap", "99 draws");
    assertThat(Run.of(folder, line + " --format json").output()).contains("\"method\": \"wild\"");
  }

  @Test
  @Tag("slow")
  void itHasItsSizeInAStudy() throws IOException {
    Path config =
        Files.writeString(
            folder.resolve("study.toml"),
            """
        replications = 400
        levels = [0.1]
        measures = ["rejection_rate"]
        [dgp]
        kind = "vecm"
        alpha = [-0.3, 0.1]
        beta = [1, -1]
        sample_size = 40
        [[fit]]
        name = "vecm"
        rank = 1
        case = "rconst"
        beta_span = "1,-1"
        method = "bootstrap"
        replications = 99
        """);

    assertThat(
            Double.parseDouble(
                Run.of(folder, "study --format csv", config).rows().get(0).get("value")))
        .isCloseTo(0.1, within(3 * Math.sqrt(0.09 / 400)));
  }
}
