package org.cointsim.internal.analysis.equation;

import java.util.List;
import org.cointsim.internal.simulate.cell.Dimension;
import org.cointsim.internal.table.Parameter;
import org.cointsim.internal.table.TableKey;

/**
 * What a test looks at. That decides how it takes the data, and what the size of its table counts.
 */
public enum Subject {
  /** Each series in turn, or each known combination of them. */
  EACH_SERIES,
  /** The residuals of the first series on the others. */
  RESIDUALS,
  /** A system, against some known relations. */
  KNOWN_RELATIONS,
  /** The first series, given the others. */
  CONDITIONAL;

  /** The series, counting a dependent one. */
  public static final Parameter VARIABLES = Parameter.counting("variable", Parameter.TRENDS);

  /** The known relations. */
  public static final Parameter VECTORS = Parameter.counting("known vector", Parameter.EXOGENOUS);

  /** The series besides the dependent one. */
  public static final Parameter REGRESSORS = Parameter.counting("regressor", Parameter.EXOGENOUS);

  private static final Dimension ONE =
      Dimension.counted(VARIABLES, "1", "the series, of which there is one", "trends");
  private static final Dimension SEVERAL =
      Dimension.counted(VARIABLES, "1..12", "the variables, counting any dependent one", "trends");
  private static final Dimension KNOWN =
      Dimension.counted(VECTORS, "1", "the known vectors", "rank", "exogenous");
  private static final Dimension GIVEN =
      Dimension.counted(REGRESSORS, "0..10", "the regressors", "exogenous");

  /** All the series of a table's cell. */
  public int series(TableKey key) {
    return this == CONDITIONAL ? 1 + key.get(REGRESSORS) : key.get(VARIABLES);
  }

  /** Whether the user gives vectors, and so the test estimates no relation. */
  boolean takesVectors() {
    return this == EACH_SERIES || this == KNOWN_RELATIONS;
  }

  List<Dimension> dimensions() {
    return switch (this) {
      case EACH_SERIES -> List.of(ONE);
      case RESIDUALS -> List.of(SEVERAL);
      case KNOWN_RELATIONS -> List.of(SEVERAL, KNOWN);
      case CONDITIONAL -> List.of(GIVEN);
    };
  }

  /** The values of the {@link #dimensions} for some series and known vectors. */
  List<Integer> size(int series, int vectors) {
    return this == KNOWN_RELATIONS
        ? List.of(series, vectors)
        : List.of(this == CONDITIONAL ? series - 1 : series);
  }
}
