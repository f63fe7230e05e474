package org.cointsim.internal.config;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.analysis.Context;
import org.cointsim.internal.dgp.LinearProcess;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Section;
import org.cointsim.internal.study.Cell;
import org.cointsim.internal.study.report.StudyReport;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Numbers;
import org.cointsim.internal.text.Spelling;
import org.tomlj.TomlTable;

/**
 * The cells of a study's config: each scenario at each point of the grid that makes a difference to
 * it.
 */
public final class StudyCells {
  static final String NULL_SCENARIO = "null_scenario";

  private static final String NAME = "name";
  private static final int MOST_CELLS = 10_000;

  /** The columns of the output, which an axis must not repeat. */
  private static final List<String> RESERVED = Lists.led("scenario", StudyReport.COLUMNS);

  private record Scenario(String name, Map<String, Section.Item> items, String nullScenario) {}

  private final Section config;
  private final Context context;
  private final Map<String, Section.Item> shared = new LinkedHashMap<>();
  private final Map<String, Section.Item> axes = new LinkedHashMap<>();
  private final List<Scenario> scenarios = new ArrayList<>();

  /** The keys of each cell that has been made, by its scenario and its point of the grid. */
  private final Map<List<Object>, DgpKeys> made = new HashMap<>();

  private final List<Section.Item> varying;

  /**
   * Checks the keys.
   *
   * @param top the items above the config's first table
   * @param varying the procedures' values that have parameters in them
   */
  StudyCells(
      Section config, Map<String, Section.Item> top, List<Section.Item> varying, Context context) {
    this.config = config;
    this.context = context;
    this.varying = varying;
    Optional<Section> dgp = config.table("dgp");
    Optional<Section> grid = config.table("grid");
    Map<String, Section> named = scenarioSections(config);
    List<Map.Entry<String, Section.Item>> all = declared(config);
    // A parameter is known once a number refers to it, and may itself refer to others.
    List<String> numeric = new ArrayList<>(DgpReader.NUMERIC_KEYS);
    Consumer<Section.Item> follow =
        item ->
            DgpKeys.references(item.value())
                .filter(name -> !numeric.contains(name))
                .forEach(numeric::add);
    varying.forEach(follow);
    for (int i = 0; i < numeric.size(); i++) {
      String key = numeric.get(i);
      all.stream()
          .filter(item -> Option.known(item.getKey(), List.of(key)).equals(key))
          .map(Map.Entry::getValue)
          .forEach(follow);
    }
    List<String> keys = new ArrayList<>(DgpReader.KEYS);
    numeric.stream().filter(name -> !keys.contains(name)).forEach(keys::add);
    all.forEach(item -> requireUsable(item.getKey(), item.getValue(), keys));
    Optional.ofNullable(top.get(Cell.SAMPLE_SIZE))
        .ifPresent(item -> shared.put(Cell.SAMPLE_SIZE, item));
    dgp.ifPresent(section -> shared.putAll(section.items(keys)));
    grid.ifPresent(section -> axes.putAll(section.items(keys)));
    keys.addAll(List.of(NAME, NULL_SCENARIO));
    Function<Section.Item, String> nullName =
        item -> item.using(() -> scenario(item.entry().text(), named.keySet()));
    String usualNull =
        Optional.ofNullable(top.get(NULL_SCENARIO))
            .map(nullName)
            .orElse(named.containsKey("null") ? "null" : "");
    named.forEach(
        (name, section) -> {
          Map<String, Section.Item> items = section.items(keys);
          items.remove(NAME);
          scenarios.add(
              new Scenario(
                  name,
                  items,
                  Optional.ofNullable(items.remove(NULL_SCENARIO))
                      .map(nullName)
                      .orElse(usualNull)));
        });
    if (scenarios.isEmpty()) {
      scenarios.add(new Scenario(Cell.DEFAULT_SCENARIO, Map.of(), ""));
    }
  }

  /** Every key of the process, the grid and the scenarios. */
  static List<Map.Entry<String, Section.Item>> declared(Section config) {
    return Stream.of(
            config.table("dgp").stream(),
            config.table("grid").stream(),
            scenarioSections(config).values().stream())
        .flatMap(sections -> sections)
        .flatMap(section -> section.items().entrySet().stream())
        .toList();
  }

  /** A procedure's value in one of the cells. */
  Section.Item resolved(Section.Item item, Cell cell) {
    DgpKeys keys = Objects.requireNonNull(made.get(List.of(cell.scenario(), cell.grid())));
    return new Section.Item(keys.resolved(item.value()), item.origin());
  }

  /** One of some scenarios' names. */
  public static String scenario(String name, Collection<String> names) {
    if (!names.contains(name)) {
      throw names.isEmpty()
          ? new InvalidInputException("there is no scenario; add one as [[scenario]] with a name")
          : Spelling.unknown("scenario", name, names);
    }
    return name;
  }

  /** The grid's keys. */
  List<String> axes() {
    return List.copyOf(axes.keySet());
  }

