package org.cointsim.internal.cli;

import java.util.List;
import java.util.Optional;
import org.cointsim.internal.analysis.InferenceOptions;
import org.cointsim.internal.config.Tests;
import org.cointsim.internal.inference.FileTables;
import org.cointsim.internal.inference.TableSource;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.simulate.job.OwnStatistic;
import org.cointsim.internal.simulate.job.TabulatedTest;
import org.cointsim.internal.table.TableFile;
import org.cointsim.internal.table.TableKey;

/** {@code table}: prints stored critical values. */
final class TableCommand extends CellCommand {
  /** The options that say where stored distributions come from. */
  static final List<Option<?>> SOURCES =
      List.of(
          InferenceOptions.FROM,
          InferenceOptions.REPLICATIONS,
          InferenceOptions.ARITHMETIC,
          InferenceOptions.SEED,
          InferenceOptions.THREADS,
          Output.FORMAT);

  TableCommand(Optional<TabulatedTest> chosen) {
    super(
        "table",
        "Print critical values from the shipped tables or from a table file.",
        List.of("table TEST [OPTIONS]", "table TEST --help (lists the test's own cases and sizes)"),
        chosen);
  }

  @Override
  public List<String> examples() {
    return CellOptions.examples(chosen).map(cell -> "table " + cell).toList();
  }

  @Override
  public List<Option<?>> options() {
    return Option.all(
        CellOptions.of(chosen),
        List.of(TableOptions.LEVELS, TableOptions.TITLE),
        SOURCES,
        List.of(Output.REPORT, Output.CHARTS, Output.FORCE));
  }

  @Override
  public Command narrowedBy(List<String> words) {
    return new TableCommand(CellOptions.test(words, this));
  }

  /** The first argument, unless it is a number. */
  static Optional<String> named(Settings settings) {
    return settings.arguments().stream()
        .findFirst()
        .filter(word -> Tests.isStated(word) || !word.matches("[-+.\\d].*"));
  }

  /**
   * The test that the first argument names. A file may hold a user's own, and its only test needs
   * no naming.
   */
  static TabulatedTest test(Settings settings, String example) {

    Optional<String> named = named(settings);
    List<String> stored = settings.get(InferenceOptions.FROM, TableFile::tests).orElse(List.of());
    String name =
        named
            .or(() -> stored.stream().findFirst().filter(only -> stored.size() == 1))
            .orElseGet(() -> settings.firstArgument("a test, as in 'cointsim " + example + "'"));
    return settings
        .get(InferenceOptions.FROM, TableFile::command)
        .filter(command -> stored.contains(name))
        .flatMap(command -> Tests.carried(name, command))
        .orElseGet(
            () ->
                stored.contains(name) && !Tests.isTabulated(name)
                    ? new OwnStatistic(name)
                    : Tests.tabulated(name));
  }

  @Override
  public void run(Settings settings, Terminal terminal) {
    TabulatedTest test = test(settings, examples().get(0));
    settings.allowArguments(1);
    List<Double> levels = TableOptions.listedLevels(settings);
    Output output = Output.prepare(settings, terminal);
    TableSource source = InferenceOptions.tables(settings, test, terminal.context());
    List<TableKey> keys =
        CellOptions.select(
            source instanceof FileTables file ? file.keys() : List.of(), settings, test, terminal);
    output.show(TableOptions.report(test, source.get(test, keys, levels), settings));
  }
}
