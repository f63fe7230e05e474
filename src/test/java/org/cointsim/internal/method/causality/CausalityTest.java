package org.cointsim.internal.method.causality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cointsim.Samples;
import org.cointsim.data.Series;
import org.cointsim.estimate.Close;
import org.cointsim.estimate.Vecm;
import org.cointsim.internal.cli.Run;
import org.cointsim.model.Case;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CausalityTest {
  @TempDir Path folder;

  /** Expected: statsmodels 0.13.5, with the extra lag left untested. */
  @ParameterizedTest
  @CsvSource({
    "RCONST,4,LRM,LRY IBO IDE,23.8677567,6,16.5238316",
    "RCONST,4,LRY,LRM IBO IDE,13.7879035,6,9.54547165",
    "RCONST,4,IBO,LRM LRY IDE,54.4856698,6,37.7208483",
    "RCONST,4,IDE,LRM LRY IBO,12.9541475,6,8.96825598",
    "RCONST,4,LRY IBO IDE,LRM,25.1477717,6,17.4099958",
    "RCONST,4,IBO,LRM,19.9083215,2,13.7826841",
    "RCONST,4,IBO IDE,LRM LRY,48.2059729,8,33.3733659",
    "CONST,1,LRM,LRY IBO IDE,8.00154318,6,6.00115738",
    "CONST,1,LRY,LRM IBO IDE,11.7360311,6,8.80202336",
    "CONST,1,IBO,LRM LRY IDE,48.1418722,6,36.1064042",
    "CONST,1,IDE,LRM LRY IBO,6.81371241,6,5.11028431",
    "CONST,1,LRY IBO IDE,LRM,19.9514246,6,14.9635685",
    "CONST,1,IBO,LRM,12.0208452,2,9.01563391",
    "CONST,1,IBO IDE,LRM LRY,32.3843867,8,24.28829"
  })
  void danishDataInAnyOrderAndScale(
      Case deterministic,
      int seasons,
      String causing,
      String caused,
      double wald,
      int freedom,
      double adjusted) {
    for (Series data :
        List.of(
            Samples.DENMARK,
            Samples.scaled(Samples.DENMARK, "IBO", 1e9).select("IDE", "LRM", "IBO", "LRY"))) {
      Vecm.Causality test =
          Vecm.withDefaults()
              .with(deterministic)
              .withSeasons(seasons)
              .causality(data, List.of(causing.split(" ")), List.of(caused.split(" ")), 1);
      Close.assertTest(test.wald(), wald, freedom, 1e-7);
      assertThat(test.f().value() * freedom).isCloseTo(adjusted, within(1e-7));
    }
  }

  @Test
  void aMissingBlockIsTheRest() {
    String line = "test causality examples/denmark.csv --format csv";
    List<Map<String, String>> all = Run.of(folder, line).rows();
    assertThat(all)
        .hasSize(16)
        .containsAll(Run.of(folder, line + " --causing ibo").rows())
        .containsAll(Run.of(folder, line + " --caused LRY").rows());
    Run.of(folder, line + " --causing IBO --caused IBO,LRM").assertRefused("no series can be both");
    Run.of(folder, line + " --causing IBX").assertRefused("IBX");
    Run.of(folder, line + " --columns IBO").assertRefused("two series or more");
  }

  /** Only the first series adjusts, so it causes neither of the others. */
  @ParameterizedTest
  @ValueSource(doubles = {0, -0.3})
  void itHasItsSizeWithAndWithoutCointegration(double alpha) {
    int samples = 1000;
    long rejections =
        IntStream.range(0, samples)
            .mapToObj(
                seed ->
                    Samples.vecm(new double[] {alpha, 0, 0}, new double[] {1, -1, 0}, 203, seed))
            .filter(
                data ->
                    Vecm.withDefaults()
                            .causality(data, List.of("y1"), List.of("y2", "y3"), 1)
                            .f()
                            .pValue()
                        < 0.05)
            .count();
    assertThat(rejections / (double) samples)
        .isCloseTo(0.05, within(3 * Math.sqrt(0.05 * 0.95 / samples)));
  }
}
