package org.cointsim.cli;

import com.beust.jcommander.Parameter;
import java.util.List;
import java.util.Optional;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.OutputFile;
import org.cointsim.internal.report.SampleReport;
import org.cointsim.internal.report.format.Format;
import org.cointsim.internal.study.Cell;
import org.cointsim.internal.study.StudySpec;
import org.jspecify.annotations.Nullable;

/** {@code generate}: writes one sample of a config's process, as a study draws it. */
final class GenerateCommand implements Command {
  private static final String CELL = "--cell";
  private static final String SCENARIO = "--scenario";
  private static final String REPLICATION = "--replication";
  private static final String OUT = "--out";

  static final class Flags {
    @Parameter(
        names = CELL,
        description = "N the cell, as a study's report numbers them (default: the first)")
    @Nullable String cell;

    @Parameter(names = SCENARIO, description = "NAME count only the cells of this scenario")
    @Nullable String scenario;

    @Parameter(
        names = CellFlags.SAMPLE_SIZE,
        description =
            "T in place of the config's; the rows are T and those that its procedures' lags take")
    @Nullable String sampleSize;

    @Parameter(
        names = REPLICATION,
        description = "N the study's replication to draw, from 1 (the default)")
    @Nullable String replication;

    @Parameter(names = "--seed", description = "N in place of the config's seed")
    @Nullable String seed;

    @Parameter(
        names = FormatFlags.FORMAT,
        description = "NAME csv (the default), text, json, markdown or latex")
    @Nullable String format;

    @Parameter(
        names = OUT,
        description = "FILE.csv write the sample here instead of to standard output")
    @Nullable String out;
  }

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
  public List<Object> flags() {
    return List.of(new Flags(), new ForceFlags());
  }

  @Override
  public void run(Settings flags, Terminal terminal) {
    StudyConfig config = StudyConfig.read(this, flags, terminal);
    Format format = flags.get(FormatFlags.FORMAT, Format::parse).orElse(Format.CSV);
    Optional<OutputFile> out = ForceFlags.output(flags, OUT);
    long replication =
        flags
            .get(REPLICATION, text -> StudySpec.requireReplications(Values.whole(text)))
            .orElse(1L);
    List<Cell> all = config.cells(flags.get(CellFlags.SAMPLE_SIZE, CellFlags::sampleSize));
    Optional<String> scenario =
        flags.get(
            SCENARIO,
            name ->
                StudyCells.scenario(name, all.stream().map(Cell::scenario).distinct().toList()));
    List<Cell> cells =
        all.stream().filter(cell -> scenario.map(cell.scenario()::equals).orElse(true)).toList();
    Cell cell = flags.get(CELL, text -> cell(cells, Values.integer(text))).orElse(cells.get(0));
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
      report.preamble().forEach(terminal::notice);
    } else {
      terminal.show(report, format, List.of());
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
