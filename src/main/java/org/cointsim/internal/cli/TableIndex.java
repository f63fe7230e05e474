package org.cointsim.internal.cli;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.object.datatype.OrderedDataType;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.cli.batch.Dialect;
import org.cointsim.internal.cli.batch.JsonLine;
import org.cointsim.internal.config.Tests;
import org.cointsim.internal.inference.ShippedTables;
import org.cointsim.internal.method.Catalogue;
import org.cointsim.internal.model.JohansenCases;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.simulate.cell.Dimension;
import org.cointsim.internal.simulate.job.TabulatedTest;
import org.cointsim.internal.simulate.limit.Limit;
import org.cointsim.internal.table.Distribution;
import org.cointsim.internal.table.TableKey;
import org.cointsim.internal.table.TestStatistic;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Version;

/**
 * Says which row of which file in the jar holds each shipped cell, and which cells a table has by
 * default. The Python package is built with this, and so reads the tables without Java and without
 * knowing any test. It also lists the options, for editors to complete.
 */
public final class TableIndex {
  private final TabulatedTest test;
  private final List<String> files;
  private final List<TableKey> stored = new ArrayList<>();

  /** The file's number, the row and the replications of each distribution, by its moments. */
  private final Map<List<Double>, List<Number>> places = new HashMap<>();

  private TableIndex(TabulatedTest test) {
    this.test = test;
    files = test.limit().map(Limit::files).orElse(List.of());
    for (int file = 0; file < files.size(); file++) {
      List<Distribution> rows = ShippedTables.rows(files.get(file), test);
      for (int row = 0; row < rows.size(); row++) {
        stored.add(rows.get(row).key());
        places.putIfAbsent(
            moments(rows.get(row)), List.of(file, row, rows.get(row).replications()));
      }
    }
  }

  /** Prints the index as JSON; or, given {@code names}, the name of each test on a line. */
  public static void main(String[] args) {
    if (List.of(args).contains("names")) {
      Tests.ALL.forEach(test -> System.out.println(test.name()));
      return;
    }
    Map<String, Object> tests = new LinkedHashMap<>();
    Catalogue.tabulated().forEach(test -> tests.put(test.name(), new TableIndex(test).tree()));
    System.out.print(
        JsonLine.write(Map.of("version", Version.current(), "tests", tests, "options", options())));
  }

  /** The help of each option, by command and by test or model. The empty name is for any. */
  private static Map<String, Object> options() {
    Map<String, Object> commands = new LinkedHashMap<>();
    for (Command command : Program.COMMANDS) {
      Map<String, Object> forms = new LinkedHashMap<>();
      command
          .choices()
          .forEach(each -> forms.put(each.name(), helps(command.narrowedBy(List.of(each.name())))));
      forms.put("", helps(command));
      commands.put(command.name(), forms);
    }
    return commands;
  }

  private static Map<String, String> helps(Command command) {
    Map<String, String> helps = new LinkedHashMap<>();
    Help.listed(command)
        .forEach(
            option ->
                helps.put(option.key(), Dialect.PYTHON.word(option.help(), Program::everyOption)));
    return helps;
  }

  private Map<String, Object> tree() {
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("files", files.stream().map(TableIndex::layout).toList());
    tree.put("cases", test.cases());
    tree.put("case_names", caseNames());
    tree.put(
        "tails",
        test.statistics().stream()
            .collect(
                Collectors.toMap(
                    TestStatistic::name,
                    each -> each.tail().name(),
                    (a, b) -> a,
                    LinkedHashMap::new)));
    tree.put("usual", test.usualStatistics());
    tree.put("dimensions", test.dimensions().stream().map(this::tree).toList());
    Map<String, Object> cells = new LinkedHashMap<>();
    for (List<String> values :
        CellOptions.combinations(Lists.map(test.dimensions(), this::values))) {
      for (Enum<?> deterministic : test.cases()) {
        for (TestStatistic statistic : test.statistics()) {
          cell(test.key(deterministic, statistic, values))
              .ifPresent(
                  cell ->
                      cells.put(
                          deterministic + ";" + statistic + ";" + String.join(";", values), cell));
        }
      }
    }
    tree.put("cells", cells);
    return tree;
  }

