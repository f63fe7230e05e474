package org.cointsim.cli;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.method.Catalogue;
import org.cointsim.internal.report.PValueReport;
import org.cointsim.internal.report.format.Format;
import org.cointsim.internal.simulate.TabulatedTest;
import org.cointsim.table.internal.TableKey;

/** {@code pvalue}: prints the p-values of statistics that were computed elsewhere. */
final class PValueCommand implements Command {
  @Override
  public String name() {
    return "pvalue";
  }

  @Override
  public String summary() {
    return "Print the p-values of some statistics, one a line.";
  }

  @Override
  public List<String> usage() {
    return List.of("pvalue TEST --statistic S --case C --trends G [OPTIONS] VALUE...");
  }

  @Override
  public Map<String, String> choices() {
    return CellFlags.tests();
  }

  @Override
  public List<String> examples() {
    return List.of(
        "pvalue johansen --statistic trace --case const --trends 3 38.85",
        "pvalue adf --statistic tau --case trend -3.2",
        "pvalue engle-granger --statistic tau --case const --trends 3 -2.73",
        "pvalue phillips-ouliaris --statistic z --case const --trends 3 -7.54",
        "pvalue horvath-watson --case const --trends 3 --rank 2 20.62",
        "pvalue ardl-bounds --statistic f_upper --case const --exogenous 2 5.1");
  }

  @Override
  public List<Object> flags() {
    return List.of(new CellFlags(), new SourceFlags(), new RunFlags(), new FormatFlags());
  }

  @Override
  public void run(Settings settings, Terminal terminal) {

    TabulatedTest test =
        Catalogue.tabulated(
            settings.firstArgument("a test, as in 'cointsim " + examples().get(0) + "'"));
    BiConsumer<String, List<?>> needed =
        (flag, choices) -> {
          if (choices.size() > 1 && !settings.has(flag)) {
            throw new InvalidInputException("pvalue needs " + flag + example(test));
          }
        };
    needed.accept(CellFlags.STATISTIC, test.statistics());
    needed.accept(CellFlags.CASE, test.cases());
    needed.accept(CellFlags.TRENDS, test.usualTrends());
    needed.accept(CellFlags.EXOGENOUS, test.usualExogenous());
    List<TableKey> keys = CellFlags.select(settings, test, terminal);
    if (keys.size() > 1) {
      throw new InvalidInputException(
          "a p-value belongs to one distribution; give one statistic, one case, and one number of trends and of exogenous variables");
    }
    List<Double> values = settings.arguments().stream().skip(1).map(Values::number).toList();
    if (values.isEmpty()) {
      throw new InvalidInputException("give one value of the statistic or more" + example(test));
    }
    Format format = FormatFlags.format(settings);
    PValueReport report =
        new PValueReport(
            SourceFlags.source(settings, test, terminal).get(test, keys).get(0), values);
    terminal.show(report, format, List.of());
    report.warnings().forEach(terminal::notice);
    if (format == Format.TEXT) {
      report.preamble().forEach(terminal::notice);
    }
  }

  private String example(TabulatedTest test) {
    return ", as in 'cointsim "
        + examples().stream()
            .filter(line -> line.contains(test.name()))
            .findFirst()
            .orElse(examples().get(0))
        + "'";
  }
}
