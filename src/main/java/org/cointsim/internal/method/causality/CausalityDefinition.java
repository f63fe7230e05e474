package org.cointsim.internal.method.causality;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.estimate.Vecm;
import org.cointsim.inference.Method;
import org.cointsim.inference.TestOutcome;
import org.cointsim.internal.analysis.Analysis;
import org.cointsim.internal.analysis.Context;
import org.cointsim.internal.analysis.DataOptions;
import org.cointsim.internal.analysis.InferenceOptions;
import org.cointsim.internal.analysis.Input;
import org.cointsim.internal.analysis.Result;
import org.cointsim.internal.analysis.checks.Assumption;
import org.cointsim.internal.analysis.checks.Checks;
import org.cointsim.internal.inference.Bootstrap;
import org.cointsim.internal.inference.Inference;
import org.cointsim.internal.method.vecm.FittedVecm;
import org.cointsim.internal.method.vecm.Spans;
import org.cointsim.internal.method.vecm.VecmDesign;
import org.cointsim.internal.method.vecm.VecmOptions;
import org.cointsim.internal.method.vecm.VecmSpec;
import org.cointsim.internal.model.Tail;
import org.cointsim.internal.option.Described;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.option.Values;
import org.cointsim.internal.report.TestRows;
import org.cointsim.internal.study.procedure.CellFacts;
import org.cointsim.internal.study.procedure.Findings;
import org.cointsim.internal.study.procedure.FitPlan;
import org.cointsim.internal.study.procedure.Procedure;
import org.cointsim.internal.study.procedure.Quantity;
import org.cointsim.internal.text.Remedy;

/** {@code test causality}: Granger causality among series that may be integrated. */
public final class CausalityDefinition extends Described implements Analysis {
  static final String NAME = "causality";

  private static final Option<List<String>> CAUSING =
      Option.names(
          "causing",
          "the series whose lags are tested (default: the rest; with neither block, each series against the rest)");
  private static final Option<List<String>> CAUSED =
      Option.names("caused", "the series in whose equations they are (default: the rest)");
  private static final Option<Integer> EXTRA =
      Option.of(
          "extra_lags",
          "D",
          "lags that are added and not tested: the series' highest order of integration (default 1)",
          text -> TodaYamamoto.requireExtra(Values.integer(text)));

  /**
   * With more restrictions than this share of the residual degrees of freedom, the χ² form is
   * oversized.
   */
  private static final double FEW = 0.05;

  /** With fewer rows for each of three series or more, a wild 5% test can reject 8% of the time. */
  private static final int ROWS_FOR_WILD = 50;

  public CausalityDefinition() {
    super(
        NAME,
        "Toda and Yamamoto's test of Granger causality, which needs no rank.",
        List.of(
            "test causality examples/us-macro.csv --lags 2",
            "test causality examples/denmark.csv --seasons 4 --causing IBO,IDE --caused LRM,LRY"));
  }

  @Override
  public List<Option<?>> options() {
    return Option.all(
        List.of(
            CAUSING,
            CAUSED,
            EXTRA,
            InferenceOptions.METHOD.meaning(
                "where p-values come from: asymptotic (the default); bootstrap; or wild, a bootstrap for changing volatility"),
            InferenceOptions.REPLICATIONS.meaning(
                "the draws of a bootstrap (default " + Inference.USUAL_DRAWS + ")"),
            VecmOptions.CASE.meaning(
                "none, const (the default) or trend; Johansen's other cases give their terms without restriction")),
        VecmOptions.REGRESSORS.stream()
            .filter(option -> !option.equals(DataOptions.WEAKLY_EXOGENOUS))
            .toList());
  }

  @Override
  public List<Option<?>> dataOptions() {
    return List.of(InferenceOptions.SEED, InferenceOptions.THREADS);
  }

