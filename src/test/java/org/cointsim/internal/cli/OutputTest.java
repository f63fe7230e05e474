package org.cointsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.cointsim.inference.JohansenTables;
import org.cointsim.internal.analysis.Analysis;
import org.cointsim.model.Case;
import org.cointsim.model.Statistic;
import org.cointsim.table.NullDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;

class OutputTest {
  private static final String TABLE =
      "table johansen --case const --trends 3 --statistic trace --levels 0.05";
  private static final String PVALUE = "pvalue johansen --statistic trace --case const --trends 3";
  private static final NullDistribution CELL =
      JohansenTables.withDefaults().lookup(Statistic.TRACE, Case.CONST, 3, 0);

  @TempDir Path folder;

  @Test
  void csvHasTheContractsColumnsAtFullPrecisionInAnyLocale() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      Run run = Run.of(folder, TABLE + " --format csv");
      List<String> lines = run.output().lines().toList();
      assertThat(lines)
          .hasSize(2)
          .first()
          .isEqualTo(
              "test,case,trends,exogenous,sample_size,lags,statistic,level,value,se,replications");
      assertThat(lines.get(1)).startsWith("johansen,const,3,0,,,trace,0.05,");
      assertThat(Stream.of(lines.get(1).split(",")).skip(8).map(Double::valueOf))
          .containsExactly(
              CELL.criticalValue(0.05), CELL.standardError(0.05), (double) CELL.replications());
      assertThat(run.err()).contains("seed 1");
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void jsonParsesAndCarriesTheProvenance() {
    Map<String, String> fields = new HashMap<>();
    try (JsonParser json =
        new JsonFactory()
            .createParser(
                ObjectReadContext.empty(), Run.of(folder, TABLE + " --format json").output())) {
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        if (token.isScalarValue()) {
          fields.put(json.currentName(), json.getString());
        }
      }
    }
    assertThat(fields)
        .containsEntry("case", "const")
        .containsEntry("seed", "1")
        .containsEntry("method", "legendre")
        .containsEntry("lags", "null");
    assertThat(Double.parseDouble(fields.get("value"))).isEqualTo(CELL.criticalValue(0.05));
  }

  @Test
  void aUsersTitleStaysText() {
    String title = "<b>R&D_1</b> 5% | $x^2$ \\input{a}\n# [b](c)";
    assertThat(Run.of(folder, TABLE + " --format markdown --title", title).output())
        .startsWith(
            "# &lt;b&gt;R&amp;D\\_1&lt;/b&gt; 5% \\| \\$x^2\\$ \\\\input{a} \\# \\[b\\](c)\n")
        .contains("| trends | 5% |\n| ---: | ---: |\n| 3 | 29.");
    assertThat(Run.of(folder, TABLE + " --format latex --title", title).output())
        .contains(
            "R\\&D\\_1",
            "5\\% \\textbar{} \\$x\\textasciicircum{}2\\$ \\textbackslash{}input\\{a\\} \\#",
            "trends & 5\\% \\\\");
  }

  @Test
  void pValuesComeOneALineWithBoundsFlagged() {
    Run run = Run.of(folder, PVALUE, CELL.criticalValue(0.05), 500, -1.5);
    assertThat(run.output().lines()).hasSize(3).first().isEqualTo("0.05000");
    assertThat(run.out()).containsSubsequence("\n<0.0000", "\n>0.9999");
    assertThat(run.err())
        .contains(
            "500 lies beyond the table",
            "-1.5 lies beyond the table",
            "standard errors 0.0000",
            "seed 1");
    assertThat(Run.of(folder, PVALUE + " --format csv 500").output())
        .contains(",value,p_value,se,bound,replications\n", ",below,");
  }

  @Test
  void aStoredTablePrintsAsItsSimulationDid() {
    Path file = folder.resolve("t.h5");
    Run simulated =
        Run.of(
            folder,
            "simulate johansen --trends 2,4 --exogenous 0..1 --replications 1234 --levels 0.033 --format csv --out",
            file);
    assertThat(simulated.output().lines().skip(1))
        .hasSize(2 * 2 * (7 + 5))
        .allMatch(line -> line.endsWith(",1234"));
    assertThat(simulated.err())
        .contains("const or trend, so those cells are left out")
        .doesNotContain("\r");
    assertThat(Run.of(folder, "table johansen --levels 0.033 --format csv --from", file).output())
        .isEqualTo(simulated.out());
    assertThat(Run.of(folder, "table johansen --case const --from", file).output())
        .contains("Case const:");
    Run.of(folder, "table johansen --trends 3 --from", file).assertRefused("has no", "trends 2,4");
    Run.of(folder, "table johansen --levels 0.001 --from", file).assertRefused("too extreme");
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "csv", "json", "markdown", "latex"})
  void aRunTellsOfItsSeedOnce(String format) {
    for (String job : List.of("simulate johansen --trends 1", "study configs/johansen-size.toml")) {
      Run run = Run.of(folder, job + " --replications 1000 --format " + format);
      assertThat(run.output() + run.err()).containsOnlyOnce("seed");
    }
  }

  @Test
  void aTerminalGetsAProgressBarOnStandardError() {
    Run run = Run.on(true, folder, "simulate johansen --trends 1 --replications 5000");
    assertThat(run.err()).contains("\r", "100%", "5000/5000", " left");
    assertThat(run.output()).doesNotContain("\r");
  }

  @Test
  void everyTestAndModelHasHelpWithExamplesThatRun() {
    for (DataCommand command : List.of(DataCommand.TEST, DataCommand.FIT)) {
      for (Analysis analysis : command.analyses) {
        assertThat(Run.of(folder, command.name() + " --help").output()).contains(analysis.name());
        assertThat(Run.of(folder, command.name() + " " + analysis.name() + " --help").output())
            .contains("--columns LIST")
            .contains(analysis.examples());
        analysis.examples().stream()
            .skip(1)
            .map(example -> example.replace("\"", ""))
            .forEach(example -> assertThat(Run.of(folder, example).output()).isNotBlank());
      }
    }
  }

  @Test
  void optionsMayPrecedeTheTestsName() {
    assertThat(Run.of(folder, "test --case rconst --log johansen examples/us-macro.csv").output())
        .isEqualTo(
            Run.of(folder, "test johansen examples/us-macro.csv --log --case rconst").output());
  }

  @Test
  void everyCommandHasHelpWithExamplesThatRun() {
    for (Command command : Program.COMMANDS) {
      assertThat(Run.of(folder, "--help").output()).contains(command.name());
      String help = Run.of(folder, command.name() + " --help").output();
      assertThat(help).contains(command.examples());
      if (command instanceof BatchCommand) {
        // It prints only what it is asked for, and BatchTest asks.
        continue;
      }
      assertThat(help).contains("--format NAME");
      // Merge needs shards, which ShardTest makes.
      command.examples().stream()
          .filter(example -> !example.startsWith("merge "))
          .forEach(example -> assertThat(Run.of(folder, example).output()).isNotBlank());
    }
  }
}
