package org.cointsim.internal.regression;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.internal.data.Labels;
import org.cointsim.model.Shift;

/**
 * Known breaks in the deterministic terms, before they meet any data.
 *
 * @param dates the first row of each new segment, as a date or, where the data have none, as a
 *     number
 * @param shift what changes there
 */
public record Breaks(List<String> dates, Shift shift) implements Serializable {
  /** The most breaks. */
  public static final int MOST = 10;

  /** No breaks. */
  public static final Breaks NONE = new Breaks(List.of(), Shift.ALL);

  public Breaks {
    Objects.requireNonNull(shift, "shift");
    dates = List.copyOf(dates);
    requireFew(dates.size());
  }

  /** Throws {@link InvalidInputException} if some breaks are too many. */
  public static void requireFew(int count) {
    if (count > MOST) {
      throw new InvalidInputException(
          "there can be " + MOST + " breaks at most, not " + count + "; keep the largest ones");
    }
  }

  /** Whether there are any. */
  public boolean any() {
    return !dates.isEmpty();
  }

  /**
   * The segments of some data. Throws {@link InvalidInputException} if a date is not among theirs,
   * or repeats another.
   */
  public Segments in(Series data) {
    List<Integer> rows = dates.stream().map(date -> row(date, data)).sorted().toList();
    for (int j = 0; j < rows.size(); j++) {
      if (rows.get(j) == 0 || rows.indexOf(rows.get(j)) < j) {
        throw new InvalidInputException(
            "the break at "
                + data.label(rows.get(j))
                + (rows.get(j) == 0
                    ? " is in the first row, so nothing lies before it; leave it out"
                    : " is given twice; give it once"));
      }
    }
    return new Segments(rows, rows.stream().map(data::label).toList(), shift);
  }

  private static int row(String date, Series data) {
    return Stream.<Predicate<String>>of(
            label -> label.equalsIgnoreCase(date.strip()),
            label -> Labels.same(date, label),
            label -> Labels.within(date, label))
        .flatMap(
            names ->
                IntStream.range(0, data.length())
                    .filter(row -> names.test(data.label(row)))
                    .boxed())
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "the break '"
                        + date
                        + "' is not a row of the sample, which runs from "
                        + data.label(0)
                        + " to "
                        + data.label(data.length() - 1)
                        + "; give the first row of the new segment, written like those"));
  }
}
