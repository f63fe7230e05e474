package org.cointsim.internal.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.cointsim.data.Series;
import org.cointsim.inference.EquationTest;
import org.cointsim.inference.Method;
import org.cointsim.internal.analysis.Context;
import org.cointsim.internal.analysis.equation.Computed;
import org.cointsim.internal.cli.Run;
import org.cointsim.internal.inference.Bootstrap;
import org.cointsim.internal.inference.Hypothesis;
import org.cointsim.internal.inference.Inference;
import org.cointsim.internal.inference.Sieve;
import org.cointsim.internal.method.vecm.RatioBootstrap;
import org.cointsim.internal.model.Tail;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.regression.LagOrder;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.cell.Road;
import org.cointsim.internal.simulate.plan.Plan;
import org.cointsim.internal.table.Parameter;
import org.cointsim.model.EquationCase;
import org.cointsim.model.Lags;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Breaks and impulses at known dates, and bootstrap draws that fail. */
class KnownJumpsTest {
  private static final String CASES = "src/test/resources/cases/";

  @TempDir Path folder;

  private double first(String line, String column) {
    return Double.parseDouble(Run.of(folder, line + " --format csv").rows().get(0).get(column));
  }

  @Test
  void aStepBringsPerronsImpulse() {
    String line =
        "test adf " + CASES + "known-break.csv --breaks 51 --lags 1 --replications 2000 --columns ";
    // Release 0.3.0 gave this when the impulse was the user's own dummy.
    assertThat(first(line + "y", "value"))
        .isCloseTo(-2.5808, within(1e-4))
        .isCloseTo(first(line + "y --dummies imp", "value"), within(1e-9))
        .isCloseTo(first(line + "y0", "value"), within(1e-4));
  }

  @Test
  void anOutliersDummyGetsAdviceThatRemovesIt() throws IOException {
    double[] tau = new double[2];
    for (int size = 1; size <= 2; size++) {
      Random random = new Random(3);
      StringBuilder csv = new StringBuilder("y,a,b,c\n");
      double level = 0;
      for (int t = 0; t < 80; t++) {
        level += random.nextGaussian();
        csv.append(level + (t == 40 ? 20 * size : 0))
            .append(t == 40 ? ",1" : ",0")
            .append(t == 41 ? ",1" : ",0")
            .append(t == 42 ? ",1\n" : ",0\n");
      }
      String line =
          "test adf "
              + Files.writeString(folder.resolve("outlier.csv"), csv)
              + " --columns y --lags 2 --dummies a";
      assertThat(Run.of(folder, line).output()).contains("like an outlier", "next 2 rows");
      assertThat(Run.of(folder, line + ",b,c").output()).doesNotContain("like an outlier");
      tau[size - 1] = first(line + ",b,c", "value");
    }
    assertThat(tau[1]).isCloseTo(tau[0], within(1e-9));
  }

