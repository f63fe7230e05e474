package org.cointsim.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.LongFunction;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.internal.analysis.InferenceOptions;
import org.cointsim.internal.config.StudyCells;
import org.cointsim.internal.config.StudyConfig;
import org.cointsim.internal.io.Failures;
import org.cointsim.internal.io.OutputFile;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.option.Values;
import org.cointsim.internal.report.SampleReport;
import org.cointsim.internal.report.format.Format;
import org.cointsim.internal.study.Cell;
import org.cointsim.internal.study.StudySpec;
import org.cointsim.internal.text.Complaints;
import org.cointsim.internal.text.Lists;

/** {@code generate}: writes samples of a config's process, as a study draws them. */
final class GenerateCommand extends Command {
  private static final String UNSTORED = "the sample could not be stored";
  private static final Option<Integer> CELL =
      Option.integer(
          "cell", "N", "the cell, as a study's report numbers them (default: the first)");
  private static final Option<String> SCENARIO =
      Option.text("scenario", "NAME", "count only the cells of this scenario");
  private static final Option<Integer> SAMPLE_SIZE =
      Option.integer(
          "sample_size",
          "T",
          "in place of the config's; the rows are T and those that its procedures' lags take");
  private static final Option<Long> REPLICATION =
      Option.of(
          "replication",
          "N",
          "the study's replication to draw, from 1 (the default)",
          Values::whole);
  private static final Option<Integer> SAMPLES =
      Option.integer(
          "samples", "N", "draw this many replications in turn, numbered in a first column");
  private static final Option<Path> OUT =
      Option.path(
          "out",
          Option.Role.OUTPUT,
          "FILE.csv",
          "write here instead of to standard output; FILE.npy is a NumPy array [sample, row, series]");

  GenerateCommand() {
    super(
        "generate",
        "Write data sets from a config's process, just as a study draws them.",
        List.of("generate CONFIG.toml [OPTIONS]"),
        List.of(
            "generate configs/johansen-size.toml",
            "generate configs/johansen-size.toml --cell 2 --replication 731"));
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        CELL,
        SCENARIO,
        SAMPLE_SIZE,
        REPLICATION,
        SAMPLES,
        InferenceOptions.SEED.meaning("in place of the config's seed"),
        Output.FORMAT.meaning("csv (the default), text, json, markdown or latex"),
        OUT,
        Output.FORCE);
  }

  @Override
  public void run(Settings flags, Terminal terminal) {
    StudyConfig config = StudyCommand.config(this, flags, terminal);
    Format format = flags.get(Output.FORMAT).orElse(Format.CSV);
    Optional<OutputFile> out = Output.file(flags, OUT);
    long replication = flags.get(REPLICATION, StudySpec::requireReplications).orElse(1L);
    List<Cell> all = config.cells(flags.get(SAMPLE_SIZE, Cell::requireSampleSize));
    Optional<String> scenario =
        flags.get(
            SCENARIO,
            name ->
                StudyCells.scenario(name, all.stream().map(Cell::scenario).distinct().toList()));
    List<Cell> cells =
        all.stream().filter(cell -> scenario.map(cell.scenario()::equals).orElse(true)).toList();
    Cell cell =
        flags
            .get(
                CELL,
                number ->
                    cells.get(Complaints.requireWithin("the cell", number, 1, cells.size()) - 1))
            .orElse(cells.get(0));
    StudySpec spec = config.spec(all);
    int count = flags.get(SAMPLES, number -> count(number, spec.rows(cell))).orElse(1);
    StudySpec.requireReplications(replication + count - 1);
    LongFunction<Series> samples = spec.samples(cell);
    SampleReport report =
        new SampleReport(
            Lists.view(
                count,
                i ->
                    Complaints.within(
                        "replication " + (replication + i) + ", ",
                        () -> samples.apply(replication + i))),
            flags.has(SAMPLES) ? OptionalLong.of(replication) : OptionalLong.empty(),
            List.of(
                (count > 1 ? "replications " + replication + " to " : "replication ")
                    + (replication + count - 1)
                    + " of the cell '"
                    + cell.label()
                    + "', seed "
                    + spec.seed()
                    + ": "
                    + spec.rows(cell)
                    + " rows, for T = "
                    + cell.sampleSize(),
                cell.dgp().toString()));
    if (out.isPresent()) {
      store(report, format, out.get());
      terminal.describe(report);
    } else {
      terminal.show(report, format);
    }
  }

  private static void store(SampleReport report, Format format, OutputFile out) {
    if (out.path().toString().endsWith(".npy")) {
      Failures.attempt(UNSTORED, () -> out.write(report::writeArray));
    } else {
      out.writeText(
          "the sample",
          text ->
              format.write(report, piece -> Failures.attempt(UNSTORED, () -> text.write(piece))));
    }
  }

  private static int count(int samples, int rows) {
    int most = Integer.MAX_VALUE / rows;
    if (samples < 1 || samples > most) {
      throw new InvalidInputException(
          "give from 1 to " + most + " samples; --replication says where a further lot starts");
    }
    return samples;
  }
}
