package org.cointsim.internal.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cointsim.internal.analysis.Analysis;
import org.cointsim.internal.cli.Run;
import org.cointsim.internal.config.Tests;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.simulate.finite.Gaussian;
import org.cointsim.internal.simulate.job.TabulatedTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every test in the catalogue must do. A new test is covered as soon as it is listed. */
class ContractTest {
  private static final int SERIES = 3;

  /** A value for each option without which some test cannot run, or would be slow. */
  private static final Map<String, String> NEEDED = Map.of("vectors", "1,-1,0", "lags", "2");

  @TempDir Path folder;

  static Stream<String> tests() {
    return Catalogue.TESTS.stream().map(Analysis::name);
  }

  static Stream<String> tabulated() {
    return tests().filter(Tests::isTabulated);
  }

  static Stream<String> withLimits() {
    return tabulated().filter(name -> Tests.tabulated(name).limit().isPresent());
  }

  static Stream<String> resampled() {
    return tabulated()
        .filter(
            name ->
                definition(name).options().stream()
                    .anyMatch(option -> option.help().contains("wild")));
  }

  static Stream<Analysis> analyses() {
    return Stream.concat(Tests.ALL.stream(), Catalogue.MODELS.stream());
  }

  /** With the wrong tail, a test would almost never reject here. */
  @ParameterizedTest
  @MethodSource("tabulated")
  void itRejectsAPlainAlternative(String name) throws IOException {
    assertThat(rates(name, !nullIsStationary(name), 400, 40, method(name)))
        .isNotEmpty()
        .allMatch(rate -> rate > 0.7);
  }

  @ParameterizedTest
  @MethodSource("tabulated")
  @Tag("slow")
  void itHasItsSizeOnNullData(String name) throws IOException {
    assertSize(name, 60, 2000, "method = 'finite'\nreplications = 20000");
  }

  @ParameterizedTest
  @MethodSource("resampled")
  @Tag("slow")
  void soHaveItsBootstraps(String name) throws IOException {
    for (String method : List.of("bootstrap", "wild")) {
      String keys = "replications = 99\nmethod = '" + method + "'";
      assertSize(name, 60, 400, keys);
      assertThat(rates(name, !nullIsStationary(name), 200, 20, keys)).allMatch(rate -> rate > 0.7);
    }
  }

  @ParameterizedTest
  @MethodSource("withLimits")
  @Tag("slow")
  void itsShippedValuesAgreeWithAFreshSimulation(String name) {
    Run shipped = Run.of(folder, "table --format csv " + cells(name));
    List<Map<String, String>> fresh =
        Run.of(folder, "simulate --format csv --seed 77 --replications 20000 " + cells(name))
            .rows();

    assertThat(shipped.err()).doesNotContain("not shipped");
    assertThat(shipped.rows())
        .isNotEmpty()
        .zipSatisfy(
            fresh,
            (stored, made) ->
                assertThat(number(stored, "value"))
                    .as("%s", stored)
                    .isCloseTo(number(made, "value"), within(4.5 * number(made, "se"))));
  }

  @ParameterizedTest
  @MethodSource("tabulated")
  void itsTableComesBackFromAFile(String name) {
    Path file = folder.resolve("table.h5");
    String made =
        Run.of(
                folder,
                "simulate --format csv --replications 1000 --sample-size 40 " + cells(name),
                "--out",
                file)
            .output();

    assertThat(made.lines()).hasSizeGreaterThan(3);
    assertThat(Run.of(folder, "table --format csv " + name, "--from", file).output())
        .isEqualTo(made);
  }

  @ParameterizedTest
  @MethodSource("tests")
  void aStudyComputesWhatTheCommandDoes(String name) throws IOException {
    String method = Tests.isTabulated(name) ? method(name) : "";
    Path config = config(name, false, 80, 2, method);
    Map<String, Double> means = new HashMap<>();
    for (int replication = 1; replication <= 2; replication++) {
      Path data = folder.resolve(replication + ".csv");
      Run.of(folder, "generate --replication " + replication, config, "--out", data).output();
      String flags =
          needed(name).entrySet().stream()
                  .map(each -> Option.flag(each.getKey()) + " " + each.getValue())
                  .collect(Collectors.joining(" "))
              + (method.isEmpty() ? "" : " --method finite --replications 2000");
      Run.of(folder, "test " + name + " --format csv " + flags, data)
          .rows()
          .forEach(row -> means.merge(label(row), number(row, "value") / 2, Double::sum));
    }

    assertThat(Run.of(folder, "study --measures mean --format csv", config).rows())
        .filteredOn(row -> means.containsKey(label(row)))
        .isNotEmpty()
        .allSatisfy(
            row ->
                assertThat(number(row, "value"))
                    .as("%s", row)
                    .isCloseTo(means.get(label(row)), withinPercentage(1e-6)));
  }

