package org.cointsim.internal.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.cointsim.internal.config.Tests;
import org.cointsim.internal.engine.ForkJoinExecutor;
import org.cointsim.internal.inference.ShippedTables;
import org.cointsim.internal.method.johansen.TabulatedJohansen;
import org.cointsim.internal.model.JohansenCases;
import org.cointsim.internal.simulate.cell.Sampling;
import org.cointsim.internal.simulate.job.TableExperiment;
import org.cointsim.internal.simulate.job.TabulatedTest;
import org.cointsim.internal.table.Arithmetic;
import org.cointsim.internal.table.Distribution;
import org.cointsim.internal.table.TableFile;
import org.cointsim.internal.table.TableKey;
import org.cointsim.internal.text.Ranges;
import org.cointsim.model.Case;
import org.cointsim.model.Statistic;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.tomlj.Toml;
import org.tomlj.TomlTable;

class ShippedTablesTest {
  private static final TabulatedTest TEST = new TabulatedJohansen();

  private static Distribution shipped(
      Case deterministic, int trends, int exogenous, Statistic statistic) {
    return ShippedTables.find(
            TEST, TabulatedJohansen.key(statistic, deterministic, trends, exogenous))
        .orElseThrow();
  }

  @Test
  void everyPromisedCellIsThereAndRisesWithItsSize() {
    for (Case deterministic : Case.values()) {
      for (Statistic statistic : Statistic.values()) {
        for (int k = 0; k <= (JohansenCases.allowsExogenous(deterministic) ? 8 : 0); k++) {
          double smaller = 0;
          for (int g = 1; g <= (k == 0 ? 100 : 12); g++) {
            Distribution row = shipped(deterministic, g, k, statistic);
            assertThat(row.replications())
                .isGreaterThanOrEqualTo(
                    k > 0 ? 10_000_000 : g > 50 ? 100_000 : g > 12 ? 1_000_000 : 100_000_000);
            assertThat(row.criticalValue(0.05)).as("%s", row).isGreaterThan(smaller);
            smaller = row.criticalValue(0.05);
            assertThat(g <= 50 || row.standardError(0.05) < 0.00025 * smaller)
                .as("%s", row)
                .isTrue();
          }
        }
      }
    }
  }

  @Test
  @Tag("slow")
  void eachFileIsWhatItsConfigMakesToday() throws IOException {
    long bytes = 0;
    for (String file : TEST.limit().orElseThrow().files()) {
      TomlTable config = Toml.parse(Path.of("configs/tables", file.replace(".h5", ".toml")));
      List<Distribution> rows =
          TableFile.read(Path.of("tables", file), Tests.tabulated("johansen"));
      List<TableKey> keys = rows.stream().map(Distribution::key).toList();
      rows.stream()
          .collect(
              Collectors.groupingBy(
                  Distribution::provenance,
                  Collectors.mapping(Distribution::key, Collectors.toList())))
          .forEach(
              (how, cells) ->
                  assertThat(how)
                      .isEqualTo(
                          TEST.plan(
                                  cells,
                                  Sampling.of(
                                      config.getLong("replications", how::replications),
                                      config.getLong("seed")))
                              .in(
                                  config.contains("precision")
                                      ? Arithmetic.SINGLE
                                      : Arithmetic.DOUBLE)));
      assertThat(
              Ranges.format(keys.stream().map(key -> key.get(TabulatedJohansen.TRENDS)).toList()))
          .isEqualTo(config.getString("trends"));
      bytes += Files.size(Path.of("tables", file));
    }
    assertThat(bytes).isLessThan(15_000_000);
  }

  /** A cell's digits do not depend on its neighbours, so one small cell repeats a shipped row. */
  @Test
  @Tag("slow")
  void aShippedRowIsReproducedFromItsProvenance() {
    Distribution row = shipped(Case.RTREND, 13, 0, Statistic.MAXEIG);
    Distribution again =
        new TableExperiment(TEST, List.of(row.key()), row.provenance())
            .run(new ForkJoinExecutor(2), done -> {})
            .get(0);
    assertThat(List.of(again.mean(), again.criticalValue(0.05)))
        .containsExactly(row.mean(), row.criticalValue(0.05));
  }
}