  /**
   * The cells, with the grid's last axis varying fastest.
   *
   * @param sampleSize T for every cell, in place of the config's
   */
  List<Cell> cells(Optional<Integer> sampleSize) {
    List<Map<String, Section.Item>> points = points();
    List<Cell> cells = new ArrayList<>();
    Set<String> usedAnywhere = new HashSet<>();
    for (Scenario scenario : scenarios) {
      Map<Map<String, String>, Cell> distinct = new LinkedHashMap<>();
      Set<String> used = new HashSet<>();
      for (Map<String, Section.Item> point : points) {
        Map<String, Section.Item> items = new HashMap<>(shared);
        items.putAll(point);
        items.putAll(scenario.items);
        DgpKeys keys = new DgpKeys(items, sampleSize);
        Cell cell = cell(scenario, point, keys);
        made.put(List.of(cell.scenario(), cell.grid()), keys);
        distinct.putIfAbsent(cell.grid(), cell);
        used.addAll(keys.used());
      }
      requireUsed(scenario.items, used);
      usedAnywhere.addAll(used);
      cells.addAll(distinct.values());
    }
    requireUsed(shared, usedAnywhere);
    requireUsed(axes, usedAnywhere);
    return cells;
  }

  private Cell cell(Scenario scenario, Map<String, Section.Item> point, DgpKeys keys) {
    LinearProcess process = new DgpReader(keys, config.file(), context).read();
    varying.forEach(item -> item.using(() -> keys.resolved(item.value())));
    int sampleSize =
        keys.sampleSize()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        config.file()
                            + " gives no sample_size; add one to [dgp], or a list of them to [grid]"));
    Map<String, String> values = new LinkedHashMap<>();
    point.forEach(
        (axis, item) -> {
          if (keys.used().contains(axis) && !scenario.items.containsKey(axis)) {
            values.put(
                axis,
                axis.equals(Cell.SAMPLE_SIZE) ? Integer.toString(sampleSize) : spell(item.value()));
          }
        });
    return new Cell(scenario.name, values, process, sampleSize, scenario.nullScenario);
  }

  private List<Map<String, Section.Item>> points() {
    List<Map<String, Section.Item>> points = List.of(Map.of());
    for (Map.Entry<String, Section.Item> axis : axes.entrySet()) {
      String origin = axis.getValue().origin();
      List<?> values = DgpKeys.list(axis.getValue().value());
      if (values.isEmpty()
          || (long) points.size() * values.size() * scenarios.size() > MOST_CELLS) {
        throw new InvalidInputException(
            origin
                + ": give one value or more, and no more than make "
                + Numbers.grouped(MOST_CELLS)
                + " cells in all");
      }
      List<Map<String, Section.Item>> longer = new ArrayList<>();
      for (Map<String, Section.Item> point : points) {
        for (Object value : values) {
          longer.add(new LinkedHashMap<>(point));
          longer.get(longer.size() - 1).put(axis.getKey(), new Section.Item(value, origin));
        }
      }
      points = longer;
    }
    return points;
  }

  /** A scenario is {@code [[scenario]]} with a name, or {@code [scenario.NAME]}. */
  private static Map<String, Section> scenarioSections(Section config) {
    Map<String, Section> named = new LinkedHashMap<>();
    for (Section section : config.tables("scenario")) {
      Map<String, Section.Item> items = section.items();
      Section.Item name = items.get(NAME);
      if (name == null
          && !items.isEmpty()
          && items.values().stream().allMatch(item -> item.value() instanceof TomlTable)) {
        items.keySet().forEach(key -> named.put(key, section.table(key).orElseThrow()));
      } else if (name == null
          || name.entry().text().isBlank()
          || named.put(name.entry().text(), section) != null) {
        throw new InvalidInputException(
            section.place()
                + ": each scenario needs a name of its own; add a line such as name = \"null\"");
      }
    }
    return named;
  }

  /** Says why a key cannot be a parameter of the user's, unless it is more likely a slip. */
  private static void requireUsable(String key, Section.Item item, List<String> keys) {
    if (RESERVED.contains(key)) {
      throw new InvalidInputException(
          item.origin()
              + " cannot name a parameter, because the results have a column of that name; rename it"
              + (key.equals("level")
                  ? ", or set the tests' levels with levels at the top of the file"
                  : key.equals("replications") ? ", or move it to the top of the file" : ""));
    }
    if (!keys.contains(key) && !key.matches("[\\w-]+")) {
      throw new InvalidInputException(
          item.origin()
              + " is not a key, and no value refers to it; name a parameter with letters, digits and _, and use it in place of a number, like root = \"rho\"");
    }
  }

  private static void requireUsed(Map<String, Section.Item> items, Set<String> used) {
    items.forEach(
        (key, item) -> {
          if (!used.contains(key)) {
            throw new InvalidInputException(
                item.origin()
                    + " has no effect with this kind of process and these innovations; leave it out, or change them"
                    + (DgpReader.FIT_KEYS.contains(key) || key.equals("break_fractions")
                        ? ". For a procedure to take it, write "
                            + key
                            + " = \""
                            + key
                            + "\" in its table"
                        : ""));
          }
        });
  }

  private static String spell(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(StudyCells::spell).collect(Collectors.joining(", ", "[", "]"));
    }
    return value instanceof Double number ? Numbers.exact(number) : value.toString();
  }
}
