package org.cointsim.cli;

import com.beust.jcommander.Parameter;
import java.util.List;
import java.util.stream.Stream;
import org.cointsim.inference.internal.RankTests;
import org.cointsim.inference.internal.Registry;
import org.cointsim.inference.internal.TableSource;
import org.cointsim.internal.Spelling;
import org.cointsim.report.internal.RankTestReport;
import org.cointsim.report.internal.TestRows;
import org.cointsim.simulate.internal.TabulatedJohansen;
import org.cointsim.study.internal.Procedure;
import org.jspecify.annotations.Nullable;

/** {@code test johansen}: the tests of the cointegrating rank. */
final class JohansenAnalysis implements Analysis {
  private static final String METHOD = "--method";
  private static final List<String> METHODS = List.of("asymptotic");

  static final class Flags {
    @Parameter(
        names = METHOD,
        description = "NAME where p-values come from: asymptotic (the default)")
    @Nullable String method;
  }

  static final class CommandFlags {
    @Parameter(
        names = LayoutFlags.LEVELS,
        description = "LIST the levels at which a rank is selected (default 0.1,0.05,0.01)")
    @Nullable String levels;
  }

  @Override
  public String name() {
    return TabulatedJohansen.NAME;
  }

  @Override
  public String summary() {
    return "Johansen's trace and max-eigenvalue tests of the cointegrating rank.";
  }

  @Override
  public List<String> examples() {
    return List.of(
        "test johansen examples/denmark.csv --case rconst --lags 2 --seasons 4",
        "test johansen examples/us-macro.csv --lags bic --format csv");
  }

  @Override
  public List<Object> flags() {
    return List.of(new ModelFlags(), new Flags(), new SourceFlags());
  }

  @Override
  public List<Object> commandFlags() {
    return List.of(new CommandFlags(), new RunFlags());
  }

  @Override
  public void run(Settings settings, Terminal terminal, Output output) {
    settings.get(METHOD, text -> Spelling.oneOf("method", text, METHODS));
    List<Double> levels = LayoutFlags.levels(settings);
    TableSource tables = SourceFlags.source(settings, Registry.tabulated(name()), terminal);
    ModelFlags.Problem problem = ModelFlags.read(settings, terminal);
    RankTests tests =
        RankTests.of(
            problem.model().eigenvalues(problem.data()),
            tables,
            Stream.concat(levels.stream(), TestRows.LEVELS.stream()).toList());
    output.show(
        new RankTestReport(tests, levels, problem.notices(tests.notices())), tests.notices());
  }

  @Override
  public Procedure procedure(Settings settings, Terminal terminal) {
    throw new UnsupportedOperationException();
  }
}
