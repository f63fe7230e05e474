package org.cointsim.internal.language;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.cointsim.InvalidInputException;
import org.cointsim.dgp.Dgp;
import org.cointsim.internal.analysis.RegressionOptions;
import org.cointsim.internal.analysis.SmoothingOptions;
import org.cointsim.internal.analysis.checks.Assumption;
import org.cointsim.internal.analysis.checks.Checks;
import org.cointsim.internal.analysis.equation.Correction;
import org.cointsim.internal.analysis.equation.EquationDefinition;
import org.cointsim.internal.analysis.equation.EquationSpec;
import org.cointsim.internal.analysis.equation.EquationTables;
import org.cointsim.internal.analysis.equation.NullDraws;
import org.cointsim.internal.analysis.equation.Subject;
import org.cointsim.internal.inference.NullProcess;
import org.cointsim.internal.inference.Sieve;
import org.cointsim.internal.option.Section;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.regression.EquationTerms;
import org.cointsim.internal.regression.Extents;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.cell.FixedTerms;
import org.cointsim.internal.simulate.plan.Plan;
import org.cointsim.internal.simulate.plan.Run;
import org.cointsim.internal.table.Parameter;
import org.cointsim.internal.table.TableKey;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Ranges;
import org.cointsim.internal.text.Remedy;
import org.cointsim.internal.text.Spelling;
import org.cointsim.model.Criterion;
import org.cointsim.model.EquationCase;
import org.cointsim.model.Lags;

/** Makes the definition of a test from its file. It is then a test like any other. */
public final class FileDefinition {
  /** Enough rows for any lag, in a plan that only shows a regression's shape. */
  private static final int PROBE_ROWS = 5000;

  /** A statistic that moves by more than this share depends on what was changed. */
  private static final double MOVED = 1e-5;

  private final Script script;
  private final String name;
  private final String digest;
  private final boolean hasLags;
  private final boolean hasCase;

  /** A study asks for them in every replication. */
  private final Map<List<?>, Extents.Margins> knownMargins = new ConcurrentHashMap<>();

  private FileDefinition(Script script, String name, String digest) {
    this.script = script;
    this.name = name;
    this.digest = digest;
    hasLags = script.mentions(ColumnCompiler.LAGS);
    hasCase = script.mentions(ColumnCompiler.CASE);
  }

  /**
   * The definition. Throws {@link InvalidInputException} for any mistake that needs no data.
   *
   * @param digest tells this text from every other
   * @param processes reads the keys of a process
   */
  public static EquationDefinition of(
      EquationDefinition.Source source,
      Script script,
      String digest,
      Function<Map<String, Section.Item>, Dgp> processes) {
    FileDefinition file = new FileDefinition(script, source.name(), digest);
    EquationDefinition test =
        file.builder(source)
            .finite((defined, plans) -> new FileFinite(defined, script, plans, processes))
            .of(
                script.statistics().stream()
                    .flatMap(each -> each.tabulated(script.title()))
                    .toList(),
                FileFinite.period(script, 2).equals(OptionalInt.of(0))
                    ? NullDraws.noise(1)
                    : NullDraws.walks(1),
                (plan, spec) -> file.compile(spec, plan, false).statement());
    for (EquationCase each : script.cases()) {
      file.margins(
          EquationSpec.of(
              test, Settings.NONE.with(RegressionOptions.equationCase(script.cases()), each)),
          2);
    }
    if (FileFinite.period(script, 1).isEmpty() && !script.takesRest()) {
      ((FileFinite) new EquationTables(test).finite()).process(script.series().size());
    }
    return test;
  }

