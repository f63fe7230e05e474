package org.cointsim.internal.study;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.study.procedure.Procedure;
import org.cointsim.internal.study.procedure.Quantity;
import org.cointsim.internal.text.Spelling;

/**
 * A procedure in a study, with what the study itself applies to it.
 *
 * @param label its name in the output
 * @param procedure the procedure in each cell
 * @param columns the series that it sees, by name or number; none means all
 * @param truth true values of its estimates in each cell, by name
 * @param statistics the quantities to keep, by name or by the name before a bracket; none means all
 *     but the choices
 * @param ofLevels whether it models all of those series, and in levels
 */
public record LabelledProcedure(
    String label,
    Function<Cell, Procedure> procedure,
    List<String> columns,
    Function<Cell, Map<String, Double>> truth,
    List<String> statistics,
    boolean ofLevels) {
  /** A procedure as it is. */
  public static LabelledProcedure of(String label, Procedure procedure) {
    return new LabelledProcedure(
        label, cell -> procedure, List.of(), cell -> Map.of(), List.of(), true);
  }

  /** The places of its series among a process's. */
  int[] places(List<String> names) {
    int[] places =
        columns.isEmpty()
            ? IntStream.range(0, names.size()).toArray()
            : columns.stream().mapToInt(column -> place(column, names)).toArray();
    if (Arrays.stream(places).distinct().count() < places.length) {
      throw new InvalidInputException("columns names a series twice; name each once");
    }
    return places;
  }

  /** The places of the quantities to keep. */
  int[] kept(List<Quantity> all) {
    List<String> known =
        all.stream()
            .flatMap(quantity -> Stream.of(stem(quantity), quantity.statistic()))
            .distinct()
            .toList();
    for (String name : statistics) {
      if (!known.contains(name)) {
        throw new InvalidInputException(
            Spelling.unknown("statistic", name, known).getMessage()
                + ". For one that a test leaves out by default, give the key statistic");
      }
    }
    return IntStream.range(0, all.size())
        .filter(
            i ->
                (statistics.isEmpty() && all.get(i).kind() != Quantity.Kind.CHOICE)
                    || statistics.contains(all.get(i).statistic())
                    || statistics.contains(stem(all.get(i))))
        .toArray();
  }

  /** The quantities, with the user's true values. */
  List<Quantity> withTruth(List<Quantity> all, Cell cell) {
    Map<String, Double> values = truth.apply(cell);
    List<String> estimates =
        all.stream()
            .filter(quantity -> quantity.kind().estimates())
            .map(Quantity::statistic)
            .toList();
    for (String name : values.keySet()) {
      if (!estimates.contains(name)) {
        throw estimates.isEmpty()
            ? new InvalidInputException("it estimates nothing; leave truth out")
            : Spelling.unknown("estimate in truth", name, estimates);
      }
    }
    return all.stream()
        .map(
            quantity ->
                Optional.ofNullable(values.get(quantity.statistic()))
                    .filter(value -> quantity.kind().estimates())
                    .map(quantity::withTruth)
                    .orElse(quantity))
        .toList();
  }

  private static String stem(Quantity quantity) {
    return quantity.statistic().replaceFirst("\\[.*", "");
  }

  private static int place(String column, List<String> names) {
    if (!names.contains(column)
        && column.matches("[1-9]\\d{0,3}")
        && Integer.parseInt(column) <= names.size()) {
      return Integer.parseInt(column) - 1;
    }
    return names.indexOf(names.contains(column) ? column : Spelling.oneOf("column", column, names));
  }
}
