package org.cointsim.internal.config;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.analysis.Analysis;
import org.cointsim.internal.analysis.Context;
import org.cointsim.internal.analysis.DataOptions;
import org.cointsim.internal.analysis.InferenceOptions;
import org.cointsim.internal.analysis.RegressionOptions;
import org.cointsim.internal.engine.Encoder;
import org.cointsim.internal.inference.ShippedTables;
import org.cointsim.internal.io.Digests;
import org.cointsim.internal.io.InputFiles;
import org.cointsim.internal.method.Catalogue;
import org.cointsim.internal.option.Config;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Section;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.option.Values;
import org.cointsim.internal.study.Cell;
import org.cointsim.internal.study.LabelledProcedure;
import org.cointsim.internal.study.Measure;
import org.cointsim.internal.study.MeasureChoice;
import org.cointsim.internal.study.StudyExperiment;
import org.cointsim.internal.study.StudySpec;
import org.cointsim.internal.study.procedure.Procedure;
import org.cointsim.internal.text.Spelling;

/** A study's TOML file, under the command line's options. */
public final class StudyConfig {
  private static final String NAME = "name";
  private static final String LABEL = "label";
  private static final String COLUMNS = "columns";
  private static final String TRUTH = "truth";
  private static final String STATISTICS = "statistics";
  private static final int MOST_MEGABYTES = 512;
  private static final List<String> TABLES =
      List.of("dgp", "grid", "scenario", "test", "fit", Cell.SAMPLE_SIZE, StudyCells.NULL_SCENARIO);

  /** The study's keys that its procedures inherit. Neither is a part of their digest. */
  private static final List<String> INHERITED = List.of("threads", InferenceOptions.TABLES.key());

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
  private final List<String> topKeys;
  private final Settings settings;
  private final StudyCells cells;

  /**
   * Reads a file, and checks its keys. Some options may stand at its top, and {@code flags} win
   * over them.
   */
  public StudyConfig(Path file, Settings flags, List<Option<?>> options, Context context) {
    this.context = context;
    config = new Section(file, "", Config.parse(file, context.observer()::notice));
    topKeys = Option.keys(options);
    Map<String, Section.Item> top =
        config.items(Stream.concat(topKeys.stream(), TABLES.stream()).toList());
    settings = flags.over(entries(top, topKeys));
    cells = new StudyCells(config, top, context);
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
    return spec(chosen, procedures());
  }

  private StudySpec spec(List<Cell> chosen, List<Entry> all) {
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
        all.stream().map(entry -> use(entry, all)).toList());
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
    List<Entry> entries = procedures().stream().map(Entry::withEarlierTables).toList();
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

  /** One {@code [[test]]} or {@code [[fit]]}. */
  private record Entry(Section section, Analysis analysis, Settings options) {
    /** A key's text, or an empty one. */
    String text(String key) {
      return options.text(Option.text(key, "", ""));
    }

    Entry withEarlierTables() {
      return new Entry(
          section, analysis, options.with(InferenceOptions.TABLES, ShippedTables.EARLIER));
    }
  }

  /** A digest of each procedure's name and options. A file counts by its content, not its path. */
  public String procedureDigest() {

    return Encoder.digestOf(
        out -> {
          for (Entry entry : procedures()) {
            List<String> files =
                Option.keys(
                    entry.analysis.options().stream()
                        .filter(option -> option.role() == Option.Role.INPUT)
                        .toList());
            Map<String, String> options = new TreeMap<>();
            entry.options.entries().forEach((key, value) -> options.put(key, value.text()));
            options.keySet().removeAll(INHERITED);
            options.remove(LABEL);
            options.replaceAll(
                (key, text) ->
                    files.contains(key)
                        ? Digests.hex(InputFiles.read(Values.path(text), "a file", MOST_MEGABYTES))
                        : text);
            out.text(entry.analysis.name()).texts(options);
          }
        });
  }

  private List<Entry> procedures() {
    return Stream.concat(
            config.tables("test").stream().map(section -> entry(section, "test", Catalogue.TESTS)),
            config.tables("fit").stream().map(section -> entry(section, "model", Catalogue.MODELS)))
        .toList();
  }

