package org.cointsim.internal.study.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cointsim.internal.study.Cell;
import org.cointsim.internal.study.StudyLayout;
import org.cointsim.internal.text.Lists;

/** What tells a study's cells apart: their scenarios, their places on the grid, and T. */
final class CellNames {
  private record Key(String name, Function<StudyLayout.Place, String> value) {}

  private static final Key SCENARIO = new Key("scenario", StudyLayout.Place::scenario);

  private final List<StudyLayout.Place> places;
  private final List<Key> keys = new ArrayList<>(List.of(SCENARIO));
  private final Key size;

  CellNames(StudyLayout layout) {
    places = layout.cells();
    size =
        new Key(
            layout.axes().contains("T") ? Cell.SAMPLE_SIZE : "T",
            place -> Integer.toString(place.sampleSize()));
    for (String axis : layout.axes()) {
      keys.add(
          axis.equals(Cell.SAMPLE_SIZE)
              ? size
              : new Key(axis, place -> place.grid().getOrDefault(axis, "")));
    }
    if (!keys.contains(size)) {
      keys.add(size);
    }
    // An axis with one value is still a fact that no other line states.
    keys.removeIf(
        key ->
            (key.equals(SCENARIO) || key.equals(size))
                && places.stream().map(key.value).distinct().count() == 1);
  }

  /** The headings of the columns that name a cell. A study of one cell may have none. */
  List<String> headings() {
    return keys.stream().map(Key::name).toList();
  }

  /** A cell's entries under those headings. */
  List<String> of(int cell) {
    return keys.stream().map(key -> key.value.apply(places.get(cell))).toList();
  }

  /** A cell in words. */
  String label(int cell) {
    return label(places.get(cell), keys);
  }

  /** A cell's scenario, or nothing if the study has only one. */
  String scenario(int cell) {
    return keys.contains(SCENARIO) ? places.get(cell).scenario() : "";
  }

  /** A cell in words, but for its scenario. */
  String point(int cell) {
    return label(places.get(cell), keys.stream().filter(key -> !key.equals(SCENARIO)).toList());
  }

  /** A line for each process, after the fewest keys that tell its cells from the others. */
  List<String> processes() {
    List<Key> needed = new ArrayList<>(keys);
    for (int k = keys.size() - 1; k >= 0; k--) {
      Key tried = needed.remove(k);
      if (Lists.grouped(places, place -> label(place, needed)).values().stream()
          .anyMatch(same -> same.stream().map(this::process).distinct().count() > 1)) {
        needed.add(k, tried);
      }
    }
    Map<String, String> lines = new LinkedHashMap<>();
    places.forEach(place -> lines.put(label(place, needed), process(place)));
    return Lists.grouped(List.copyOf(lines.keySet()), label -> lines.getOrDefault(label, ""))
        .entrySet()
        .stream()
        .map(
            process ->
                (needed.isEmpty()
                        ? "Process"
                        : "Process (" + String.join("; ", process.getValue()) + ")")
                    + ": "
                    + process.getKey()
                    + ".")
        .toList();
  }

  private String process(StudyLayout.Place place) {
    return place.process()
        + (keys.contains(size) ? "" : "; " + size.name + " = " + place.sampleSize())
        + (place.nullCell() < 0
            ? ""
            : "; power adjusted by '" + places.get(place.nullCell()).scenario() + "'");
  }

  private static String label(StudyLayout.Place place, List<Key> keys) {
    return keys.stream()
        .filter(key -> !key.value.apply(place).isEmpty())
        .map(key -> (key.equals(SCENARIO) ? "" : key.name + " = ") + key.value.apply(place))
        .collect(Collectors.joining(", "));
  }
}
