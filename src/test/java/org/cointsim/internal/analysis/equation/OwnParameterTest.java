package org.cointsim.internal.analysis.equation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.cointsim.Samples;
import org.cointsim.inference.Method;
import org.cointsim.internal.analysis.Context;
import org.cointsim.internal.analysis.InferenceOptions;
import org.cointsim.internal.data.Piped;
import org.cointsim.internal.engine.Decoder;
import org.cointsim.internal.engine.Encoder;
import org.cointsim.internal.inference.NullProcess;
import org.cointsim.internal.inference.Observer;
import org.cointsim.internal.io.OutputFile;
import org.cointsim.internal.model.Tail;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.LagOrder;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.report.format.Records;
import org.cointsim.internal.simulate.cell.Coded;
import org.cointsim.internal.simulate.cell.Dimension;
import org.cointsim.internal.simulate.cell.Sampling;
import org.cointsim.internal.simulate.job.TableExperiment;
import org.cointsim.internal.simulate.job.TableLayout;
import org.cointsim.internal.table.Distribution;
import org.cointsim.internal.table.Parameter;
import org.cointsim.internal.table.TableFile;
import org.cointsim.internal.table.TableKey;
import org.cointsim.internal.table.TestStatistic;
import org.cointsim.model.EquationCase;
import org.cointsim.model.Lags;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A test with no formula for its limit, an upper tail, and a parameter of its own. */
class OwnParameterTest {
  private static final Parameter TRIM = Parameter.own("trim");
  private static final TestStatistic PEAK =
      TestStatistic.of("peak", Tail.UPPER, "The largest step");
  private static final EquationTables TABLES = new EquationTables(new LargestStep().define());
  private static final Path FIXTURE = Path.of("src/test/resources/fixtures/table-v2.h5");
  private static final int T = 20;

  /**
   * The largest of a series' differences, after its first rows. Its distribution is Φ to a power.
   */
  record LargestStep() implements EquationDefinition.Source {
    @Override
    public String name() {
      return "largest-step";
    }

    @Override
    public EquationDefinition define() {
      Coded<Double> trim =
          new Coded<>(
              new Dimension(
                  TRIM, List.of("0.25"), List.of(Option.names("trim", "the share left out"))),
              Double::valueOf,
              Object::toString);
      return new EquationDefinition.Builder(
              this,
              "Test of the largest step",
              "standard normal steps",
              Subject.EACH_SERIES,
              List.of(EquationCase.CONST),
              Correction.byLags(Lags.inLevels(1)))
          .parameter(trim)
          .nullProcess(
              (plan, spec, lags) ->
                  run ->
                      NullProcess.of(
                          run.variables(),
                          Design.of(Regressor.difference(0, 0), List.of()),
                          1,
                          new double[1][0]))
          .of(
              List.of(PEAK),
              NullDraws.walks(1),
              (plan, spec) ->
                  new Statement(run -> LagOrder.fixed(1))
                      .with("peak", run -> peak(run.variables().levels[0], trim.in(spec.own()))));
    }

    private static double peak(double[] y, double trim) {
      return IntStream.range(1 + (int) (trim * (y.length - 1)), y.length)
          .mapToDouble(t -> y[t] - y[t - 1])
          .max()
          .orElseThrow();
    }
  }

  @TempDir Path folder;

  private static TableKey key(String trim) {
    return TABLES.key(EquationCase.CONST, PEAK, List.of(1, trim)).at(T, 1);
  }

  private static TableExperiment experiment() {
    return TableExperiment.of(TABLES, List.of(key("0.25"), key("0.75")), Sampling.of(20_000, 3));
  }

  private static List<Distribution> simulated() {
    return experiment().run(InferenceOptions.executor(Settings.NONE), done -> {});
  }

  private static void assertExact(List<Distribution> rows) {
    assertThat(rows).extracting(Distribution::key).containsExactly(key("0.25"), key("0.75"));
    for (Distribution row : rows) {
      double steps = T * (1 - Double.parseDouble(row.key().parameters().get(TRIM)));
      assertThat(row.criticalValue(0.05))
          .isCloseTo(
              NormalDistribution.of(0, 1).inverseCumulativeProbability(Math.pow(0.95, 1 / steps)),
              within(4 * row.standardError(0.05)));
    }
  }

  private Map<String, Object> tested(Settings settings) throws IOException {
    Path data =
        Files.write(
            folder.resolve("y.csv"),
            Stream.concat(
                    Stream.of("y"),
                    Arrays.stream(Samples.walks(1, T + 1, 5).column("y1"))
                        .mapToObj(Double::toString))
                .toList());
    Context context =
        new Context(
            Observer.logging(),
            Map.of("COINTSIM_CACHE", folder.resolve("cache").toString()),
            Piped.NOTHING,
            null);
    Records records =
        new EquationAnalysis(new LargestStep())
            .analyse(
                new Settings(
                    List.of("largest-step", data.toString()), settings.entries(), List.of()),
                context)
            .report()
            .records();
    return IntStream.range(0, records.columns().size())
        .filter(i -> records.rows().get(0).get(i) != null)
        .boxed()
        .collect(Collectors.toMap(records.columns()::get, records.rows().get(0)::get));
  }

  @Test
  void itsTableIsItsStatisticOnRandomWalks() {
    assertExact(simulated());
    assertThatThrownBy(() -> TABLES.require(key("0.25").at(0, 0)))
        .hasMessageContaining("only finite-sample");
  }

  @Test
  void itsParameterSurvivesFilesAndShards() throws IOException {
    Path file = folder.resolve("table.h5");
    TableFile.write(OutputFile.replacing(file), simulated(), experiment().command());
    TableLayout layout = experiment().layout();

    assertExact(TableFile.read(file, TABLES));
    assertExact(TableFile.read(FIXTURE, TABLES));
    assertThat(
            Decoder.<TableLayout>read(
                Encoder.bytesOf(layout::write),
                in -> TableLayout.read(in, (name, command) -> TABLES)))
        .isEqualTo(layout);
    assertThat(layout.command()).contains("--trim '0.25,0.75'");
  }

  @Test
  void eachValueOfItsParameterHasItsOwnCachedTable() throws IOException {
    Settings finite =
        Settings.NONE
            .with(InferenceOptions.METHOD, Method.FINITE)
            .with(InferenceOptions.REPLICATIONS, 5000L);
    double usual = (double) tested(finite).get("cv5");
    double trimmed =
        (double) tested(finite.with(Option.names("trim", ""), List.of("0.75"))).get("cv5");

    assertThat(usual - trimmed).isCloseTo(2.706 - 2.319, within(0.12));
    assertThat(tested(finite)).containsEntry("cv5", usual);
    assertThat(folder.resolve("cache").toFile().list()).hasSize(2);
  }

  @Test
  void itsBootstrapRejectsInTheUpperTail() throws IOException {
    Map<String, Object> row = tested(Settings.NONE.with(InferenceOptions.METHOD, Method.WILD));

    assertThat((double) row.get("cv1"))
        .isPositive()
        .isGreaterThanOrEqualTo((double) row.get("cv10"));
    assertThat((double) row.get("cv10")).isGreaterThanOrEqualTo((double) row.get("value") - 0.5);
  }
}
