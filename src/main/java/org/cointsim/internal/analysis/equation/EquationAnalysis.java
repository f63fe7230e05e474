package org.cointsim.internal.analysis.equation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.inference.Method;
import org.cointsim.internal.analysis.Analysis;
import org.cointsim.internal.analysis.Context;
import org.cointsim.internal.analysis.DataOptions;
import org.cointsim.internal.analysis.InferenceOptions;
import org.cointsim.internal.analysis.Input;
import org.cointsim.internal.analysis.Result;
import org.cointsim.internal.inference.Inference;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.simulate.cell.FixedTerms;
import org.cointsim.internal.simulate.job.TabulatedTest;
import org.cointsim.internal.study.procedure.Procedure;
import org.cointsim.internal.table.Distribution;
import org.cointsim.internal.table.TestStatistic;
import org.cointsim.internal.text.Spelling;
import org.jspecify.annotations.Nullable;

/** The analysis of data, and the study's procedure, that follow from a definition. */
public class EquationAnalysis implements Analysis {
  private final EquationDefinition.Source source;
  private volatile @Nullable EquationDefinition definition;

  /** Derives everything from a definition. */
  public EquationAnalysis(EquationDefinition.Source source) {
    this.source = source;
  }

  /** The definition. Most commands need only one of the catalogue's, so it is made late. */
  public EquationDefinition test() {
    EquationDefinition made = definition;
    if (made == null) {
      made = source.define();
      definition = made;
    }
    return made;
  }

  @Override
  public String name() {
    return source.name();
  }

  @Override
  public String identity() {
    return source.identity();
  }

  @Override
  public String summary() {
    return (test().title().matches(".*'s .*") ? "" : "The ") + test().title() + ".";
  }

  @Override
  public List<String> examples() {
    return test().examples();
  }

  @Override
  public List<Option<?>> options() {
    return Option.all(EquationSpec.options(test()), InferenceOptions.of(methods()));
  }

  @Override
  public List<Option<?>> dataOptions() {
    return Option.all(
        InferenceOptions.ON_DATA,
        List.of(InferenceOptions.SMALLEST_P),
        test().subject() == Subject.EACH_SERIES ? List.of(DataOptions.COMMON_SAMPLE) : List.of());
  }

  @Override
  public Optional<TabulatedTest> tables() {
    return Optional.of(new EquationTables(test()));
  }

  @Override
  public Result analyse(Settings settings, Context context) {
    boolean apart = spec(settings).vectors().isEmpty() && test().subject() == Subject.EACH_SERIES;
    Inference inference = inference(settings, context);
    List<Double> levels = InferenceOptions.neededLevels(settings);
    Input input = apart ? Input.readApart(settings, context) : Input.read(settings, context);
    EquationSpec spec = spec(input.settings());
    List<EquationOutcomes> tests =
        (apart ? SampleStatistics.apart(spec, input) : SampleStatistics.of(spec, input.data()))
            .stream()
                .map(statistics -> EquationOutcomes.of(statistics, inference, levels))
                .toList();
    return input.result(
        new EquationTestReport(test(), tests, inference, InferenceOptions.levels(settings)),
        tests.stream().flatMap(each -> each.notices().stream()).distinct().toList());
  }

  @Override
  public Procedure procedure(Settings settings, Context context) {
    List<String> usual =
        new EquationTables(test()).usualStatistics().stream().map(TestStatistic::onData).toList();
    return new EquationProcedure(
        spec(
            settings.has(EquationSpec.STATISTIC)
                ? settings
                : settings.with(EquationSpec.STATISTIC, usual)),
        inference(settings, context));
  }

  /**
   * The specification in some settings. Throws {@link InvalidInputException} if they do not fit the
   * test.
   */
  public EquationSpec spec(Settings settings) {
    return EquationSpec.of(test(), settings);
  }

  /** Some settings, with the text of one of its options. */
  public Settings with(Settings settings, String key, String text) {
    Spelling.oneOf("option", key, Option.keys(options()));
    return new Settings(List.of(), Map.of(key, new Settings.Entry(text, key)), List.of())
        .over(settings.entries());
  }

  /** The outcomes, for a caller of the library, on data that must have one subject. */
  public EquationOutcomes testOne(Settings settings, Series data) {
    List<SampleStatistics> all = SampleStatistics.of(spec(settings), data);
    if (all.size() > 1) {
      throw new InvalidInputException(
          name()
              + " tests one series, and the data have "
              + all.size()
              + "; select one, or give a vector");
    }
    return EquationOutcomes.of(all.get(0), inference(settings, Context.ofLibrary()), List.of());
  }

  /** A statistic's limit, for such a caller. */
  public Distribution limit(Settings settings, String statistic, int variables, FixedTerms breaks) {
    EquationTables tables = new EquationTables(test());
    return InferenceOptions.tables(settings, tables, Context.ofLibrary())
        .get(tables, List.of(breaks.in(spec(settings).key(tables.statistic(statistic), variables))))
        .get(0);
  }

  /** Where some settings take the null distributions from. */
  public Inference inference(Settings settings, Context context) {
    return InferenceOptions.inference(settings, new EquationTables(test()), methods(), context);
  }

  /** The methods that the definition makes possible, with the default first. */
  public List<Method> methods() {
    return Stream.of(Method.values())
        .filter(
            method ->
                Inference.resamples(method)
                    ? test().nullProcess().isPresent()
                    : method == Method.FINITE || test().limit().isPresent())
        .toList();
  }
}
