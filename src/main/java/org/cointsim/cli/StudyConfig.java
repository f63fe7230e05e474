package org.cointsim.cli;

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
import org.cointsim.engine.internal.Encoder;
import org.cointsim.internal.Digests;
import org.cointsim.internal.InputFiles;
import org.cointsim.internal.Spelling;
import org.cointsim.internal.study.Cell;
import org.cointsim.internal.study.LabelledProcedure;
import org.cointsim.internal.study.MeasureChoice;
import org.cointsim.internal.study.StudySpec;
import org.cointsim.internal.study.procedure.Procedure;

/** A study's TOML file, under the command line's options. */
final class StudyConfig {
  private static final String NAME = "name";
  private static final String LABEL = "label";
  private static final String COLUMNS = "columns";
  private static final String TRUTH = "truth";
  private static final String STATISTICS = "statistics";
  private static final int MOST_MEGABYTES = 512;
  private static final List<String> TABLES =
      List.of("dgp", "grid", "scenario", "test", "fit", Cell.SAMPLE_SIZE, StudyCells.NULL_SCENARIO);

  private final Section config;
  private final Terminal terminal;
  private final Settings settings;
  private final StudyCells cells;

  /** Reads a file, and checks its keys. {@code flags} win over the keys at its top. */
  StudyConfig(Path file, Settings flags, Terminal terminal) {
    this.terminal = terminal;
    config = new Section(file, "", Config.parse(file, terminal::notice));
    List<String> options = keys(new StudyCommand().flags());
    Map<String, Section.Item> top =
        config.items(Stream.concat(options.stream(), TABLES.stream()).toList());
    settings = flags.over(entries(top, options));
    cells = new StudyCells(config, top, terminal);
  }

  /** Reads the file that is a command's only argument. */
  static StudyConfig read(Command command, Settings flags, Terminal terminal) {
    String file =
        flags.firstArgument("a config, as in 'cointsim " + command.examples().get(0) + "'");
    flags.allowArguments(1);
    return new StudyConfig(Values.path(file), flags, terminal);
  }

  /** The options, from the command line or else from the top of the file. */
  Settings settings() {
    return settings;
  }

  /** The cells; with a sample size, that replaces the file's. */
  List<Cell> cells(Optional<Integer> sampleSize) {
    return cells.cells(sampleSize);
  }

  /** The study of some of its cells. */
  StudySpec spec(List<Cell> chosen) {
    MeasureChoice usual =
        MeasureChoice.at(
            settings.has(LayoutFlags.LEVELS) ? LayoutFlags.levels(settings) : List.of(0.05));
    MeasureChoice questions =
        new MeasureChoice(
            usual.levels(),
            settings
                .get(StudyCommand.QUANTILES, text -> Values.list(text, StudyConfig::probability))
                .orElse(usual.quantiles()),
            settings
                .get(
                    StudyCommand.MEASURES,
                    text ->
                        Values.list(
                            text, name -> Spelling.constant("measure", name, usual.measures())))
                .orElse(usual.measures()));
    long replications =
        settings
            .get(
                SourceFlags.REPLICATIONS, text -> StudySpec.requireReplications(Values.whole(text)))
            .orElse(StudySpec.DEFAULT_REPLICATIONS);
    return new StudySpec(
        RunFlags.seed(settings), replications, questions, cells.axes(), chosen, uses());
  }

  /** One {@code [[test]]} or {@code [[fit]]}. */
  private record Entry(Section section, Analysis analysis, Settings options) {}

  /** A digest of each procedure's name and options. A file counts by its content, not its path. */
  String procedureDigest() {
    List<String> files =
        NamedPaths.flagsShaped("FILE.*|CONFIG.*").stream().map(Option::key).toList();
    return Encoder.digestOf(
        out -> {
          for (Entry entry : procedures()) {
            Map<String, String> options = new TreeMap<>();
            entry.options.entries().forEach((key, value) -> options.put(key, value.text()));
            options.keySet().removeAll(List.of(LABEL, "threads"));
            options.replaceAll(
                (key, text) ->
                    files.contains(key)
                        ? Digests.hex(InputFiles.read(Values.path(text), "a file", MOST_MEGABYTES))
                        : text);
            out.text(entry.analysis.name()).texts(options);
          }
        });
  }

  private List<LabelledProcedure> uses() {
    List<Entry> all = procedures();
    return all.stream().map(entry -> use(entry, all)).toList();
  }

  private List<Entry> procedures() {
    return Stream.of(DataCommand.TEST, DataCommand.FIT)
        .flatMap(
            command ->
                config.tables(command.name()).stream().map(section -> entry(section, command)))
        .toList();
  }

  private Entry entry(Section section, DataCommand command) {
    Section.Item name = section.items().get(NAME);
    if (name == null) {
      throw new InvalidInputException(
          section.place()
              + ": "
              + section.name()
              + " needs a name; add a line such as name = \""
              + command.analyses().get(0).name()
              + "\"");
    }
    Analysis analysis =
        name.using(
            () -> Analyses.named(command.kind(), name.value().toString(), command.analyses()));
    List<String> options =
        Stream.concat(keys(analysis.flags()).stream(), Stream.of(COLUMNS, LABEL, STATISTICS))
            .distinct()
            .toList();
    for (String key : keys(new StudyCommand().flags())) {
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
    Optional.ofNullable(settings.entries().get("threads"))
        .ifPresent(threads -> entries.put("threads", threads));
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
                    key,
                    text -> Stream.of(text.split(",(?![^\\[]*])", -1)).map(String::strip).toList())
                .orElse(List.of());
    return new LabelledProcedure(
        entry.options.has(LABEL) ? entry.options.text(LABEL) : label(entry, all),
        procedure(entry),
        list.apply(COLUMNS),
        truth,
        list.apply(STATISTICS));
  }

  /** A complaint that names no line, such as of a missing key, gains that of the table. */
  private Procedure procedure(Entry entry) {
    try {
      return entry.analysis.procedure(entry.options, terminal);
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
                      && entry.options.has(key)
                      && !other.options.text(key).equals(entry.options.text(key)))) {
        label.append(' ').append(key).append('=').append(entry.options.text(key).replace(',', ' '));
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

  private static List<String> keys(List<Object> flags) {
    return Option.declaredBy(flags).stream().map(option -> Option.key(option.flag())).toList();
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
