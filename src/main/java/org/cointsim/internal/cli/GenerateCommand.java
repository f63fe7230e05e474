package org.cointsim.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.analysis.InferenceOptions;
import org.cointsim.internal.config.StudyCells;
import org.cointsim.internal.config.StudyConfig;
import org.cointsim.internal.io.OutputFile;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.option.Values;
import org.cointsim.internal.report.SampleReport;
import org.cointsim.internal.report.format.Format;
import org.cointsim.internal.study.Cell;
import org.cointsim.internal.study.StudySpec;

/** {@code generate}: writes one sample of a config's process, as a study draws it. */
final class GenerateCommand implements Command {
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
  private static final Option<Path> OUT =
      Option.path(
          "out",
          Option.Role.OUTPUT,
          "FILE.csv",
          "write the sample here instead of to standard output");

  @Override
  public String name() {
    return "generate";
  }

  @Override
  public String summary() {
    return "Write one data set from a config's process, or replay one of a study.";
  }

  @Override
  public List<String> usage() {
    return List.of("generate CONFIG.toml [OPTIONS]");
  }

  @Override
  public List<String> examples() {
    return List.of(
        "generate configs/johansen-size.toml",
        "generate configs/johansen-size.toml --cell 2 --replication 731");
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        CELL,
        SCENARIO,
        SAMPLE_SIZE,
        REPLICATION,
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
    Cell cell = flags.get(CELL, number -> cell(cells, number)).orElse(cells.get(0));
    StudySpec spec = config.spec(all);
    SampleReport report =
        new SampleReport(
            spec.sample(cell, replication),
            List.of(
                "replication "
                    + replication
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
      out.get().writeText("the sample", writer -> writer.write(format.render(report)));
      terminal.describe(report);
    } else {
      terminal.show(report, format);
    }
  }

  private static Cell cell(List<Cell> cells, int number) {
    if (number < 1 || number > cells.size()) {
      throw new InvalidInputException(
          "the cell must be from 1 to " + cells.size() + ", not " + number);
    }
    return cells.get(number - 1);
  }
}
