package org.cointsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cointsim.internal.config.Tests;
import org.cointsim.internal.engine.Decoder;
import org.cointsim.internal.engine.Encoder;
import org.cointsim.internal.method.johansen.TabulatedJohansen;
import org.cointsim.internal.simulate.cell.Sampling;
import org.cointsim.internal.simulate.job.TableLayout;
import org.cointsim.internal.simulate.job.TableRequest;
import org.cointsim.internal.simulate.job.TabulatedTest;
import org.cointsim.internal.simulate.lanes.Kernel;
import org.cointsim.internal.table.Arithmetic;
import org.cointsim.internal.table.Provenance;
import org.cointsim.internal.table.TableKey;
import org.cointsim.model.Case;
import org.cointsim.model.Statistic;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Single precision, runs to a precision, and response surfaces. */
class PrecisionTest {
  private static final String PRECISE =
      "simulate johansen --case rconst,const --trends 1..6 --levels 0.05,0.01 --precision 0.5% --format csv";
  private static final String SURFACE =
      "simulate adf --case const --statistic tau --levels 0.05 --sample-size 25,35,50,100,200 --surface --format csv";

  @TempDir Path folder;

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "johansen --trends 1..7",
        "johansen --trends 2 --exogenous 3 --case rtrend",
        "johansen --trends 3 --steps 51",
        "johansen --trends 22 --case trend",
        "engle-granger --trends 1..4",
        "horvath-watson --trends 3 --rank 1..3",
        "ardl-bounds --exogenous 0..3",
        "kpss"
      })
  void singlePrecisionTakesTheSameDraws(String cells) {
    String line =
        "simulate " + cells + " --replications 5001 --levels 0.9,0.5,0.05,0.01 --format csv";
    Run single = Run.of(folder, line + " --arithmetic single");

    assertThat(single.err()).contains("in single precision");
    assertThat(single.rows())
        .zipSatisfy(
            Run.of(folder, line).rows(),
            (one, two) ->
                assertThat(number(one, "value"))
                    .isCloseTo(number(two, "value"), within(0.1 * number(two, "se"))));
  }

  @Test
  void lanczosDiffersFromSingleByRoundingAndKeepsACellsDigitsBesideOthers() {
    String line =
        "simulate johansen --statistic maxeig --terms 80 --replications 1000 --levels 0.9,0.5,0.05 --format csv --arithmetic ";
    String cells = " --case const,rconst,const_nodrift --trends 32,35";
    Run lanczos = Run.of(folder, line + "lanczos" + cells);

    assertThat(lanczos.err()).contains("in single precision (lanczos)");
    assertThat(lanczos.rows())
        .containsAll(Run.of(folder, line + "lanczos --case const_nodrift --trends 32").rows())
        .zipSatisfy(
            Run.of(folder, line + "single" + cells).rows(),
            (one, two) ->
                assertThat(number(one, "value"))
                    .isCloseTo(number(two, "value"), within(0.1 * number(two, "se"))));
  }

  @Test
  void theArithmeticIsKeptInFilesShardsAndTheCache() {
    String job =
        "simulate johansen --case const --trends 2 --replications 1000 --arithmetic single";
    Path[] shards = {folder.resolve("1"), folder.resolve("2")};
    Run.of(folder, job + " --shard 1/2 --out", shards[0]).output();
    Run.of(folder, job.replace("single", "double") + " --shard 2/2 --out", shards[1]).output();
    Run.of(folder, "merge", shards[0], shards[1]).assertRefused("arithmetic");
    Run.of(folder, job.replace("single", "lanczos") + " --shard 2/2 --force --out", shards[1])
        .output();
    Run.of(folder, "merge", shards[0], shards[1]).assertRefused("arithmetic");
    Run.of(folder, job + " --shard 2/2 --force --out", shards[1]).output();
    String merged =
        Run.of(folder, "merge", shards[0], shards[1], "--out", folder.resolve("t.h5")).output();
    String lookUp = "table horvath-watson --case none --trends 21 --replications 1000";

    assertThat(merged)
        .contains("in single precision")
        .isEqualTo(Run.of(folder, job + " --threads 1").output());
    assertThat(Run.of(folder, "table johansen --from", folder.resolve("t.h5")).output())
        .isEqualTo(merged);
    assertThat(Run.of(folder, lookUp + " --arithmetic single").output()).contains("single");
    assertThat(Run.of(folder, lookUp).output()).doesNotContain("single");
  }

  @Test
  void aLongRunKeepsDoublesForOneVariable() {
    TabulatedTest test = Tests.tabulated("johansen");
    List<TableKey> keys =
        Stream.of(1, 2)
            .map(trends -> TabulatedJohansen.key(Statistic.TRACE, Case.CONST, trends, 0))
            .toList();
    TableLayout layout =
        new TableRequest(test, keys, Sampling.of(10_000_000, 1), Arithmetic.SINGLE, false)
            .whole()
            .layout();

    assertThat(layout.provenances())
        .extracting(Provenance::arithmetic)
        .containsExactly(Arithmetic.DOUBLE, Arithmetic.SINGLE);
    assertThat(
            Decoder.<TableLayout>read(
                Encoder.bytesOf(layout::write),
                in -> TableLayout.read(in, (name, command) -> test)))
        .isEqualTo(layout);
  }

  @Test
  void everyValueHasItsPrecisionAndLargerSystemsTakeFewerReplications() {
    Path file = folder.resolve("t.h5");
    Run run = Run.of(folder, PRECISE + " --out", file);
    List<Map<String, String>> rows = run.rows();

    assertThat(run.err()).contains("should take about");
    assertThat(rows).allMatch(row -> number(row, "se") <= 0.005 * number(row, "value"));
    assertThat(
            rows.stream()
                .mapToDouble(row -> number(row, "se") / number(row, "value"))
                .max()
                .orElseThrow())
        .isGreaterThan(0.004);
    assertThat(number(rows.get(0), "replications"))
        .isGreaterThan(5 * number(rows.get(rows.size() - 1), "replications"));
    assertThat(Run.of(folder, PRECISE + " --threads 1").output()).isEqualTo(run.output());
    assertThat(
            Run.of(folder, "table johansen --levels 0.05,0.01 --format csv --from", file).output())
        .isEqualTo(run.output());
  }

  /**
   * One trend in case const is χ²(1). The mean square of 60 standard normals is within 0.55 and
   * 1.65 all but once in 300.
   */
  @Test
  @Tag("slow")
  void itsErrorsAreHonestAndItsRowsAreThoseOfPlainRuns() {
    String cell =
        "simulate johansen --case const --trends 1 --statistic trace --levels 0.05 --terms 12 --arithmetic single --format csv --seed ";
    double squares = 0;
    for (int seed = 0; seed < 60; seed++) {
      Map<String, String> row = Run.of(folder, cell + seed + " --precision 0.06").rows().get(0);
      squares += Math.pow((number(row, "value") - 3.841458820694124) / number(row, "se"), 2);

      assertThat(number(row, "se")).isLessThanOrEqualTo(0.06);
      assertThat(Run.of(folder, cell + seed + " --replications " + row.get("replications")).rows())
          .containsExactly(row);
    }

    assertThat(squares / 60).isBetween(0.55, 1.65);
  }

  /** Expected: MacKinnon (2010). */
  @Test
  void aSurfaceHasTheKnownCoefficientsAndMergesFromShards() {
    String job = SURFACE + " --replications 100000";
    Map<String, String> row = Run.of(folder, job).rows().get(0);
    Run.of(folder, job + " --shard 1/1 --out", folder.resolve("part")).output();

    Map.of("b_inf", -2.86154, "b1", -2.8903, "b2", -4.234, "b3", -40.04)
        .forEach(
            (term, known) ->
                assertThat(number(row, term))
                    .isCloseTo(known, within(3.5 * number(row, "se_" + term))));
    assertThat(number(row, "p_value")).isBetween(0.001, 1.0);
    assertThat(Run.of(folder, "merge --format csv", folder.resolve("part")).rows())
        .containsExactly(row);
  }

  @Test
  void aSurfacesChartHasRoundLabels() {
    Run.of(folder, SURFACE + " --replications 2000 --report", folder.resolve("page.html")).output();

    assertThat(folder.resolve("page.html")).content().contains(">0.020<").doesNotContain(">0.0285");
  }

  @Test
  void aSurfaceThatMissesItsValuesSaysSo() {
    assertThat(
            Run.of(
                    folder,
                    "simulate adf --case trend --statistic z --lags 3 --sample-size 9,10,11,13,20,100 --replications 100000 --surface")
                .output())
        .contains("the curve misses");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      johansen --trends 1 --precision 1e-7                      | out of reach
      johansen --precision 0%                                   | must be positive
      johansen --precision 1% --replications 1000               | only one
      johansen --precision 1% --levels all                      | list them
      johansen --precision 1% --shard 1/2 --out part            | --engine spark
      johansen --sample-size 50 --arithmetic single             | need double
      adf --surface --sample-size 25,50,100,200                 | 5 or more
      adf --surface                                             | --sample-size
      """)
  void whatCannotBeDoneIsRefused(String options, String phrase) {
    Run.of(folder, "simulate " + options).assertRefused(phrase);
  }

  @Test
  void aMachineWithoutVectorsSaysThatItHasNoSinglePrecision() {
    assertThatThrownBy(new Kernel(false, "no module")::requireSingle)
        .hasMessageContainingAll("no module", "--arithmetic double");
  }
}