  @Test
  void anArdlModelAdjustsAsTheErrorCorrectionEstimatorDoes() {
    assertThat(Run.of(folder, "fit ardl " + CASES + "ardl-break.csv --breaks 51 --lags 1").output())
        .containsPattern("adjustment +-0.5335");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "engle-granger",
        "engle-granger --pairs --method asymptotic",
        "engle-granger --method wild --replications 99",
        "phillips-ouliaris",
        "phillips-ouliaris --bandwidth auto"
      })
  void aResidualTestLeavesOutTheRowsOfImpulses(String test) throws IOException {
    // Without those rows, it is the test of the residuals that no impulse has zeroed.
    assertThat(
            first(
                "test "
                    + test
                    + " "
                    + CASES
                    + "eg-impulses.csv --columns y,x --dummies d1,d2,d3,d4,d5,d6",
                "p_value"))
        .isGreaterThan(0.1);
  }

  /** Each walk has six impulses, some in the first rows, side by side, or in one dummy. */
  @ParameterizedTest
  @ValueSource(strings = {"engle-granger", "phillips-ouliaris"})
  void impulsesDoNotRaiseTheRejections(String name) {
    EquationTest test =
        name.startsWith("e")
            ? EquationTest.engleGranger().with(Lags.inLevels(1))
            : EquationTest.phillipsOuliaris();
    List<Set<Integer>> rows =
        List.of(Set.of(1), Set.of(40), Set.of(41), Set.of(90, 91), Set.of(130), Set.of(170));
    int samples = 300;
    int more = 0;
    for (int seed = 0; seed < samples; seed++) {
      Series plain = org.cointsim.Samples.walks(2, 200, seed);
      Series data = plain;
      for (Set<Integer> each : rows) {
        data =
            org.cointsim.Samples.with(
                data, "d" + rows.indexOf(each), t -> each.contains(t) ? 1 : 0);
      }
      more +=
          test.withDummies("d0", "d1", "d2", "d3", "d4", "d5")
                  .test(data)
                  .outcome("tau")
                  .rejects(0.05)
              ? 1
              : 0;
      more -= test.test(plain).outcome("tau").rejects(0.05) ? 1 : 0;
    }
    assertThat((double) more / samples).isCloseTo(0, within(2 * Math.sqrt(0.05 * 0.95 / samples)));
  }

  @ParameterizedTest
  @Tag("slow")
  @ValueSource(strings = {"known-break.toml", "hw-break.toml"})
  void theSizeDoesNotDependOnTheShift(String config) {
    var rows =
        Run.of(folder, "study --format csv " + CASES + config).rows().stream()
            .filter(row -> row.get("measure").equals("rejection_rate"))
            .toList();
    int longest =
        rows.stream().mapToInt(row -> Integer.parseInt(row.get("sample_size"))).max().orElseThrow();
    // A limit has its level only in a long sample. In any sample, the shift changes nothing.
    Map<String, Double> unshifted = new HashMap<>();
    for (var row : rows) {
      double rate = Double.parseDouble(row.get("value"));
      double plain =
          unshifted.computeIfAbsent(
              row.get("procedure") + row.get("statistic") + row.get("sample_size"), key -> rate);
      assertThat(rate)
          .as(row.toString())
          .isCloseTo(plain, within(4 * Math.sqrt(2) * Double.parseDouble(row.get("se"))));
      if (Integer.parseInt(row.get("sample_size")) == longest) {
        assertThat(rate).as(row.toString()).isLessThan(0.05 + 4 * Math.sqrt(0.05 * 0.95 / 2000));
      }
    }
  }

  @Test
  void aStudyPassesOverTheDrawsThatATestPassesOver() {
    Run run = Run.of(folder, "study --format csv --replications 30 " + CASES + "failed-draws.toml");
    assertThat(run.rows())
        .isNotEmpty()
        .allSatisfy(row -> assertThat(Integer.parseInt(row.get("failed"))).isLessThan(6));
    assertThat(run.err()).doesNotContain("collinear");
  }

  @Test
  void aDrawThatLacksAnyStatisticIsLeftOutWithItsReason() {
    Variables data = Variables.of("y", org.cointsim.Samples.walks(1, 30, 1).column("y1"));
    List<String> notices = new ArrayList<>();
    for (boolean throwing : List.of(false, true)) {
      Supplier<Road.Leg> leg =
          () ->
              new Road.Leg(
                  new Plan(data),
                  List.of(
                      run -> 1,
                      run -> {
                        double[] y = run.variables().levels[0];
                        if (y[29] - y[28] > 1 && throwing) {
                          throw new ArithmeticException("it did not converge");
                        }
                        return y[29] - y[28] > 1 ? Double.NaN : 1;
                      }));
      Plan sieve = new Plan(data);
      Hypothesis hypothesis =
          new Hypothesis(
              "the null",
              0,
              new Sieve(sieve, data, 1, EquationCase.CONST).at(1).apply(sieve.run()),
              data,
              new double[2],
              List.of(Tail.UPPER, Tail.UPPER),
              new Hypothesis.Statistics("", leg));
      Inference how =
          RatioBootstrap.inference(
              Settings.NONE.with(RatioBootstrap.METHOD, Method.BOOTSTRAP), Context.ofLibrary());
      assertThat(
              Bootstrap.run(List.of(hypothesis), how, List.of(), notices::add)
                  .get(0)
                  .get(1)
                  .distribution()
                  .replications())
          .isBetween(500L, 990L);
    }
    assertThat(notices)
        .satisfiesExactly(
            notice -> assertThat(notice).endsWith("is NaN"),
            notice -> assertThat(notice).endsWith("did not converge"));
  }

  @Test
  void laterEntriesKeepTheEarlierOnes() {
    Computed computed =
        Computed.of(LagOrder.fixed(1), Map.of())
            .choosing(Parameter.own("a"), 1)
            .choosing(Parameter.own("b"), 2)
            .without("c", "")
            .without("d", "");
    assertThat(computed.chosen()).hasSize(2);
    assertThat(computed.unusable()).containsOnlyKeys("c", "d");
  }

  /** NumPy refitted each date, with the steps into and out of each impulse set to zero. */
  @Test
  void theSearchOverDatesLeavesThemOutToo() {
    var rows =
        Run.of(
                folder,
                "test gregory-hansen --dummies a,b,c,d,e,f --lags 1 --format csv "
                    + CASES
                    + "gh-impulses.csv")
            .rows();
    assertThat(Double.parseDouble(rows.get(1).get("value"))).isCloseTo(-5.5919494, within(1e-6));
  }
}
