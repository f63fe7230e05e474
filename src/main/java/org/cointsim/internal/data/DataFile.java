package org.cointsim.internal.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.data.cell.Column;
import org.cointsim.internal.data.format.Limits;
import org.cointsim.internal.io.InputFiles;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Numbers;
import org.cointsim.internal.text.Remedy;

/**
 * A user's data, read from one file or more, with no series chosen yet. docs/reference/data.md has
 * the rules.
 */
public final class DataFile {
  static final String KIND = "a data file";

  private final List<RawTable> tables;
  private final ReadOptions options;
  private final List<Place> places = new ArrayList<>();
  private final Names names;

  /** A column, its table, and the words that also name it, in lower case. */
  private record Place(RawTable table, Column column, Set<String> aliases) {
    String name() {
      return table.nameOf(column);
    }

    /** Whether some words are one of its aliases, or two in either order. */
    boolean answersTo(String words) {
      return aliases.contains(words)
          || aliases.stream()
              .anyMatch(
                  first ->
                      words.startsWith(first + " ")
                          && aliases.contains(words.substring(first.length() + 1)));
    }
  }

  private DataFile(List<RawTable> tables, ReadOptions options) {
    this.tables = tables;
    this.options = options;
    Map<String, Long> counts =
        tables.stream()
            .flatMap(
                table -> table.columns.stream().map(table::nameOf).map(Names::folded).distinct())
            .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
    boolean stemsDiffer =
        tables.size() > 1
            && tables.stream().map(DataFile::stem).distinct().count() == tables.size();
    for (RawTable table : tables) {
      List<Column> dates = tables.size() > 1 ? DateColumns.find(table.columns) : table.columns;
      for (Column column : table.columns) {
        List<String> aliases = new ArrayList<>(column.aliases);
        if (!dates.contains(column)) {
          String name = table.nameOf(column);
          String file = stemsDiffer ? stem(table) : table.name;
          Collections.addAll(aliases, name, file);
          table.rename(
              column, counts.getOrDefault(Names.folded(name), 0L) > 1 ? name + " " + file : name);
        }
        places.add(
            new Place(
                table, column, aliases.stream().map(Names::folded).collect(Collectors.toSet())));
      }
    }
    names = new Names(places.stream().map(Place::name).toList());
  }

  private static String stem(RawTable table) {
    return table.name.replaceAll(".*[/\\\\]|(\\.[A-Za-z]+)?(\\.gz)?(, transposed)?$", "");
  }

  /** Reads a file. Throws {@link InvalidInputException} if it holds no table. */
  public static DataFile read(Path file, ReadOptions options) {
    return read(List.of(file), Piped.NOTHING, options);
  }

  /** Reads files that are to be joined on their dates. An empty path stands for standard input. */
  public static DataFile read(List<Path> files, Piped in, ReadOptions options) {
    if (Set.copyOf(files).size() < files.size()) {
      throw new InvalidInputException("a data file is named twice; name each once");
    }
    List<RawTable> tables = new ArrayList<>();
    for (Path file : files) {
      tables.add(
          file.toString().isEmpty()
              ? in.read(options)
              : Tables.read(
                  InputFiles.read(file, KIND, Limits.MAX_MEGABYTES), file.toString(), options));
    }
    return new DataFile(tables, options);
  }

  /** The items of a user's list of columns. Commas part them, except inside a name in the file. */
  public List<String> split(String list) {
    return names.split(list);
  }

  /** The names that the series will have, for a user's list of columns. */
  public List<String> namesIn(String list) {
    return find(split(list)).stream().map(Place::name).toList();
  }

