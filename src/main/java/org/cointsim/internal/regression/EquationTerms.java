package org.cointsim.internal.regression;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.internal.model.EquationCases;
import org.cointsim.internal.text.Complaints;
import org.cointsim.model.EquationCase;
import org.cointsim.model.Lags;

/**
 * A single equation's regressors, before it meets any data.
 *
 * @param deterministic the deterministic case
 * @param lags the order in levels, or how to choose it
 * @param seasons the seasons in a year, or 1 for none
 * @param dummies the names of the unrestricted regressors
 * @param breaks the known breaks
 */
public record EquationTerms(
    EquationCase deterministic, Lags lags, int seasons, List<String> dummies, Breaks breaks)
    implements Serializable {
  private static final int MOST_SEASONS = 366;

  public EquationTerms {
    Objects.requireNonNull(deterministic, "case");
    Objects.requireNonNull(lags, "lags");
    requireSeasons(seasons);
    if (breaks.any() && deterministic == EquationCase.NONE) {
      throw new InvalidInputException(
          "case none has no term that could shift at a break; use const or trend");
    }
  }

  /** Terms with no breaks. */
  public EquationTerms(EquationCase deterministic, Lags lags, int seasons, List<String> dummies) {
    this(deterministic, lags, seasons, dummies, Breaks.NONE);
  }

  /** Throws {@link InvalidInputException} unless a year can have some seasons. */
  public static void requireSeasons(int seasons) {
    Complaints.requireWithin("seasons", seasons, 1, MOST_SEASONS, ", such as 4 for quarterly data");
  }

  /**
   * The rows that the lags take: the order, or the largest that a criterion is told to try, or 1.
   */
  public int presample() {
    return lags.order().orElse(1);
  }

  /** The names of the columns of some data that are not dummies. */
  public List<String> series(Series data) {
    List<String> named =
        dummies.isEmpty() ? dummies : data.select(dummies.toArray(String[]::new)).names();
    return data.names().stream().filter(name -> !named.contains(name)).toList();
  }

  /** Some of those beside the dummies, unchecked. */
  public Variables variables(Series data, List<String> series) {
    return variables(
        data.select(Stream.concat(series.stream(), dummies.stream()).toArray(String[]::new)));
  }

  /** Some data in the roles that these terms give them, unchecked. */
  public Variables variables(Series data) {
    Segments segments = breaks.in(data);
    segments.requireRoom(data.length(), 0, 0, EquationCases.polynomials(deterministic));
    return Variables.of(data, seasons, dummies, List.of()).with(segments);
  }
}
