package org.cointsim.internal.cli.golden;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cointsim.internal.text.Numbers;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;

/** An output as a map from the place of each value to its text, so that order does not matter. */
public final class Fields {
  private static final double ROUNDING = 1e-9;
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?(e-?\\d+)?");

  /** The columns that tell rows apart. Rows that agree in all of them are numbered. */
  private static final Set<String> KEYS =
      Set.of(
          "test",
          "case",
          "trends",
          "exogenous",
          "sample_size",
          "statistic",
          "hypothesis",
          "level",
          "series",
          "dependent",
          "regressor",
          "parameter",
          "lag",
          "row",
          "column",
          "scenario",
          "procedure",
          "measure",
          "date");

  private final Map<String, String> values = new LinkedHashMap<>();

  private Fields() {}

  /** A CSV's fields, and the place of each column. */
  public static Fields ofCsv(String text) {
    List<List<String>> lines =
        CsvReader.builder().ofCsvRecord(text).stream().map(CsvRecord::getFields).toList();
    List<String> header = lines.get(0);
    Fields fields = new Fields();
    IntStream.range(0, header.size()).forEach(i -> fields.add("header/" + i, header.get(i)));
    fields.add(
        "",
        lines.stream()
            .skip(1)
            .map(
                line ->
                    IntStream.range(0, line.size())
                        .boxed()
                        .collect(Collectors.toMap(header::get, line::get)))
            .toList());
    return fields;
  }

  public static Fields ofJson(String text) {
    try (JsonParser parser = new JsonFactory().createParser(ObjectReadContext.empty(), text)) {
      Fields fields = new Fields();
      fields.add("", read(parser, parser.nextToken()));
      fields.values.remove("/cointsim_version");
      return fields;
    }
  }

  /**
   * The attributes and datasets of an HDF5 file, less those that depend on the program's version.
   */
  public static Fields ofHdf(Path file) {
    try (HdfFile hdf = new HdfFile(file)) {
      Fields fields = new Fields();
      hdf.getAttributes().forEach((name, attribute) -> fields.add(name, attribute.getData()));
      fields.add("", plain(hdf));
      fields.values.keySet().removeAll(List.of("cointsim_version", "checksum", "_jHDF"));
      return fields;
    }
  }

  private static Object plain(Object part) {
    if (part instanceof Group group) {
      return group.getChildren().values().stream()
          .collect(Collectors.toMap(Node::getName, Fields::plain));
    }
    if (part instanceof Dataset dataset) {
      return plain(dataset.getData());
    }
    if (part.getClass().isArray()) {
      return IntStream.range(0, Array.getLength(part))
          .mapToObj(i -> plain(Array.get(part, i)))
          .toList();
    }
    return part instanceof Double number ? Numbers.exact(number) : part;
  }

  /** What a later output has lost or changed, by place. Additions and rounding do not count. */
  public Map<String, String> lostIn(Fields later) {
    Map<String, String> lost = new LinkedHashMap<>();
    values.forEach(
        (place, old) -> {
          String now = later.values.get(place);
          if (now == null || !same(old, now)) {
            lost.put(place, "was " + old + ", is " + (now == null ? "missing" : now));
          }
        });
    return lost;
  }

  private static boolean same(String old, String now) {
    if (!NUMBER.matcher(old).matches() || !NUMBER.matcher(now).matches()) {
      return old.equals(now);
    }
    double value = Double.parseDouble(old);
    return Math.abs(value - Double.parseDouble(now)) <= ROUNDING * Math.max(1, Math.abs(value));
  }

  private void add(String place, Object value) {
    if (value instanceof Map<?, ?> map) {
      map.forEach((key, member) -> add(place + "/" + key, member));
    } else if (value instanceof List<?> list) {
      addAll(place, list);
    } else {
      values.put(place, value.toString());
    }
  }

  /** Notices and rows may be added. Any other array is a vector, whose length is part of it. */
  private void addAll(String place, List<?> list) {
    values.put(place + "/", "an array");
    Map<String, Integer> seen = new HashMap<>();
    for (int i = 0; i < list.size(); i++) {
      Object item = list.get(i);
      if (item instanceof Map<?, ?> row) {
        String key =
            row.entrySet().stream()
                .filter(
                    each ->
                        KEYS.contains(each.getKey())
                            && !each.getValue().toString().matches("|null"))
                .map(each -> each.getKey() + "=" + each.getValue())
                .sorted()
                .collect(Collectors.joining(","));
        add(place + "/" + key + "#" + seen.merge(key, 1, Integer::sum), row);
      } else if (place.endsWith("/notices")) {
        values.put(place + "/" + item, "given");
      } else {
        values.put(place + "/length", Integer.toString(list.size()));
        add(place + "/" + i, item);
      }
    }
  }

  private static Object read(JsonParser parser, JsonToken token) {
    if (token == JsonToken.START_OBJECT) {
      Map<String, Object> members = new LinkedHashMap<>();
      for (String name = parser.nextName(); name != null; name = parser.nextName()) {
        members.put(name, read(parser, parser.nextToken()));
      }
      return members;
    }
    if (token == JsonToken.START_ARRAY) {
      List<Object> items = new ArrayList<>();
      for (JsonToken next = parser.nextToken();
          next != JsonToken.END_ARRAY;
          next = parser.nextToken()) {
        items.add(read(parser, next));
      }
      return items;
    }
    return token == JsonToken.VALUE_STRING ? '"' + parser.getString() + '"' : parser.getString();
  }
}
