package org.cointsim.cli;

import com.beust.jcommander.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.inference.Method;
import org.cointsim.internal.Spelling;
import org.cointsim.internal.analysis.equation.EquationEstimator;
import org.cointsim.internal.analysis.equation.EquationOutcomes;
import org.cointsim.internal.analysis.equation.EquationProcedure;
import org.cointsim.internal.analysis.equation.EquationSpec;
import org.cointsim.internal.analysis.equation.EquationTables;
import org.cointsim.internal.analysis.equation.EquationTestReport;
import org.cointsim.internal.method.Catalogue;
import org.cointsim.internal.method.cointegration.PairReport;
import org.cointsim.internal.method.cointegration.PairScreen;
import org.cointsim.internal.regression.EquationTerms;
import org.cointsim.internal.report.TestRows;
import org.cointsim.internal.study.procedure.Procedure;
import org.cointsim.model.Criterion;
import org.cointsim.model.Lags;
import org.cointsim.model.internal.EquationKind;
import org.jspecify.annotations.Nullable;

/**
 * {@code test} of one of the single-equation tests.
 *
 * @param kind the test
 */
record EquationAnalysis(EquationKind kind) implements Analysis {
  private static final String METHOD = "--method";
  private static final String VECTORS = "--vectors";
  private static final String PAIRS = "--pairs";

  static final class Flags {
    @Parameter(
        names = METHOD,
        description =
            "NAME where p-values come from: asymptotic (the default), or finite, for tables at the data's T and lags")
    @Nullable String method;
  }

  static final class VectorFlags {
    @Parameter(
        names = VECTORS,
        description =
            "VECTORS the known cointegrating vectors, with an entry for each series, such as \"1,0,-1;0,1,-1\"")
    @Nullable String vectors;
  }

  static final class BandwidthFlags {
    @Parameter(
        names = EquationFlags.BANDWIDTH,
        description =
            "Q the autocovariances in the long-run variance (default: 4 (T/100)^(2/9), rounded down). --diff-lags Q and --lags Q+1 mean the same")
    @Nullable String bandwidth;
  }

  static final class CommandFlags {
    @Parameter(
        names = LayoutFlags.LEVELS,
        description = "LIST the levels at which decisions are stated (default 0.1,0.05,0.01)")
    @Nullable String levels;
  }

  static final class PairFlags {
    @Parameter(
        names = PAIRS,
        description =
            "test every pair of the series, and sort them by p-value; --levels are then false-discovery rates")
    boolean pairs;
  }

  @Override
  public String name() {
    return kind.toString();
  }

  @Override
  public String summary() {
    return "The " + kind.title() + ".";
  }

  @Override
  public List<String> examples() {
    return switch (kind) {
      case ADF ->
          List.of(
              "test adf examples/ppp.csv --vectors 1,-1,-1 --diff-lags 12",
              "test adf examples/us-macro.csv --case trend --lags bic");
      case ENGLE_GRANGER ->
          List.of(
              "test engle-granger examples/ppp.csv --diff-lags 12 --case const_drift",
              "test engle-granger examples/denmark.csv --pairs");
      case PHILLIPS_OULIARIS ->
          List.of("test phillips-ouliaris examples/ppp.csv --bandwidth 12 --case const_drift");
      case HORVATH_WATSON ->
          List.of(
              "test horvath-watson examples/us-macro.csv --columns consumption,gdp --vectors 1,-1 --case trend");
      case ARDL_BOUNDS ->
          List.of(
              "test ardl-bounds examples/denmark.csv --case rconst --lags 3",
              "test ardl-bounds examples/denmark.csv --method finite --replications 20000");
    };
  }

  @Override
  public List<Object> flags() {
    List<Object> flags =
        new ArrayList<>(
            List.of(
                new EquationFlags(), new EquationFlags.Order(), new Flags(), new SourceFlags()));
    if (kind == EquationKind.ADF || kind == EquationKind.HORVATH_WATSON) {
      flags.add(0, new VectorFlags());
    } else if (kind == EquationKind.PHILLIPS_OULIARIS) {
      flags.add(0, new BandwidthFlags());
    }
    return flags;
  }

  @Override
  public List<Object> commandFlags() {
    return kind == EquationKind.ENGLE_GRANGER
        ? List.of(new PairFlags(), new CommandFlags(), new RunFlags())
        : List.of(new CommandFlags(), new RunFlags());
  }

  @Override
  public void run(Settings settings, Terminal terminal, Output output) {
    EquationTerms terms = terms(settings);
    EquationSpec asked = spec(settings, terms);
    EquationTables tables = tables(settings, terminal);
    List<Double> levels = LayoutFlags.levels(settings);
    int threads = RunFlags.executor(settings).threads();
    ModelFlags.Problem problem = ModelFlags.read(terms.roles(), settings, terminal);
    EquationSpec spec = asked.withDummies(problem.spec().dummies());
    if (settings.isOn(PAIRS)) {
      PairScreen screen = PairScreen.of(spec, problem.data(), tables, TestRows.LEVELS, threads);
      output.show(
          new PairReport(screen, levels, problem.notices(screen.notices())), screen.notices());
      return;
    }
    List<Double> needed = Stream.concat(levels.stream(), TestRows.LEVELS.stream()).toList();
    List<EquationOutcomes> tests =
        EquationEstimator.of(spec, problem.data()).stream()
            .map(statistics -> tables.test(statistics, needed))
            .toList();
    List<String> notices =
        tests.stream().flatMap(test -> test.notices().stream()).distinct().toList();
    output.show(new EquationTestReport(tests, levels, problem.notices(notices)), notices);
  }

  @Override
  public Procedure procedure(Settings settings, Terminal terminal) {
    return new EquationProcedure(spec(settings, terms(settings)), tables(settings, terminal));
  }

  /** The fixed terms. Their lags are not used. */
  private EquationTerms terms(Settings settings) {
    return EquationFlags.terms(settings, kind.cases(), Lags.inLevels(1));
  }

  private EquationSpec spec(Settings settings, EquationTerms terms) {
    return new EquationSpec(
        kind,
        terms.deterministic(),
        lags(settings).orElse(null),
        terms.seasons(),
        terms.dummies(),
        settings.get(VECTORS, text -> EquationSpec.listed(Values.vectors(text))).orElse(List.of()));
  }

  private Optional<Lags> lags(Settings settings) {
    boolean given = settings.has(ModelFlags.LAGS) || settings.has(ModelFlags.DIFF_LAGS);
    if (given && settings.has(EquationFlags.BANDWIDTH)) {
      throw new InvalidInputException(
          "--bandwidth and the lags set the same thing here; give only one of them");
    }
    if (!given && settings.has(ModelFlags.MAX_LAGS) && kind.choosesLags()) {
      return settings.get(
          ModelFlags.MAX_LAGS, text -> Lags.chosenBy(Criterion.AIC, Values.integer(text)));
    }
    return ModelFlags.lags(settings)
        .or(() -> EquationFlags.bandwidth(settings).map(Lags::inDifferences));
  }

  private EquationTables tables(Settings settings, Terminal terminal) {
    return new EquationTables(
        settings
            .get(
                METHOD,
                text ->
                    EquationTables.checked(
                        Spelling.constant("method", text, List.of(Method.values()))))
            .orElse(Method.ASYMPTOTIC),
        SourceFlags.source(settings, Catalogue.tabulated(name()), terminal));
  }
}
