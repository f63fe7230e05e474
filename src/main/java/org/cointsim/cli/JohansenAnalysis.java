package org.cointsim.cli;

import com.beust.jcommander.Parameter;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.estimate.Vecm;
import org.cointsim.inference.Method;
import org.cointsim.internal.Ranges;
import org.cointsim.internal.Spelling;
import org.cointsim.internal.inference.Simulator;
import org.cointsim.internal.inference.TableSource;
import org.cointsim.internal.method.Catalogue;
import org.cointsim.internal.method.johansen.RankMethod;
import org.cointsim.internal.method.johansen.RankProcedure;
import org.cointsim.internal.method.johansen.RankTestReport;
import org.cointsim.internal.method.johansen.RankTests;
import org.cointsim.internal.method.johansen.TabulatedJohansen;
import org.cointsim.internal.report.TestRows;
import org.cointsim.internal.study.procedure.Procedure;
import org.jspecify.annotations.Nullable;

/** {@code test johansen}: the tests of the cointegrating rank. */
final class JohansenAnalysis implements Analysis {
  private static final String METHOD = "--method";
  private static final String RANK = "--rank";

  static final class Flags {
    @Parameter(
        names = METHOD,
        description =
            "NAME where p-values come from: asymptotic (the default); finite, for tables at the data's T and lags; bootstrap; or wild, a bootstrap for changing volatility. A bootstrap makes --replications draws (default 999)")
    @Nullable String method;

    @Parameter(names = RANK, description = "RANGE test only these ranks (default: all)")
    @Nullable String rank;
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
        "test johansen examples/us-macro.csv --lags bic --format csv",
        "test johansen examples/denmark.csv --case rconst --seasons 4 --method bootstrap");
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
    RankMethod method = method(settings);
    List<Double> levels = LayoutFlags.levels(settings);
    List<Double> needed = Stream.concat(levels.stream(), TestRows.LEVELS.stream()).toList();
    TableSource tables = tables(settings, method, terminal);
    Simulator simulator = RunFlags.simulator(settings, terminal);
    long seed = RunFlags.seed(settings);
    ModelFlags.Problem problem = ModelFlags.read(settings, terminal);
    Vecm.Eigenvalues solved = problem.model().eigenvalues(problem.data());
    RankTests tests =
        method.resamples()
            ? RankTests.bootstrapped(solved, method, simulator, seed, needed)
            : RankTests.tabulated(solved, method, tables, needed);
    List<String> notices = tests.notices(levels);
    output.show(new RankTestReport(tests, levels, problem.notices(notices)), notices);
  }

  @Override
  public Procedure procedure(Settings settings, Terminal terminal) {
    RankMethod method = method(settings);
    return new RankProcedure(ModelFlags.spec(settings), method, tables(settings, method, terminal));
  }

  private static RankMethod method(Settings settings) {
    Method method =
        settings
            .get(METHOD, text -> Spelling.constant("method", text, List.of(Method.values())))
            .orElse(Method.ASYMPTOTIC);
    List<Integer> ranks = settings.get(RANK, Ranges::parse).orElse(List.of());
    return settings
        .get(
            SourceFlags.REPLICATIONS,
            text -> RankMethod.of(method, ranks, OptionalLong.of(Values.whole(text))))
        .orElse(RankMethod.of(method, ranks, OptionalLong.empty()));
  }

  private TableSource tables(Settings settings, RankMethod method, Terminal terminal) {
    if (method.resamples() && settings.has("--from")) {
      throw new InvalidInputException(
          "a bootstrap reads no table; leave --from out, or choose another method");
    }
    return SourceFlags.source(
        method.resamples() ? settings.without(SourceFlags.REPLICATIONS) : settings,
        Catalogue.tabulated(name()),
        terminal);
  }
}