  private EquationDefinition.Builder builder(EquationDefinition.Source source) {
    boolean single = script.series().size() == 1 && !script.takesRest();
    boolean variance = script.mentions(StatisticCompiler.LRV);
    Lags usual =
        RegressionOptions.lags(Settings.NONE.over(script.defaults()))
            .orElse(hasLags ? Lags.chosenBy(Criterion.AIC) : Lags.inLevels(1));
    Correction correction =
        variance && !hasLags ? Correction.byBandwidth(0) : Correction.byLags(usual);
    EquationDefinition.Builder builder =
        new EquationDefinition.Builder(
                source,
                script.title(),
                script.nullHypothesis(),
                single ? Subject.EACH_SERIES : Subject.RESIDUALS,
                script.cases(),
                correction)
            .examples("examples/us-macro.csv" + exampleColumns())
            .complete(
                settings ->
                    variance && hasLags
                        ? SmoothingOptions.folded(defaults(settings))
                        : correction.complete(defaults(settings)))
            .margins(this::margins)
            .gap(this::gap)
            .resampled(each -> script.statistic(each.onData()).stationary().isEmpty())
            .dated((spec, data) -> FileOptions.dated(script, spec, data))
            .advice(this::advise);
    FileOptions.of(script, digest).forEach(builder::parameter);
    if (variance && hasLags) {
      builder.parameter(SmoothingOptions.TABLES).options(RegressionOptions.BANDWIDTH);
    }
    if (hasCase && script.statistics().stream().allMatch(each -> each.windows().isEmpty())) {
      builder.takesBreaks();
    }
    if (!hasCase) {
      builder.describe(deterministic -> "the terms of the definition").ownDrift();
    } else if (!script.cases().contains(EquationCase.TREND)) {
      builder.ownDrift();
    }
    return FileFinite.period(script, 2).equals(OptionalInt.of(1))
        ? builder.nullProcess(this::sieve)
        : builder;
  }

  private String exampleColumns() {
    int count = script.series().size();
    String numbers = String.join(",", Lists.map(Ranges.parse("1.." + count), Object::toString));
    return script.takesRest() ? "" : " --columns " + (count == 1 ? "gdp" : numbers);
  }

  /** Some settings, with the file's case and seasons where they give none. */
  private Settings defaults(Settings settings) {
    Map<String, Settings.Entry> entries = new HashMap<>(script.defaults());
    entries.keySet().retainAll(List.of(RegressionOptions.SEASONS.key()));
    if (!script.cases().contains(EquationCase.CONST)) {
      entries.put(ColumnCompiler.CASE, new Settings.Entry(script.cases().get(0).toString(), name));
    }
    return settings.over(entries);
  }

  private Compiled compile(EquationSpec spec, Plan plan, boolean firstOnly) {
    Variables like = plan.like();
    wrongCount(like.size())
        .ifPresent(
            reason -> {
              throw new InvalidInputException(
                  reason + ", not " + like.size() + "; " + Remedy.CHOOSE_SERIES);
            });
    if (!firstOnly
        && !hasLags
        && !spec.test().correction().hasBandwidth()
        && spec.terms().presample() > 1) {
      throw new InvalidInputException(
          name + " has no lags(...) among its regressors; leave the lags out");
    }
    if (!hasCase
        && (like.dummies.length > 0
            || (like.seasons() > 1 && !script.mentions(ColumnCompiler.SEASONS)))) {
      throw new InvalidInputException(
          name + " does not use 'case', so it has no place for seasons or dummies; leave them out");
    }
    return new Compiled(script, spec, plan, firstOnly);
  }

  private Extents.Margins margins(EquationSpec spec, int lags) {
    return knownMargins.computeIfAbsent(
        List.of(spec.deterministic(), lags, spec.terms().seasons(), spec.own(), spec.statistics()),
        unused -> probe(spec, lags));
  }

  private Extents.Margins probe(EquationSpec spec, int lags) {
    EquationSpec fixed =
        new EquationSpec(
            spec.test(),
            new EquationTerms(
                spec.deterministic(),
                Lags.inLevels(hasLags ? lags : 1),
                spec.terms().seasons(),
                List.of()),
            false,
            List.of(),
            spec.own(),
            spec.statistics());
    return compile(fixed, new Plan(FixedTerms.NONE.variables(fewest(), PROBE_ROWS)), true)
        .margins();
  }

  /** A mean of one series is that series, and so no term of its own. */
  private int fewest() {
    return script.series().size() + (script.takesRest() && script.mentions("mean") ? 1 : 0);
  }

  private Optional<String> wrongCount(int series) {
    int named = fewest();
    return Optional.of(
            name + " takes " + named + " series" + (script.takesRest() ? " or more" : ""))
        .filter(unused -> series < named || (series > named && !script.takesRest()));
  }

