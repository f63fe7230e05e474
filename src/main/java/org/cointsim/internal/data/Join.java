package org.cointsim.internal.data;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.data.format.Limits;

/** Puts the series of several files on one line of dates. */
final class Join {
  private Join() {}

  /** Every date of any file, as the first that has it spells it. The files are keyed by name. */
  static Ragged of(Map<String, Ragged> files) {
    Frequency frequency = frequency(files);
    double[] slots =
        files.values().stream()
            .flatMapToDouble(file -> Arrays.stream(file.periods))
            .map(frequency::slot)
            .sorted()
            .distinct()
            .toArray();
    Limits.requireRoom(
        "the join of the files",
        slots.length,
        files.values().stream().mapToInt(file -> file.frame.names().size()).sum());
    String[] labels = new String[slots.length];
    Map<String, double[]> columns = new LinkedHashMap<>();
    Map<String, IntUnaryOperator> rowNumbers = new HashMap<>();
    Map<String, String> sources = new HashMap<>();
    files.forEach(
        (source, file) -> {
          int[] rows = rows(source, file, slots);
          Arrays.setAll(
              labels,
              t -> labels[t] == null && rows[t] >= 0 ? file.frame.label(rows[t]) : labels[t]);
          for (String name : file.frame.names()) {
            double[] values = file.frame.column(name);
            columns.put(
                name,
                Arrays.stream(rows)
                    .mapToDouble(row -> row < 0 ? Double.NaN : values[row])
                    .toArray());
            rowNumbers.put(name, t -> rows[t] < 0 ? 0 : file.frame.rowNumber(name, rows[t]));
            sources.put(name, source);
          }
        });
    return new Ragged(
        new Frame(
            files.values().stream().flatMap(file -> file.frame.names().stream()).toList(),
            columns.values().toArray(double[][]::new),
            t -> labels[t],
            (name, t) -> Objects.requireNonNull(rowNumbers.get(name)).applyAsInt(t),
            List.of()),
        name -> Objects.requireNonNull(sources.get(name)),
        frequency,
        frequency.unit() == Frequency.Unit.MONTH
            ? Arrays.stream(slots).map(slot -> slot * frequency.step()).toArray()
            : slots);
  }

  private static Frequency frequency(Map<String, Ragged> files) {
    Map.Entry<String, Ragged> first = files.entrySet().iterator().next();
    Frequency frequency = first.getValue().frequency;
    files.forEach(
        (name, file) -> {
          if (file.frequency.equals(Frequency.UNKNOWN)) {
            throw new InvalidInputException(
                name
                    + " has no dates on which to join it; give it a column of dates like 2003-02-01, or put the series in one file");
          }
          if (!file.frequency.equals(frequency)) {
            throw new InvalidInputException(
                first.getKey()
                    + " is "
                    + frequency
                    + " and "
                    + name
                    + " is "
                    + file.frequency
                    + ", so they cannot be joined; download both at one frequency");
          }
        });
    return frequency;
  }

  /** A file's row at each date, or −1. */
  private static int[] rows(String name, Ragged file, double[] slots) {
    int[] rows = new int[slots.length];
    Arrays.fill(rows, -1);
    for (int row = 0; row < file.periods.length; row++) {
      int at = Arrays.binarySearch(slots, file.frequency.slot(file.periods[row]));
      if (rows[at] >= 0) {
        throw new InvalidInputException(
            name
                + " is "
                + file.frequency
                + ", but has both "
                + file.frame.label(rows[at])
                + " and "
                + file.frame.label(row)
                + "; keep one row for each period");
      }
      rows[at] = row;
    }
    return rows;
  }
}