  private Entry entry(Section section, String kind, List<? extends Analysis> analyses) {
    Section.Item name = section.items().get(NAME);
    if (name == null) {
      throw new InvalidInputException(
          section.place()
              + ": "
              + section.name()
              + " needs a name; add a line such as name = \""
              + analyses.get(0).name()
              + "\"");
    }
    Analysis analysis = name.using(() -> Catalogue.named(kind, name.value().toString(), analyses));
    List<String> options =
        Stream.concat(
                Option.keys(analysis.options()).stream(),
                Stream.concat(
                    Stream.of(COLUMNS, DataOptions.DIFFERENCES.key(), LABEL, STATISTICS),
                    analysis.options().contains(RegressionOptions.BREAKS)
                        ? Stream.of(RegressionOptions.BREAK_FRACTIONS.key())
                        : Stream.empty()))
            .distinct()
            .toList();
    for (String key : topKeys) {
      Section.Item misplaced = section.items().get(key);
      if (misplaced != null && !options.contains(key)) {
        throw new InvalidInputException(
            misplaced.origin()
                + " is set for the whole study; move it to the top of the file, above the first table");
      }
    }
    Map<String, Settings.Entry> entries =
        entries(
            section.items(Stream.concat(Stream.of(NAME, TRUTH), options.stream()).toList()),
            options);
    for (String key : INHERITED) {
      Optional.ofNullable(settings.entries().get(key)).ifPresent(value -> entries.put(key, value));
    }
    return new Entry(section, analysis, new Settings(List.of(analysis.name()), entries, List.of()));
  }

  private LabelledProcedure use(Entry entry, List<Entry> all) {
    Map<String, Double> truth = new LinkedHashMap<>();
    entry
        .section
        .table(TRUTH)
        .ifPresent(
            table ->
                table
                    .items()
                    .forEach(
                        (name, item) ->
                            truth.put(
                                name, item.using(() -> Values.number(item.value().toString())))));
    Function<String, List<String>> list =
        key ->
            entry
                .options
                .get(
                    Option.text(key, "", ""),
                    text -> Stream.of(text.split(",(?![^\\[]*])", -1)).map(String::strip).toList())
                .orElse(List.of());
    return new LabelledProcedure(
        entry.options.entries().containsKey(LABEL) ? entry.text(LABEL) : label(entry, all),
        procedure(entry),
        list.apply(COLUMNS),
        truth,
        list.apply(STATISTICS),
        entry.options.get(DataOptions.DIFFERENCES).orElse(0) == 0
            && !entry.options.has(DataOptions.DUMMIES));
  }

  /** A complaint that names no line, such as of a missing key, gains that of the table. */
  private Procedure procedure(Entry entry) {
    try {
      return entry.options.has(RegressionOptions.BREAK_FRACTIONS)
          ? new BrokenProcedure(entry.analysis, entry.options, context)
          : DifferencedProcedure.of(entry.analysis, entry.options, context);
    } catch (InvalidInputException e) {
      String message = String.valueOf(e.getMessage());
      throw message.startsWith(config.file().toString())
          ? e
          : new InvalidInputException(entry.section.place() + ": " + message, e);
    }
  }

  /** Its name, with the keys that tell it from others of that name. */
  private static String label(Entry entry, List<Entry> all) {
    StringBuilder label = new StringBuilder(entry.analysis.name());
    for (String written : entry.section.items().keySet()) {
      String key = Option.known(written, entry.options.entries().keySet());
      if (all.stream()
          .anyMatch(
              other ->
                  other.analysis.equals(entry.analysis)
                      && entry.options.entries().containsKey(key)
                      && !other.text(key).equals(entry.text(key)))) {
        label.append(' ').append(key).append('=').append(entry.text(key).replace(',', ' '));
      }
    }
    return label.toString();
  }

  private static double probability(String text) {
    double probability = Values.number(text);
    if (!(probability > 0 && probability < 1)) {
      throw new InvalidInputException(
          text + " is not between 0 and 1; give the probability below the quantile, such as 0.95");
    }
    return probability;
  }

  private static Map<String, Settings.Entry> entries(
      Map<String, Section.Item> items, List<String> keys) {
    Map<String, Settings.Entry> entries = new HashMap<>();
    items.forEach(
        (key, item) -> {
          if (keys.contains(key)) {
            entries.put(key, item.entry());
          }
        });
    return entries;
  }
}
