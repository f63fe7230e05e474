package org.cointsim.internal.regression;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Numbers;
import org.cointsim.model.Shift;

/**
 * Known breaks in some data.
 *
 * @param starts the first row of each new segment, rising and counted from 0
 * @param labels what users call those rows
 * @param shift what changes there
 * @param jumps the other rows in which a residual jumps, because a dummy does
 */
public record Segments(List<Integer> starts, List<String> labels, Shift shift, List<Integer> jumps)
    implements Serializable {
  /** One segment. */
  public static final Segments NONE = new Segments(List.of(), List.of(), Shift.ALL);

  /** Breaks alone. */
  public Segments(List<Integer> starts, List<String> labels, Shift shift) {
    this(starts, labels, shift, List.of());
  }

  /** The breaks at some shares of some rows. */
  public static Segments at(List<Double> shares, int rows, Shift shift) {
    List<Integer> starts = shares.stream().map(share -> (int) Math.round(share * rows)).toList();
    return new Segments(starts, starts.stream().map(row -> "row " + (row + 1)).toList(), shift);
  }

  /** Whether there are breaks. */
  public boolean any() {
    return !starts.isEmpty();
  }

  /** How many of the first powers of time change at a break. */
  public int shifting(int powers) {
    return shift == Shift.ALL ? powers : Math.min(1, powers);
  }

  /** The changes of the powers from one up to, but not including, another. */
  public List<Regressor> shifts(int from, int to) {
    return IntStream.range(from, shifting(to))
        .boxed()
        .flatMap(
            degree -> IntStream.range(0, starts.size()).mapToObj(j -> Regressor.shift(j, degree)))
        .toList();
  }

  /**
   * An impulse for each row in which some lags and leads reach across a jump. A regression that has
   * them does not depend on the jump's size. Each row has at most one.
   */
  public List<Regressor> impulses(int lags, int leads) {
    Map<Integer, Regressor> byRow = new LinkedHashMap<>();
    for (int distance = -leads; distance < lags; distance++) {
      for (int jump : Lists.joined(starts, jumps)) {
        byRow.putIfAbsent(jump + distance, Regressor.impulse(jump, distance));
      }
    }
    return List.copyOf(byRow.values());
  }

  /** What users call a row in which the data jump. */
  String label(int jump) {
    return starts.contains(jump) ? labels.get(starts.indexOf(jump)) : "row " + (jump + 1);
  }

  /** The segment of a row, from 0. */
  public int of(int row) {
    return (int) starts.stream().filter(start -> start <= row).count();
  }

  /**
   * Throws {@link InvalidInputException} unless each segment of some rows has one more than it uses
   * up.
   *
   * @param first the rows that the first one loses to the lags
   * @param later the rows that each later one loses to impulses
   * @param powers the powers of time that the regression has
   */
  public void requireRoom(int rows, int first, int later, int powers) {
    for (int j = 0; any() && j <= starts.size(); j++) {
      int length = (j < starts.size() ? starts.get(j) : rows) - (j == 0 ? 0 : starts.get(j - 1));
      int needed = (j == 0 ? first : later) + shifting(powers) + 1;
      if (length < needed) {
        throw new InvalidInputException(
            "the segment "
                + (j == 0 ? "before " + labels.get(0) : "from " + labels.get(j - 1))
                + " has "
                + Numbers.counted(Math.max(0, length), "row")
                + ", and its lags and terms need at least "
                + needed
                + "; move that break or leave it out, or use fewer lags");
      }
    }
  }
}
