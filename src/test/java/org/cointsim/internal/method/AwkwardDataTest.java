package org.cointsim.internal.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cointsim.Samples;
import org.cointsim.data.Series;
import org.cointsim.inference.EquationTest;
import org.cointsim.inference.JohansenTest;
import org.cointsim.internal.cli.Run;
import org.cointsim.model.Case;
import org.cointsim.model.EquationStatistic;
import org.cointsim.model.Lags;
import org.cointsim.model.Statistic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Data on which a test's usual answer would mislead. */
class AwkwardDataTest {
  @TempDir Path folder;

  @Test
  void zHasNoVerdictWhereItsDivisorIsNegative() {
    EquationTest.Result result =
        EquationTest.adf().with(Lags.inDifferences(4)).test(Samples.awkward("z-sign"));

    assertThat(result.outcome(EquationStatistic.TAU).rejects(0.01)).isTrue();
    assertThat(result.outcome(EquationStatistic.Z).hasPValue()).isFalse();
    assertThat(result.decision(EquationStatistic.Z, 0.05))
        .isEqualTo(EquationTest.Decision.INCONCLUSIVE);
    assertThat(result.notices()).anyMatch(notice -> notice.contains("no p-value"));
    assertThat(
            Run.of(
                    folder,
                    "test adf src/test/resources/cases/z-sign.csv --diff-lags 4 --format csv")
                .rows()
                .get(1))
        .containsEntry("statistic", "z")
        .containsEntry("p_value", "");
  }

  @Test
  void aStudyLeavesSuchAZOutAndKeepsTau() throws IOException {
    Path config =
        Files.writeString(
            folder.resolve("noise.toml"),
            """
        replications = 1000
        measures = ["rejection_rate"]
        dgp = { kind = "near-unit-root", root = [0, 0], sample_size = 100 }
        test = [{ name = "adf", columns = "y1", diff_lags = 4 }, { name = "engle-granger", diff_lags = 4 }]
        """);
    Run run = Run.of(folder, "study --format csv", config);

    assertThat(run.err()).contains("z of 'adf' has no p-value in");
    assertThat(run.rows())
        .hasSize(4)
        .allSatisfy(
            row -> {
              if (row.get("statistic").equals("tau")) {
                assertThat(row).containsEntry("failed", "0");
              } else {
                assertThat(Integer.parseInt(row.get("failed"))).isBetween(20, 150);
                assertThat(Double.parseDouble(row.get("value"))).isGreaterThan(0.98);
              }
            });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "test adf --columns y",
        "test johansen",
        "fit vecm --rank 1",
        "test ardl-bounds --columns x,y",
        "test horvath-watson --vectors 1,-1",
        "fit long-run --method ecm --columns x,y"
      })
  void aLagSearchPassesOverOrdersThatAreCollinear(String command) throws IOException {
    double[] rate = Samples.awkward("policy-rate").column("y");
    double[] walk = Samples.walks(1, rate.length, 1).column("y1");
    Path file =
        Files.write(
            folder.resolve("rate.csv"),
            IntStream.range(-1, rate.length)
                .mapToObj(t -> t < 0 ? "y,x" : rate[t] + "," + walk[t])
                .toList());

    Run wide = Run.of(folder, command + " --lags aic --max-lags 12 --format csv", file);
    Matcher cut =
        Pattern.compile("orders above (\\d+) in levels cannot be fitted").matcher(wide.err());
    assertThat(cut.find()).as(wide.err()).isTrue();
    assertThat(wide.output())
        .isEqualTo(
            Run.of(folder, command + " --lags aic --format csv --max-lags " + cut.group(1), file)
                .output());
    Run.of(folder, command + " --lags " + (Integer.parseInt(cut.group(1)) + 1), file)
        .assertRefused("lags");
  }

  @Test
  void driftlessDataGetANoticeWithTheRanksOfTheOtherCases() {
    int warned = 0;
    for (int seed = 0; seed < 200; seed++) {
      Series data = Samples.vecm(new double[] {-0.3, 0}, new double[] {1, -1}, 200, seed);
      double[] second = data.column("y2");
      String notices = JohansenTest.withDefaults().test(data).notices().toString();
      if (notices.contains("no clear one")) {
        warned++;
        for (Case other : List.of(Case.CONST_NODRIFT, Case.RCONST)) {
          assertThat(notices)
              .contains(
                  "rank "
                      + JohansenTest.withDefaults()
                          .with(other)
                          .test(data)
                          .selectedRank(Statistic.TRACE, 0.05)
                      + " in case "
                      + other);
        }
      }
      assertThat(
              JohansenTest.withDefaults()
                  .test(Samples.with(data, "y2", t -> second[t] + 3.0 * t))
                  .notices())
          .noneMatch(notice -> notice.contains("drift"));
    }
    assertThat(warned / 200.0).isGreaterThan(0.99 - 4 * Math.sqrt(0.01 * 0.99 / 200));
  }

  @Test
  void fullRankIsExplained() {
    JohansenTest test = JohansenTest.withDefaults().with(Case.RCONST);

    assertThat(test.test(Samples.relation(0, 0.5, 200, 1)).notices())
        .anyMatch(notice -> notice.contains("full rank") && notice.contains("stationary"));
    assertThat(test.test(Samples.relation(1, 0.5, 200, 1)).notices()).isEmpty();
  }
}