  /**
   * Each item is a column's name, its number in each file, or an alias of any number of columns.
   */
  private List<Place> find(List<String> items) {
    List<Place> found = new ArrayList<>();
    for (String item : items) {
      List<Place> several = List.of();
      if (!names.has(item)) {
        boolean code =
            !options.layout().longForm().isEmpty()
                && places.stream().anyMatch(place -> place.answersTo(item));
        int number = !code && item.matches("[1-9]\\d{0,4}") ? Integer.parseInt(item) : 0;
        String words = Names.folded(item);
        several =
            places.stream()
                .filter(
                    place ->
                        number > 0
                            && number <= place.table.columns.size()
                            && place.table.columns.get(number - 1) == place.column)
                .toList();
        several =
            several.isEmpty()
                ? places.stream().filter(place -> place.answersTo(words)).toList()
                : several;
      }
      found.addAll(
          several.isEmpty()
              ? List.of(places.get(RawTable.orChoose(tables.get(0).choice, () -> names.find(item))))
              : several);
    }
    return found;
  }

  /**
   * Chooses series, and the rows in which they all have values.
   *
   * @param columns the series; none means every numeric column but dates, indices and {@code extra}
   * @param extra more series, which come last
   */
  public Frame select(List<String> columns, List<String> extra) {
    return select(columns, extra, SampleRows.Use.COMMON);
  }

  /**
   * As {@link #select(List, List)}, but with the rows in which any has a value, and NaN for the
   * others.
   */
  public Frame selectRagged(List<String> columns, List<String> extra) {
    return select(columns, extra, SampleRows.Use.OWN);
  }

  private Frame select(List<String> columns, List<String> extra, SampleRows.Use use) {
    List<Place> extras = find(extra);
    List<Place> chosen = new ArrayList<>(find(columns));
    chosen.removeAll(extras);
    List<String> notices = new ArrayList<>();
    Map<RawTable, Selection> selections = new LinkedHashMap<>();
    for (RawTable table : tables) {
      Consumer<String> told =
          notice ->
              notices.add(
                  tables.size() == 1 || notice.startsWith(table.name)
                      ? notice
                      : table.name + ": " + notice);
      Selection selection =
          new Selection(table, in(table, Lists.joined(chosen, extras)), options, told);
      if (columns.isEmpty()) {
        selection
            .usual(in(table, extras))
            .forEach(column -> chosen.add(new Place(table, column, Set.of())));
      }
      selections.put(table, selection);
    }
    if (chosen.isEmpty()) {
      throw new InvalidInputException(
          tables.get(0).name
              + " has no numeric column left to model; check the file, or "
              + Remedy.CHOOSE_SERIES);
    }
    chosen.addAll(extras);
    Map<String, Ragged> files = new LinkedHashMap<>();
    selections.forEach(
        (table, selection) -> {
          if (in(table, chosen).isEmpty()) {
            notices.add("left out " + table.name + ", which has none of the series");
          } else {
            files.put(
                table.name,
                RawTable.orChoose(
                    table.choice,
                    () ->
                        selection.read(
                            in(table, chosen), tables.size() > 1 ? SampleRows.Use.JOINED : use)));
          }
        });
    return sample(files, use, notices)
        .select(chosen.stream().map(Place::name).toArray(String[]::new))
        .with(notices);
  }

  private Frame sample(Map<String, Ragged> files, SampleRows.Use use, List<String> notices) {
    Ragged all = tables.size() > 1 ? Join.of(files) : files.values().iterator().next();
    Frame frame =
        use == SampleRows.Use.COMMON
            ? all.common(options.missing(), notices)
            : all.own(options.missing(), notices);
    if (tables.size() > 1) {
      List<String> losses = new ArrayList<>();
      files.forEach(
          (name, file) -> {
            int rows = file.frame.length();
            int kept =
                use == SampleRows.Use.COMMON
                    ? frame.length()
                    : file.frame.rowsWithValues(false).length;
            losses.add(
                name
                    + " lost "
                    + Numbers.grouped(rows - kept)
                    + " of its "
                    + Numbers.counted(rows, "row"));
          });
      notices.add("joined the files on their dates: " + String.join(", ", losses));
    }
    return frame;
  }

  private static List<Column> in(RawTable table, List<Place> places) {
    return places.stream().filter(place -> place.table == table).map(Place::column).toList();
  }
}
