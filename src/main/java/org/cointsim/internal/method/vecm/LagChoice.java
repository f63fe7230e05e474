package org.cointsim.internal.method.vecm;

import java.util.ArrayList;
import java.util.List;
import org.cointsim.internal.regression.LagOrder;
import org.cointsim.internal.regression.Variables;
import org.cointsim.linalg.internal.Matrices;
import org.cointsim.linalg.internal.Triangular;
import org.cointsim.model.Criterion;
import org.ejml.simple.SimpleMatrix;

/**
 * Chooses a VAR's order by a criterion, at full rank, on the sample that the largest order leaves.
 */
final class LagChoice {
  private static final int USUAL_MOST = 12;

  private LagChoice() {}

  /** The terms at the best order, which then use all the rows that this order leaves. */
  static VecmTerms choose(VecmSpec spec, Variables variables, Criterion criterion) {
    int most = spec.lags().order().orElseGet(() -> comfortable(spec, variables));
    VecmDesign.requireRoom(new VecmTerms(spec, variables, LagOrder.fixed(most)));
    return new VecmTerms(
        spec, variables, LagOrder.chosen(most, upTo -> compare(spec, variables, criterion, upTo)));
  }

  private static List<Double> compare(
      VecmSpec spec, Variables variables, Criterion criterion, int most) {
    VecmDesign largest = new VecmDesign(new VecmTerms(spec, variables, LagOrder.fixed(most)));
    int t = largest.terms.observations();
    int n = variables.modelled.size();
    double penalty =
        switch (criterion) {
          case AIC -> 2;
          case BIC -> Math.log(t);
          case HQ -> 2 * Math.log(Math.log(t));
        };
    // With Z1 first, the rows of this factor below any regressor are the residuals up to it.
    SimpleMatrix factor =
        Triangular.of(Matrices.beside(Matrices.beside(largest.z1, largest.z2), largest.z0));
    int all = factor.getNumCols();
    List<Double> values = new ArrayList<>();
    for (int order = 1; order <= most; order++) {
      int regressors = largest.z1.getNumCols() + largest.terms.firstColumnOfLag(order);
      SimpleMatrix residuals =
          Matrices.rows(Matrices.columns(factor, all - n, all), regressors, all);
      values.add(
          Triangular.logDeterminant(residuals) - n * Math.log(t) + penalty * n * regressors / t);
    }
    return values;
  }

  /** The largest order, up to the usual one, that uses no more than half of the rows. */
  private static int comfortable(VecmSpec spec, Variables variables) {
    int order = USUAL_MOST;
    while (order > 1
        && 2 * new VecmTerms(spec, variables, LagOrder.fixed(order)).rowsNeeded()
            > variables.data.length()) {
      order--;
    }
    return order;
  }
}
