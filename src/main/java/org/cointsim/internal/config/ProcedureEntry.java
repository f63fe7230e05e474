package org.cointsim.internal.config;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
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
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Section;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.option.Values;
import org.cointsim.internal.study.LabelledProcedure;
import org.cointsim.internal.study.procedure.Procedure;
import org.cointsim.internal.text.Lists;

/**
 * One {@code [[test]]} or {@code [[fit]]}.
 *
 * @param options as they are written
 * @param varying those of them that have parameters in them, and so differ from cell to cell
 */
record ProcedureEntry(
    Section section, Analysis analysis, Settings options, Map<String, Section.Item> varying) {
  private static final String NAME = "name";
  private static final String LABEL = "label";
  private static final String COLUMNS = "columns";
  private static final String TRUTH = "truth";
  private static final String STATISTICS = "statistics";
  private static final int MOST_MEGABYTES = 512;

  /** The study's keys that its procedures inherit. Neither is a part of their digest. */
  private static final List<String> INHERITED = List.of("threads", InferenceOptions.TABLES.key());

  /** Those of a config that has some options at its top. */
  static List<ProcedureEntry> all(Section config, List<String> topKeys, Settings top) {
    Set<String> parameters =
        StudyCells.declared(config).stream().map(Map.Entry::getKey).collect(Collectors.toSet());
    List<ProcedureEntry> all = new ArrayList<>();
    for (Section section : config.tables("test")) {
      all.add(of(section, named(section, "test", Catalogue.TESTS), topKeys, top, parameters));
    }
    for (Section section : config.tables("fit")) {
      all.add(of(section, named(section, "model", Catalogue.MODELS), topKeys, top, parameters));
    }
    return all;
  }

  private static Analysis named(Section section, String kind, List<Analysis> analyses) {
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
    return name.using(
        () ->
            analyses.equals(Catalogue.TESTS)
                ? Tests.named(name.value().toString(), section.file())
                : Catalogue.named(kind, name.value().toString(), analyses));
  }

  private static ProcedureEntry of(
      Section section,
      Analysis analysis,
      List<String> topKeys,
      Settings top,
      Set<String> parameters) {
    List<Option<?>> own =
        Option.all(
            analysis.options(),
            List.of(DataOptions.DIFFERENCES, WarpProcedure.WARP),
            analysis.options().contains(RegressionOptions.BREAKS)
                ? List.of(RegressionOptions.BREAK_FRACTIONS)
                : List.of());
    List<String> keys = new ArrayList<>(Option.keys(own));
    Stream.of(COLUMNS, LABEL, STATISTICS).filter(key -> !keys.contains(key)).forEach(keys::add);
    List<String> forData = Option.keys(analysis.dataOptions());
    section
        .items()
        .forEach(
            (written, item) -> {
              String key = written.replace('-', '_');
              if (!keys.contains(key) && (topKeys.contains(key) || forData.contains(key))) {
                throw new InvalidInputException(
                    item.origin()
                        + (topKeys.contains(key)
                            ? " is set for the whole study; move it to the top of the file, above the first table"
                            : " is an option for a data file, and a study has no use for it; leave it out"));
              }
            });
    Map<String, Section.Item> items = section.items(Lists.joined(List.of(NAME, TRUTH), keys));
    Map<String, Settings.Entry> entries = Section.entries(items, keys);
    for (String key : INHERITED) {
      Optional.ofNullable(top.entries().get(key)).ifPresent(value -> entries.put(key, value));
    }
    Map<String, Section.Item> varying = new LinkedHashMap<>();
    for (Option<?> option : own) {
      Optional.ofNullable(items.get(option.key()))
          .filter(item -> DgpKeys.isArithmetic(item.value(), parameters) && !isPlain(option, item))
          .ifPresent(item -> varying.put(option.key(), item));
    }
    return new ProcedureEntry(
        section, analysis, new Settings(List.of(analysis.name()), entries, List.of()), varying);
  }

  /** Whether an option can take a value as it stands: case = "trend" is no parameter's name. */
  private static boolean isPlain(Option<?> option, Section.Item item) {
    try {
      Objects.requireNonNull(option.parser().apply(item.entry().text()));
      return !option.equals(RegressionOptions.BREAKS) || item.entry().text().matches("[\\d, ]*");
    } catch (InvalidInputException e) {
      return false;
    }
  }

  /** Its values that a cell must work out. */
  Stream<Section.Item> parameterised() {
    return Stream.concat(
        varying.values().stream(), truth().values().stream().filter(ProcedureEntry::isFormula));
  }

  ProcedureEntry withEarlierTables() {
    return new ProcedureEntry(
        section, analysis, options.with(InferenceOptions.TABLES, ShippedTables.EARLIER), varying);
  }

  /** Writes its name and options. A file counts by its content, not its path. */
  void digest(Encoder out) {
    List<String> files =
        Option.keys(
            analysis.options().stream()
                .filter(option -> option.role() == Option.Role.INPUT)
                .toList());
    Map<String, String> texts = new TreeMap<>();
    options.entries().forEach((key, value) -> texts.put(key, value.text()));
    texts.keySet().removeAll(INHERITED);
    texts.remove(LABEL);
    texts.replaceAll(
        (key, text) ->
            files.contains(key)
                ? Digests.hex(InputFiles.read(Values.path(text), "a file", MOST_MEGABYTES))
                : text);
    out.text(analysis.identity()).texts(texts);
  }

  /** It, as one of all a study's procedures. Cells with the same options share their tables. */
  LabelledProcedure use(List<ProcedureEntry> all, StudyCells cells, Context context) {
    Map<Settings, Procedure> made = new HashMap<>();
    Function<String, List<String>> list =
        key ->
            options
                .get(
                    Option.text(key, "", ""),
                    text -> Stream.of(text.split(",(?![^\\[]*])", -1)).map(String::strip).toList())
                .orElse(List.of());
    return new LabelledProcedure(
        options.entries().containsKey(LABEL) ? text(LABEL) : label(all),
        cell -> {
          Map<String, Settings.Entry> entries = new HashMap<>(options.entries());
          varying.forEach((key, item) -> entries.put(key, cells.resolved(item, cell).entry()));
          return made.computeIfAbsent(
              broken(new Settings(options.arguments(), entries, List.of()), cell.sampleSize()),
              own -> procedure(own, context));
        },
        list.apply(COLUMNS),
        cell -> {
          Map<String, Double> values = new LinkedHashMap<>();
          truth()
              .forEach(
                  (name, item) -> {
                    Object value = (isFormula(item) ? cells.resolved(item, cell) : item).value();
                    values.put(name, item.using(() -> Values.number(value.toString())));
                  });
          return values;
        },
        list.apply(STATISTICS),
        !varying.containsKey(DataOptions.DIFFERENCES.key())
            && options.get(DataOptions.DIFFERENCES).orElse(0) == 0
            && !options.has(DataOptions.DUMMIES));
  }

  /** Some settings with any shares of T as rows, which fall where a process's own breaks do. */
  private Settings broken(Settings settings, int sampleSize) {
    List<String> rows =
        Lists.map(
            settings.list(RegressionOptions.BREAK_FRACTIONS),
            share -> Long.toString(Math.round(share * sampleSize) + 1));
    if (!rows.isEmpty() && settings.has(RegressionOptions.BREAKS)) {
      throw new InvalidInputException(
          section.place()
              + ": breaks and break_fractions set the same thing; give only one of them");
    }
    return rows.isEmpty() ? settings : settings.with(RegressionOptions.BREAKS, rows);
  }

  private Map<String, Section.Item> truth() {
    return section.table(TRUTH).map(Section::items).orElse(Map.of());
  }

  private static boolean isFormula(Section.Item item) {
    return item.value() instanceof String text && !DgpKeys.NUMBER.matcher(text).matches();
  }

  /** A key's text, or an empty one. */
  private String text(String key) {
    return options.text(Option.text(key, "", ""));
  }

  /** A complaint that names no line, such as of a missing key, gains that of the table. */
  private Procedure procedure(Settings settings, Context context) {
    try {
      return WarpProcedure.of(settings, own -> DifferencedProcedure.of(analysis, own, context));
    } catch (InvalidInputException e) {
      String message = String.valueOf(e.getMessage());
      throw message.startsWith(section.file().toString())
          ? e
          : new InvalidInputException(section.place() + ": " + message, e);
    }
  }

  /** Its name, with the keys that tell it from others of that name. */
  private String label(List<ProcedureEntry> all) {
    StringBuilder label = new StringBuilder(analysis.name());
    for (String written : section.items().keySet()) {
      String key = Option.known(written, options.entries().keySet());
      if (all.stream()
          .anyMatch(
              other ->
                  other.analysis.equals(analysis)
                      && options.entries().containsKey(key)
                      && !other.text(key).equals(text(key)))) {
        label.append(' ').append(key).append('=').append(text(key).replace(',', ' '));
      }
    }
    return label.toString();
  }
}