  /** Where a file has its numbers, so that they can be read without a library for HDF5. */
  private static Map<String, Object> layout(String file) {
    String path = ShippedTables.FOLDER + file;
    try (InputStream in = Objects.requireNonNull(TableIndex.class.getResourceAsStream(path));
        HdfFile hdf = HdfFile.fromBytes(in.readAllBytes())) {
      List<Node> groups = hdf.getChildren().values().stream().filter(Node::isGroup).toList();
      if (groups.size() != 1) {
        throw new IllegalStateException(file + " does not hold the rows of one test");
      }
      Dataset probabilities = hdf.getDatasetByPath("probabilities");
      Map<String, Object> layout = new LinkedHashMap<>();
      layout.put("entry", path.substring(1));
      layout.put("width", probabilities.getSize());
      layout.put("probabilities", start(probabilities));
      for (String name : List.of("quantiles", "se")) {
        layout.put(name, start(hdf.getDatasetByPath(groups.get(0).getName() + "/" + name)));
      }
      return layout;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The first byte of a dataset that is a plain run of little-endian doubles. */
  private static long start(Dataset dataset) {
    if (dataset instanceof ContiguousDataset run
        && dataset.getJavaType() == double.class
        && dataset.getDataType() instanceof OrderedDataType type
        && type.getByteOrder().equals(ByteOrder.LITTLE_ENDIAN)) {
      return run.getDataAddress();
    }
    throw new IllegalStateException(dataset.getPath() + " is not a run of little-endian doubles");
  }

  private Map<String, Object> tree(Dimension dimension) {
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("column", dimension.parameter().column());
    tree.put("options", Option.keys(dimension.options()));
    tree.put("usual", dimension.usual());
    String absent = dimension.parameter().optional() ? Dimension.ABSENT : "";
    tree.put("absent", absent);
    tree.put("values", values(dimension).stream().filter(value -> !value.equals(absent)).toList());
    return tree;
  }

  /** A cell's place; or why a table leaves it out, which is empty where its case lacks it. */
  private Optional<Object> cell(TableKey key) {
    if (test.lacks(key)) {
      return Optional.of("");
    }
    return test.gap(key)
        .<Object>map(reason -> reason)
        .or(
            () ->
                ShippedTables.find(test, key)
                    .filter(row -> exists(key))
                    .map(row -> Objects.requireNonNull(places.get(moments(row)))));
  }

  /** A file that several tests share has rows that are not cells of each. */
  private boolean exists(TableKey key) {
    try {
      test.require(key);
      return true;
    } catch (InvalidInputException e) {
      return false;
    }
  }

  /** Its usual and its stored values. */
  private List<String> values(Dimension dimension) {
    return Stream.concat(
            dimension.usual().stream(),
            stored.stream()
                .flatMap(key -> Stream.ofNullable(key.parameters().get(dimension.parameter()))))
        .distinct()
        .toList();
  }

  /** The case that the test means by each name that any test has for one. */
  private Map<String, Object> caseNames() {
    Map<String, Object> cases = new LinkedHashMap<>();
    Stream.<Collection<?>>of(test.cases(), JohansenCases.names().keySet())
        .flatMap(Collection::stream)
        .map(Object::toString)
        .forEach(name -> caseNamed(name).ifPresent(found -> cases.put(name, found)));
    return cases;
  }

  private Optional<Enum<?>> caseNamed(String name) {
    try {
      return Optional.of(test.parseCase(name));
    } catch (InvalidInputException e) {
      return Optional.empty();
    }
  }

  private static List<Double> moments(Distribution row) {
    return List.of(row.mean(), row.variance());
  }
}
