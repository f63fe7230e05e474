package org.cointsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cointsim.internal.analysis.Analysis;
import org.cointsim.internal.config.StudyConfig;
import org.cointsim.internal.config.Tests;
import org.cointsim.internal.engine.Decoder;
import org.cointsim.internal.engine.Encoder;
import org.cointsim.internal.engine.ForkJoinExecutor;
import org.cointsim.internal.engine.Job;
import org.cointsim.internal.engine.Tally;
import org.cointsim.internal.inference.Observer;
import org.cointsim.internal.option.Config;
import org.cointsim.internal.simulate.cell.Sampling;
import org.cointsim.internal.simulate.job.TableExperiment;
import org.cointsim.internal.simulate.job.TableLayout;
import org.cointsim.internal.simulate.job.TabulatedTest;
import org.cointsim.internal.study.Cell;
import org.cointsim.internal.study.StoredLayout;
import org.cointsim.internal.study.StudyExperiment;
import org.cointsim.internal.table.TableKey;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tomlj.TomlTable;

/**
 * Every procedure and table must reach an executor and a shard, which only Spark's users would see
 * fail.
 */
class PortableJobsTest {
  @TempDir Path folder;

  static List<Path> studies() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("configs"))) {
      return files
          .filter(file -> file.toString().endsWith(".toml"))
          .filter(PortableJobsTest::hasProcedures)
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("studies")
  @Tag("slow")
  void aStudyRunsTheSameFromItsBytes(Path file) {
    PrintStream nowhere =
        new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
    Terminal terminal =
        new Terminal(
            InputStream.nullInputStream(),
            nowhere,
            nowhere,
            false,
            Map.of("COINTSIM_CACHE", folder.toString()));
    StudyConfig config =
        StudyCommand.config(
            file, CommandLine.parse(new StudyCommand(), Run.words("--replications 2")), terminal);
    Cell first = config.cells(Optional.empty()).get(0);
    StudyExperiment experiment =
        StudyExperiment.of(
            config.spec(
                List.of(
                    new Cell(
                        first.scenario(), first.grid(), first.dgp(), first.sampleSize(), ""))));
    assertTravels(experiment.job());
    assertThat(
            Decoder.read(
                Encoder.bytesOf(out -> StoredLayout.write(experiment.layout(), out)),
                StoredLayout::read))
        .isEqualTo(experiment.layout());
  }

  static Stream<String> tabulated() {
    return Tests.ALL.stream().map(Analysis::name).filter(Tests::isTabulated);
  }

  @ParameterizedTest
  @MethodSource("tabulated")
  void aTableRunsTheSameFromItsBytes(String name) {
    TabulatedTest test = Tests.tabulated(name);
    List<String> words =
        test.limit().isPresent() ? List.of(name) : List.of(name, "--sample-size", "100");
    List<TableKey> keys =
        CellOptions.select(
            CommandLine.parse(new SimulateCommand(Optional.of(test)), words),
            test,
            Observer.logging());
    TableExperiment experiment = TableExperiment.of(test, keys.subList(0, 1), Sampling.of(100, 1));
    assertTravels(experiment.job());
    assertThat(
            Decoder.<TableLayout>read(
                Encoder.bytesOf(experiment.layout()::write),
                in -> TableLayout.read(in, Tests::stored)))
        .isEqualTo(experiment.layout());
  }

  private static boolean hasProcedures(Path file) {
    TomlTable config = Config.parse(file, notice -> {});
    return config.isArray("test") || config.isArray("fit");
  }

  private static void assertTravels(Job<?> job) {
    assertThat(tally(Job.unpack(job.pack()))).isEqualTo(tally(job));
  }

  private static <T extends Tally<T>> byte[] tally(Job<T> job) {
    T tally = new ForkJoinExecutor(1).run(job, done -> {});
    return Encoder.bytesOf(out -> job.experiment().codec().write(tally, out));
  }
}