  private Optional<String> gap(TableKey key) {
    if (!digest.equals(key.parameters().get(Parameter.DEFINITION))) {
      return Optional.of("the table was made from another text of " + name);
    }
    Measured statistic = script.statistic(key.statistic().onData());
    return statistic.cases().contains(key.deterministic())
        ? wrongCount(key.get(Subject.VARIABLES))
        : Optional.of(
            statistic.name() + " exists only in case " + Spelling.listed(statistic.cases()));
  }

  /**
   * With bounds, the regressors stay as they are. A drift that was fitted is left out of the
   * samples, because a statistic may test it. The lags of several series are enough to fit the most
   * variable rows too well.
   */
  private Function<Run, NullProcess> sieve(Plan plan, EquationSpec spec, int lags) {
    Variables data = plan.like();
    int modelled = script.statistics().stream().anyMatch(Measured::bounds) ? 1 : data.size();
    Sieve sieve = new Sieve(plan, data, modelled, spec.deterministic());
    Function<Run, NullProcess> fitted =
        !hasLags ? sieve.byBic() : data.size() > 1 ? sieve.predicting(lags) : sieve.at(lags);
    return modelled == data.size()
            && FixedTerms.of(data).isEmpty()
            && spec.deterministic() != EquationCase.CONST_DRIFT
        ? fitted.andThen(
            fit ->
                new NullProcess(
                    fit.lags(),
                    fit.initial(),
                    fit.offsets().createLike(),
                    fit.residuals(),
                    fit.wild()))
        : fitted;
  }

  private void advise(EquationSpec spec, Checks checks) {
    checks.noting(invariance(spec, checks.variables()));
    if (!hasCase
        && !script.mentions(ColumnCompiler.SEASONS)
        && spec.test().assumes().contains(Assumption.NO_SEASONS)
        && checks.fails(Assumption.NO_SEASONS)) {
      checks
          .unless(true, Assumption.NO_SEASONS)
          .noting(
              List.of(
                  "the data look seasonal, which distorts tests, and this one has no place for seasonal dummies; use a test that has, such as adf"));
    }

    if (hasCase && !script.cases().contains(EquationCase.TREND)) {
      checks.assume(
          Assumption.NO_DRIFT,
          ", which no case of this test allows for; give its definition the case trend");
    }
    if (script.statistics().stream().anyMatch(each -> each.windows().isPresent())
        && spec.test().nullProcess().isPresent()) {
      checks.assume(
          Assumption.MILD_CORRELATION,
          ", and a test over windows then rejects too often, even with lags; give it lags, and "
              + Remedy.WILD);
    }
  }

  /** Notices of the statistics that depend on the series' units or origins. */
  private List<String> invariance(EquationSpec spec, Variables data) {
    Map<String, Double> values = spec.compute(data).values();
    List<String> notices = new ArrayList<>();
    for (boolean rescaled :
        spec.deterministic() == EquationCase.NONE ? List.of(true) : List.of(true, false)) {
      double[][] levels = new double[data.size()][];
      for (int i = 0; i < levels.length; i++) {
        double[] series = data.levels[i];
        double factor = 1.5 + Math.min(i, script.series().size() - 1);
        DoubleSummaryStatistics range = Arrays.stream(series).summaryStatistics();
        levels[i] =
            Arrays.stream(series)
                .map(
                    value ->
                        rescaled
                            ? factor * value
                            : value + factor * (range.getMax() - range.getMin()))
                .toArray();
      }
      Map<String, Double> moved = spec.compute(data.withLevels(levels)).values();
      spec.test().names().stream()
          .filter(
              each ->
                  Math.abs(moved.getOrDefault(each, 0.0) - values.getOrDefault(each, 0.0))
                      > MOVED * (1e-3 + Math.abs(values.getOrDefault(each, 0.0))))
          .forEach(
              each ->
                  notices.add(
                      each
                          + " changes when a series is "
                          + (rescaled ? "rescaled" : "shifted")
                          + ", so it depends on something that its table does not know, and its p-value may be wrong; "
                          + (rescaled
                              ? "divide it by a scale"
                              : "give the regression a constant")));
    }
    return notices;
  }
}