  @ParameterizedTest
  @MethodSource("analyses")
  void itsHelpListsItsOwnOptionsAndExamplesThatRun(Analysis analysis) {
    String help =
        Run.of(
                folder,
                (Catalogue.MODELS.contains(analysis) ? "fit " : "test ")
                    + analysis.name()
                    + " --help")
            .output();
    List<String> own = Option.keys(Option.all(analysis.options(), analysis.dataOptions()));

    analysis.options().stream()
        .filter(option -> !option.help().isEmpty())
        .forEach(option -> assertThat(help).contains("\n  " + option + " "));
    analyses()
        .flatMap(other -> other.options().stream())
        .filter(option -> !own.contains(option.key()) && !option.key().equals("columns"))
        .forEach(option -> assertThat(help).doesNotContain("\n  " + option + " "));
    String few = Tests.FILES.contains(analysis) ? " --replications 1000" : "";
    assertThat(analysis.examples())
        .isNotEmpty()
        .allSatisfy(line -> assertThat(Run.of(folder, line + few).output()).isNotBlank());
  }

  private void assertSize(String name, int sampleSize, int replications, String keys)
      throws IOException {
    assertThat(rates(name, nullIsStationary(name), sampleSize, replications, keys))
        .isNotEmpty()
        .allSatisfy(
            rate ->
                assertThat(rate).isCloseTo(0.1, within(4 * Math.sqrt(0.1 * 0.9 / replications))));
  }

  /** The rates at which each statistic rejects its first hypothesis, at 10%. */
  private List<Double> rates(
      String name, boolean stationary, int sampleSize, int replications, String keys)
      throws IOException {
    return Run.of(
            folder,
            "study --levels 0.1 --measures rejection_rate --format csv",
            config(name, stationary, sampleSize, replications, keys))
        .rows()
        .stream()
        .filter(row -> row.get("hypothesis").equals("0"))
        .map(row -> number(row, "value"))
        .toList();
  }

  private Path config(
      String name, boolean stationary, int sampleSize, int replications, String keys)
      throws IOException {
    return Files.writeString(
        folder.resolve("study.toml"),
        "replications = %d\n[dgp]\n%s\nsample_size = %d\n"
                .formatted(replications, process(name, stationary), sampleSize)
            + "[[test]]\nname = '%s'\n%s\n".formatted(name, keys)
            + needed(name).entrySet().stream()
                .map(each -> each.getKey() + " = '" + each.getValue() + "'\n")
                .collect(Collectors.joining()));
  }

  /** Walks or white noise; but a null of cointegration has walks beside its stationary relation. */
  private static String process(String name, boolean stationary) {
    return stationary && nullIsStationary(name) && !isStationary(name, 1)
        ? "kind = 'triangular'\ncoefficients = [[1, 1]]"
        : "kind = 'near-unit-root'\nroot = %d\nvariables = %d"
            .formatted(stationary ? 0 : 1, SERIES);
  }

  /** The keys that choose a finite-sample table, for a test that has no limit. */
  private static String method(String name) {
    return Tests.tabulated(name).limit().isPresent()
        ? ""
        : "method = 'finite'\nreplications = 2000";
  }

  private static boolean nullIsStationary(String name) {
    return isStationary(name, 0);
  }

  private static boolean isStationary(String name, int series) {
    TabulatedTest test = Tests.tabulated(name);
    List<String> usual =
        test.dimensions().stream()
            .map(each -> each.usual().get(Math.min(series, each.usual().size() - 1)))
            .toList();
    return test
        .finite()
        .walks(test.key(test.cases().get(0), test.statistics().get(0), usual).at(100, 1))
        .stream()
        .skip(series)
        .findFirst()
        .map(Gaussian.Walk::stationary)
        .orElse(true);
  }

  private static Analysis definition(String name) {
    return Catalogue.named("test", name, Catalogue.TESTS);
  }

  /**
   * A test with tables runs in its first case, which assumes no drift. One without may need a rank.
   */
  private static Map<String, String> needed(String name) {
    Map<String, String> values = new TreeMap<>(NEEDED);
    definition(name)
        .tables()
        .ifPresentOrElse(
            tables -> values.put("case", tables.cases().get(0).toString()),
            () -> values.put("rank", "1"));
    values.keySet().retainAll(Option.keys(definition(name).options()));
    return values;
  }

  /** Every case and statistic, at the third of each parameter's usual values. */
  private static String cells(String name) {
    return name
        + Tests.tabulated(name).dimensions().stream()
            .filter(each -> !each.parameter().optional())
            .map(
                each ->
                    " "
                        + each.options().get(0)
                        + " "
                        + each.usual().get(each.usual().size() > 2 ? 2 : 0))
            .collect(Collectors.joining());
  }

  private static String label(Map<String, String> row) {
    return row.get("statistic") + " " + row.get("hypothesis");
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }
}
