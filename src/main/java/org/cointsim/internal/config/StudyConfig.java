package org.cointsim.internal.config;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.analysis.Context;
import org.cointsim.internal.analysis.InferenceOptions;
import org.cointsim.internal.engine.Encoder;
import org.cointsim.internal.inference.ShippedTables;
import org.cointsim.internal.option.Config;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Section;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.option.Values;
import org.cointsim.internal.study.Cell;
import org.cointsim.internal.study.Measure;
import org.cointsim.internal.study.MeasureChoice;
import org.cointsim.internal.study.StudyExperiment;
import org.cointsim.internal.study.StudySpec;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Spelling;

/** A study's TOML file, under the command line's options. */
public final class StudyConfig {
  private static final List<String> TABLES =
      List.of("dgp", "grid", "scenario", "test", "fit", Cell.SAMPLE_SIZE, StudyCells.NULL_SCENARIO);

  private static final Option<List<Double>> QUANTILES =
      Option.of(
          "quantiles",
          "LIST",
          "probabilities below the quantiles (default: the median, and each level in both tails)",
          text -> Values.list(text, StudyConfig::probability));
  private static final Option<List<Measure>> MEASURES =
      Option.of(
          "measures",
          "LIST",
          "report only these, such as rejection_rate,bias (default: all that apply)",
          text ->
              Values.list(
                  text, name -> Spelling.constant("measure", name, List.of(Measure.values()))));

  /** The options that say what a study measures. */
  public static final List<Option<?>> OPTIONS =
      List.of(
          InferenceOptions.REPLICATIONS.meaning(
              "samples in each cell (default " + StudySpec.DEFAULT_REPLICATIONS + ")"),
          InferenceOptions.LEVELS.meaning("levels of the tests and the intervals (default 0.05)"),
          QUANTILES,
          MEASURES,
          InferenceOptions.TABLES);

  private final Section config;
  private final Context context;
  private final List<ProcedureEntry> procedures;
  private final Settings settings;
  private final StudyCells cells;

  /**
   * Reads a file, and checks its keys. Some options may stand at its top, and {@code flags} win
   * over them.
   */
  public StudyConfig(Path file, Settings flags, List<Option<?>> options, Context context) {
    this.context = context;
    config = new Section(file, "", Config.parse(file, context.observer()::notice));
    List<String> topKeys = Option.keys(options);
    Map<String, Section.Item> top = config.items(Lists.joined(topKeys, TABLES));
    settings = flags.over(Section.entries(top, topKeys));
    procedures = ProcedureEntry.all(config, topKeys, settings);
    cells =
        new StudyCells(
            config,
            top,
            procedures.stream().flatMap(ProcedureEntry::parameterised).toList(),
            context);
  }

  /** Its only process, at a sample size. */
  public Context.Stated process(int sampleSize) {
    List<Cell> all = cells(Optional.of(sampleSize));
    if (all.size() != 1) {
      throw new InvalidInputException(
          config.file()
              + " describes "
              + all.size()
              + " processes, and --dgp takes one; leave out its [grid] and its scenarios");
    }
    return new Context.Stated(all.get(0).dgp(), settings);
  }

  /** The options, from the command line or else from the top of the file. */
  public Settings settings() {
    return settings;
  }

  /** The cells; with a sample size, that replaces the file's. */
  public List<Cell> cells(Optional<Integer> sampleSize) {
    return cells.cells(sampleSize);
  }

  /** The study of some of its cells. */
  public StudySpec spec(List<Cell> chosen) {
    return spec(chosen, procedures);
  }

  private StudySpec spec(List<Cell> chosen, List<ProcedureEntry> all) {
    MeasureChoice usual =
        MeasureChoice.at(settings.get(InferenceOptions.LEVELS).orElse(List.of(0.05)));
    MeasureChoice questions =
        new MeasureChoice(
            usual.levels(),
            settings.get(QUANTILES).orElse(usual.quantiles()),
            settings.get(MEASURES).orElse(usual.measures()));
    long replications =
        settings
            .get(InferenceOptions.REPLICATIONS, StudySpec::requireReplications)
            .orElse(StudySpec.DEFAULT_REPLICATIONS);
    return new StudySpec(
        InferenceOptions.seed(settings),
        replications,
        questions,
        cells.axes(),
        chosen,
        all.stream().map(entry -> entry.use(all, cells, context)).toList());
  }

  /**
   * Plans a study. One that was begun with tables that have since been replaced goes on with those.
   *
   * @param begun the identity of the job in its checkpoint, which is empty if there is none
   */
  public StudyExperiment experiment(StudySpec spec, Map<String, String> begun) {
    StudyExperiment usual = StudyExperiment.of(spec);
    if (begun.isEmpty() || settings.has(InferenceOptions.TABLES) || isPartOf(usual, begun)) {
      return usual;
    }
    List<ProcedureEntry> entries =
        procedures.stream().map(ProcedureEntry::withEarlierTables).toList();
    StudyExperiment earlier = StudyExperiment.of(spec(spec.cells(), entries));
    if (!isPartOf(earlier, begun)) {
      return usual;
    }
    context
        .observer()
        .notice(
            "the checkpoint was begun with the critical values of cointsim "
                + ShippedTables.EARLIER
                + ", so the whole run keeps those, as with --tables "
                + ShippedTables.EARLIER
                + "; today's are more accurate, and a run with another --out takes them");
    return earlier;
  }

  private static boolean isPartOf(StudyExperiment experiment, Map<String, String> identity) {
    return identity.entrySet().containsAll(experiment.identity().entrySet());
  }

  /** A digest of each procedure's name and options, with what any parameters make of those. */
  public String procedureDigest(List<Cell> all) {
    return Encoder.digestOf(
        out -> {
          for (ProcedureEntry entry : procedures) {
            entry.digest(out);
            for (Section.Item item : entry.varying().values()) {
              all.forEach(cell -> out.text(cells.resolved(item, cell).entry().text()));
            }
          }
        });
  }

  private static double probability(String text) {
    double probability = Values.number(text);
    if (!(probability > 0 && probability < 1)) {
      throw new InvalidInputException(
          text + " is not between 0 and 1; give the probability below the quantile, such as 0.95");
    }
    return probability;
  }
}
