package org.cointsim.data.internal;

import java.util.List;
import org.cointsim.data.Series;

/** Series that are computed from others, and keep their dates. */
public final class Derived {
  private Derived() {}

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
