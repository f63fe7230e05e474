package org.cointsim.cli;

import java.util.List;
import java.util.Map;
import org.cointsim.internal.inference.TableSource;
import org.cointsim.internal.method.Catalogue;
import org.cointsim.internal.report.CriticalValueReport;
import org.cointsim.internal.report.format.Format;
import org.cointsim.internal.simulate.TabulatedTest;
import org.cointsim.table.internal.Distribution;

/** {@code table}: prints stored critical values. */
final class TableCommand implements Command {
  @Override
  public String name() {
    return "table";
  }

  @Override
  public String summary() {
    return "Print critical values from the shipped tables or from a table file.";
  }

  @Override
  public List<String> usage() {
    return List.of("table TEST [OPTIONS]");
  }

  @Override
  public Map<String, String> choices() {
    return CellFlags.tests();
  }

  @Override
  public List<String> examples() {
    return List.of(
        "table johansen --case const --trends 1..5",
        "table johansen --case rtrend --exogenous 2 --levels 0.05 --format csv",
        "table engle-granger --case const --trends 2..6",
        "table ardl-bounds --case const --exogenous 3 --sample-size 60 --lags 2");
  }

  @Override
  public List<Object> flags() {
    return List.of(
        new CellFlags(), new LayoutFlags(), new SourceFlags(), new RunFlags(), new FormatFlags());
  }

  @Override
  public void run(Settings settings, Terminal terminal) {
    TabulatedTest test =
        Catalogue.tabulated(
            settings.firstArgument("a test, as in 'cointsim " + examples().get(0) + "'"));
    settings.allowArguments(1);
    List<Double> levels =
        LayoutFlags.allLevels(settings) ? List.of() : LayoutFlags.levels(settings);
    Format format = FormatFlags.format(settings);
    TableSource standard = SourceFlags.standard(settings, terminal);
    List<Distribution> rows =
        SourceFlags.file(settings, test)
            .map(
                file ->
                    file.get(
                        test, CellFlags.selectFrom(file.keys(), settings, test, terminal), levels))
            .orElseGet(
                () -> standard.get(test, CellFlags.select(settings, test, terminal), levels));
    long fewest = rows.stream().mapToLong(Distribution::replications).min().orElseThrow();
    terminal.show(
        new CriticalValueReport(
            test, rows, LayoutFlags.levels(settings, fewest), LayoutFlags.titles(settings)),
        format,
        List.of());
  }
}
