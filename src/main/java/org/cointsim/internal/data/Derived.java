package org.cointsim.internal.data;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.internal.linalg.Columns;
import org.cointsim.internal.text.Complaints;

/** Series that are computed from others, and keep their dates. */
public final class Derived {
  private Derived() {}

  /**
   * The differences of some order of all series but some. Throws {@link InvalidInputException}
   * unless that leaves a row.
   */
  public static Frame differences(Series source, int order, List<String> kept) {
    Complaints.requireWithin("the order of the differences", order, 0, source.length() - 1);
    double[][] columns = new double[source.names().size()][];
    for (int c = 0; c < columns.length; c++) {
      boolean same = kept.contains(source.names().get(c));
      columns[c] = source.column(source.names().get(c));
      for (int pass = 0; pass < order; pass++) {
        columns[c] =
            same ? Arrays.copyOfRange(columns[c], 1, columns[c].length) : Columns.steps(columns[c]);
      }
    }
    return new Frame(
        source.names(),
        columns,
        t -> source.label(order + t),
        (name, t) -> order + t + 1,
        Stream.concat(
                source.notices().stream(),
                Stream.of(
                        "each series"
                            + (kept.isEmpty() ? "" : " but " + String.join(", ", kept))
                            + " stands for its differences of order "
                            + order)
                    .limit(order))
            .toList());
  }

  /**
   * Names some columns, which are not copied.
   *
   * @param first the index in {@code source} of the columns' first observation
   */
  public static Series of(Series source, int first, List<String> names, double[][] columns) {
    return new Frame(
        names, columns, t -> source.label(first + t), (name, t) -> first + t + 1, List.of());
  }
}