  @Override
  public Result analyse(Settings settings, Context context) {
    int extra = settings.get(EXTRA).orElse(1);
    Inference inference = inference(settings, context);
    Input input = VecmOptions.read(settings, context);
    VecmDesign design = VecmOptions.design(input);
    TodaYamamoto model = new TodaYamamoto(design.terms, extra);
    List<Vecm.Causality> tests = model.tests(settings.list(CAUSING), settings.list(CAUSED));
    Checks checks = checks(model, inference);
    List<String> notices = checks.notices();
    if (!inference.resamples()
        && tests.stream()
            .anyMatch(test -> test.wald().degreesOfFreedom() > FEW * model.freedom())) {
      notices.add(
          "T = "
              + model.observations
              + " is small for this test: the Wald statistic then rejects far too often, and its F form somewhat too often");
      notices.add(Remedy.BOOTSTRAP + " allows for a small sample");
    }
    int size = design.terms.series().size();
    if (inference.method() == Method.WILD
        && size > 2
        && model.observations < ROWS_FOR_WILD * size
        && checks.fails(Assumption.CONSTANT_VARIANCE)) {
      notices.add(
          "the variance changes, and in so few rows even this bootstrap rejects somewhat too often; no method here allows for that");
    }
    FittedVecm.of(design, size, Spans.NONE).checks().caution().ifPresent(notices::add);
    List<List<TestOutcome>> drawn =
        inference.resamples()
            ? Bootstrap.run(
                IntStream.range(0, tests.size())
                    .mapToObj(i -> model.hypothesis(tests.get(i), i))
                    .toList(),
                inference,
                TestRows.LEVELS,
                // A VAR in levels often has a root just over 1, which the test allows.
                notice ->
                    Optional.of(notice)
                        .filter(said -> !said.contains("explosive root"))
                        .ifPresent(notices::add))
            : List.of();
    return input.result(new CausalityReport(model, tests, drawn, inference), notices);
  }

  /** No table is read, so the rank test's small samples are not this one's. */
  private static Checks checks(TodaYamamoto model, Inference inference) {
    return model
        .terms
        .checks(inference.resamples() ? inference.method() : Method.FINITE)
        .by(inference.method())
        .advise(
            Assumption.NO_SECOND_UNIT_ROOT,
            ", which takes two extra lags; " + Remedy.EXTRA_LAGS + " 2")
        .unless(model.extra > 1, Assumption.NO_SECOND_UNIT_ROOT);
  }

  private static Inference inference(Settings settings, Context context) {
    return InferenceOptions.untabulated(
        settings, NAME, List.of(Method.ASYMPTOTIC, Method.BOOTSTRAP, Method.WILD), context);
  }

  @Override
  public Procedure procedure(Settings settings, Context context) {
    return new Studied(
        VecmOptions.spec(settings),
        settings.get(EXTRA).orElse(1),
        settings.list(CAUSING),
        settings.list(CAUSED),
        inference(settings, context).resampling(List.of()));
  }

  /** What the flat tables call a hypothesis. */
  static String label(Vecm.Causality test) {
    return String.join(" ", test.causing()) + " -> " + String.join(" ", test.caused());
  }

  private record Studied(
      VecmSpec spec, int extra, List<String> causing, List<String> caused, Inference.Resampling how)
      implements Procedure, Serializable {
    @Override
    public int extraRows() {
      return spec.presample() + extra;
    }

    @Override
    public Prepared plan(CellFacts setting) {
      List<String> names = List.copyOf(setting.names());
      int rows = setting.sampleSize() + extraRows();
      VecmDesign probe = VecmDesign.of(spec, setting.probe(extraRows()));
      return new Prepared(
          new TodaYamamoto(probe.terms, extra)
              .tests(causing, caused).stream()
                  .flatMap(
                      test ->
                          Stream.of(test.wald().name(), test.f().name())
                              .map(
                                  name ->
                                      Quantity.withPValue(name, label(test), Tail.UPPER)
                                          .testing(test.wald().nullHypothesis())))
                  .toList(),
          () ->
              (how.applies()
                      ? FitPlan.Fitter.ofSeries(
                          CellFacts.probe(names, rows),
                          data -> new TodaYamamoto(VecmDesign.of(spec, data).terms, extra))
                      : TodaYamamoto.fitter(spec, extra, CellFacts.probe(names, rows)))
                  .reporting(this::report));
    }

    private void report(TodaYamamoto model, Findings findings) {
      int next = 0;
      for (Vecm.Causality test : model.tests(causing, caused)) {
        double[] p =
            how.applies()
                ? findings.pValues(model.hypothesis(test, next / 2), how, 0)
                : new double[] {test.wald().pValue(), test.f().pValue()};
        double[] values =
            findings.isWarped()
                ? model.scores(test)
                : new double[] {test.wald().value(), test.f().value()};
        findings.test(next++, values[0], p[0]);
        findings.test(next++, values[1], p[1]);
      }
    }
  }
}
