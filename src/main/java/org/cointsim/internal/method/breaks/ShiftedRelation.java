package org.cointsim.internal.method.breaks;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cointsim.internal.linalg.SmallFactor;
import org.cointsim.internal.regression.LaggedProducts;
import org.cointsim.internal.regression.Variables;

/**
 * A regression in levels whose first coefficients shift, at a date that moves on. It works on
 * orthonormal columns, of which the last is dependent.
 */
final class ShiftedRelation {
  final double[][] columns;

  /** The residual's weights on the columns, before the date. */
  final double[] before;

  /** Those from the date on. */
  final double[] after;

  private final int shifting;
  private final int last;

  /** The products of the shifting columns with all, before the date. */
  private final double[][] early;

  private final SmallFactor factor;
  private final double[] shifts;
  private int date;

  ShiftedRelation(double[][] columns, int shifting) {
    this.shifting = shifting;
    last = columns.length - 1;
    this.columns = columns;
    before = new double[last + 1];
    after = new double[last + 1];
    early = new double[shifting][last + 1];
    factor = new SmallFactor(shifting + 1);
    shifts = new double[shifting + 1];
  }

  /** Solves the regression at a later date, and says whether it is regular there. */
  boolean moveTo(int later) {
    for (; date < later; date++) {
      for (int i = 0; i < shifting; i++) {
        for (int j = 0; j <= last; j++) {
          early[i][j] += columns[i][date] * columns[j][date];
        }
      }
    }
    boolean regular = date >= shifting && columns[0].length - date >= shifting;
    for (int i = 0; i < shifting; i++) {
      for (int j = 0; j <= i; j++) {
        factor.lower[i][j] = early[i][j] - LaggedProducts.dot(early[i], 0, early[j], 0, last);
      }
      regular &= factor.lower[i][i] > Variables.DEPENDENT * early[i][i];
      factor.lower[shifting][i] = early[i][last];
    }
    factor.lower[shifting][shifting] = 1;
    regular &= factor.factor(shifting + 1);
    factor.residual(shifting, shifting, shifts);
    for (int j = 0; j < last; j++) {
      double weight = 0;
      for (int i = 0; i < shifting; i++) {
        weight -= shifts[i] * early[i][j];
      }
      after[j] = weight;
      before[j] = j < shifting ? weight + shifts[j] : weight;
    }
    before[last] = 1;
    after[last] = 1;
    return regular;
  }

  /** Writes the residuals of some weights, in the rows from one up to another. */
  void residuals(double[] weights, int from, int to, double[] u) {
    for (int t = from; t < to; t++) {
      double sum = 0;
      for (int j = 0; j <= last; j++) {
        sum += weights[j] * columns[j][t];
      }
      u[t] = sum;
    }
  }

  /** All the residuals in the data's units, from the {@link Basis#factor}. */
  double[] residuals(double[][] units) {
    double[] all = new double[columns[0].length];
    residuals(before, 0, date, all);
    residuals(after, date, all.length, all);
    Arrays.setAll(all, t -> all[t] * units[last][last]);
    return all;
  }

  /** Likewise the coefficients before the date, and their shifts. */
  Map<String, Double> coefficients(double[][] units, List<String> names) {
    double[] old = original(before, units);
    double[] later = original(after, units);
    Map<String, Double> named = new LinkedHashMap<>();
    for (int j = 0; j < last; j++) {
      named.put(names.get(j), old[j]);
    }
    for (int j = 0; j < shifting; j++) {
      named.put("shift(" + names.get(j) + ")", later[j] - old[j]);
    }
    return named;
  }

  private double[] original(double[] weights, double[][] units) {
    double[] coefficients = new double[last];
    for (int i = last - 1; i >= 0; i--) {
      double rest = units[last][i] - weights[i] * units[last][last];
      for (int j = i + 1; j < last; j++) {
        rest -= units[j][i] * coefficients[j];
      }
      coefficients[i] = rest / units[i][i];
    }
    return coefficients;
  }
}
