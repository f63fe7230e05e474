package org.cointsim.internal.cli;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.analysis.InferenceOptions;
import org.cointsim.internal.inference.FileTables;
import org.cointsim.internal.inference.TableSource;
import org.cointsim.internal.method.Catalogue;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.option.Values;
import org.cointsim.internal.report.PValueReport;
import org.cointsim.internal.report.format.Format;
import org.cointsim.internal.simulate.job.TabulatedTest;
import org.cointsim.internal.table.TableKey;

/** {@code pvalue}: prints the p-values of statistics that were computed elsewhere. */
final class PValueCommand extends CellCommand {
  PValueCommand(Optional<TabulatedTest> chosen) {
    super(
        "pvalue",
        "Print the p-values of some statistics, one a line.",
        List.of("pvalue TEST [OPTIONS] VALUE...   (the options must pick one cell)"),
        chosen);
  }

  @Override
  public List<String> examples() {
    return examples(chosen);
  }

  private static List<String> examples(Optional<TabulatedTest> test) {
    return CellOptions.examples(test).map(cell -> "pvalue " + cell + " 2.5").toList();
  }

  @Override
  public List<Option<?>> options() {
    return Option.all(
        CellOptions.of(chosen), TableCommand.SOURCES, List.of(InferenceOptions.SMALLEST_P));
  }

  @Override
  public Command narrowedBy(List<String> words) {
    return new PValueCommand(CellOptions.test(words, this));
  }

  @Override
  public void run(Settings settings, Terminal terminal) {

    TabulatedTest test = TableCommand.test(settings, examples().get(0));
    String example =
        ", as in 'cointsim "
            + examples(Optional.of(test).filter(Catalogue.tabulated()::contains)).get(0)
            + "'";
    TableSource source = InferenceOptions.tables(settings, test, terminal.context());
    List<TableKey> stored =
        source instanceof FileTables file && file.keys().size() == 1 ? file.keys() : List.of();
    BiConsumer<Option<?>, List<?>> needed =
        (option, choices) -> {
          if (stored.isEmpty() && choices.size() > 1 && !settings.has(option)) {
            throw new InvalidInputException("pvalue needs " + option + example);
          }
        };
    needed.accept(CellOptions.STATISTIC, test.statistics());
    needed.accept(CellOptions.CASE, test.cases());
    test.dimensions().stream()
        .filter(dimension -> !dimension.options().isEmpty())
        .forEach(dimension -> needed.accept(dimension.options().get(0), dimension.usual()));
    List<TableKey> keys = CellOptions.select(stored, settings, test, terminal);
    if (keys.size() > 1) {
      throw new InvalidInputException(
          "a p-value belongs to one distribution; give one statistic, one case, and one number of trends and of exogenous variables");
    }
    List<Double> values =
        settings.arguments().stream()
            .skip(TableCommand.named(settings).isPresent() ? 1 : 0)
            .map(Values::number)
            .toList();
    if (values.isEmpty()) {
      throw new InvalidInputException("give one value of the statistic or more" + example);
    }
    InferenceOptions.requireFinite(settings, keys.get(0).sampleSize() > 0, "add --sample-size");
    Format format = Output.format(settings);
    PValueReport report = new PValueReport(source.get(test, keys).get(0), values);
    terminal.show(report, format);
    report.warnings().forEach(terminal::notice);
    if (format == Format.TEXT) {
      terminal.describe(report);
    }
  }
}
