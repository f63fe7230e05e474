package org.cointsim.internal.method.pairs;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.linalg.Columns;
import org.cointsim.internal.regression.KnownBreaks;
import org.cointsim.internal.regression.LaggedProducts;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Segments;
import org.cointsim.internal.regression.SeriesChecks;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.lanes.Kernel;
import org.cointsim.internal.simulate.lanes.Lanes;
import org.cointsim.internal.simulate.lanes.Rows;

/**
 * The rows that a pair shares, with an orthonormal basis of the fixed terms in them. Like {@link
 * LaggedProducts}, what runs for each pair uses no streams.
 */
final class PairRows {
  /** Series that pass these margins pass {@link SeriesChecks}, which is far slower. */
  private static final double CLEARLY_BENT = 10 * SeriesChecks.COLLINEAR;

  private static final double CLEARLY_IN_RANGE = 1e90;

  /** The quickest form of {@link LaggedProducts#dot}. */
  static final LaggedProducts.Dot DOT =
      Kernel.current().vector() && Lanes.WIDTH >= 4 ? Rows::dotInFours : LaggedProducts::dot;

  /** The dummies in these rows, as the residuals see them. */
  final Variables jumps;

  private final int[] places;
  private final double[][] basis;

  /** The weight of the constant in each vector of the basis. */
  private final double[] constants;

  /** A series in these rows: as it is, after the fixed terms, and its steps after their mean. */
  static final class Prepared {
    double[] values = {};
    double[] level = {};
    double[] steps = {};
    double bend;
    double stepLength;
    double levelSquares;
    double constant;
  }

  /** Throws {@link InvalidInputException} if the fixed terms are collinear in these rows. */
  PairRows(BitSet rows, Variables all, List<Regressor> fixed) {
    places = rows.stream().toArray();
    double[][] dummies = new double[all.dummies.length][];
    Arrays.setAll(
        dummies, i -> Arrays.stream(places).mapToDouble(t -> all.dummies[i][t]).toArray());
    jumps =
        KnownBreaks.withJumps(
            Variables.of("residual", new double[places.length])
                .withTerms(1, dummies, Segments.NONE));
    basis = new double[fixed.size()][places.length];
    constants = new double[fixed.size()];
    for (int j = 0; j < basis.length; j++) {
      Regressor term = fixed.get(j);
      IntToDoubleFunction values = all.values(term);
      for (int t = 0; t < places.length; t++) {
        basis[j][t] = values.applyAsDouble(term.kind() == Regressor.Kind.DUMMY ? places[t] : t);
      }
      double whole = length(basis[j]);
      // A second sweep restores the orthogonality that rounding takes from the first.
      constants[j] =
          (term.equals(Regressor.polynomial(0)) ? 1 : 0)
              - removeTerms(basis[j], j)
              - removeTerms(basis[j], j);
      double left = length(basis[j]);
      if (left <= Variables.DEPENDENT * whole) {
        throw new InvalidInputException(
            "'"
                + all.name(term)
                + "' is zero or collinear with other terms in the rows of the pair");
      }
      constants[j] /= left;
      for (int t = 0; t < places.length; t++) {
        basis[j][t] /= left;
      }
    }
  }

  /** Throws {@link InvalidInputException} if no regression could use the series in these rows. */
  Prepared prepare(String name, double[] column) {
    Prepared series = new Prepared();
    int count = places.length;
    series.values = Arrays.copyOfRange(column, places[0], places[0] + count);
    boolean gaps = places[count - 1] - places[0] >= count;
    for (int t = 0; gaps && t < count; t++) {
      series.values[t] = column[places[t]];
    }
    double drift = (series.values[count - 1] - series.values[0]) / (count - 1);
    series.steps = Arrays.copyOfRange(series.values, 1, count);
    for (int t = 0; t < count - 1; t++) {
      series.steps[t] = series.steps[t] - series.values[t] - drift;
    }
    double bend = length(series.steps);
    series.bend = bend;
    double size = length(series.values);
    series.stepLength = Math.sqrt(bend * bend + drift * drift * (count - 1));
    if (!(bend > CLEARLY_BENT * series.stepLength
        && size < CLEARLY_IN_RANGE
        && size > 1 / CLEARLY_IN_RANGE)) {
      Variables.of(name, series.values).checked();
    }
    series.level = series.values.clone();
    series.constant = removeTerms(series.level, basis.length);
    series.levelSquares = Columns.dot(series.level, series.level);
    if (Math.sqrt(series.levelSquares) <= Variables.EXACT_FIT * size) {
      throw new InvalidInputException("'" + name + "' is collinear with the deterministic terms");
    }
    return series;
  }

  /**
   * Regresses the first terms out of a series, in place, and returns the coefficient of the
   * constant.
   */
  private double removeTerms(double[] series, int terms) {
    double constant = 0;
    for (int j = 0; j < terms; j++) {
      constant += constants[j] * Columns.sweep(series, basis[j]);
    }
    return constant;
  }

  static double length(double[] x) {
    return Math.sqrt(DOT.of(x, 0, x, 0, x.length));
  }
}
