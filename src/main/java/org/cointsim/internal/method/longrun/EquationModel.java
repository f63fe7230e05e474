package org.cointsim.internal.method.longrun;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.LagSearch;
import org.cointsim.internal.regression.LeastSquares;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Solved;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.plan.Plan;
import org.cointsim.internal.simulate.plan.Slot;
import org.cointsim.internal.study.procedure.FitPlan;

/** A single-equation model, before it meets any data. */
public interface EquationModel extends Serializable {
  /** The rows that its lags, leads and differences take. */
  int extraRows();

  /** Estimates it. Throws {@link InvalidInputException} if the data are too few or collinear. */
  EquationFit fit(Series data);

  /** How samples like some data are fitted, if one regression gives the main terms. */
  Optional<Regression> regression(Series like);

  /**
   * An estimator as one regression.
   *
   * @param search its columns
   * @param like the variables of such a sample
   * @param main the main terms, from its fit
   */
  record Regression(
      LagSearch search, Variables like, Function<LeastSquares, EquationFit.Terms> main) {
    /** One with no order to choose. */
    static Regression of(
        Regressor dependent,
        List<Regressor> regressors,
        Variables like,
        Function<LeastSquares, EquationFit.Terms> main) {
      return new Regression(LagSearch.of(Design.of(dependent, regressors)), like, main);
    }

    /** Fits a study's samples, whose columns have some names, as a probe was fitted. */
    FitPlan.Fitter<EquationFit> fitter(EquationFit probe, List<String> names) {
      Plan plan = new Plan(like);
      Slot<Solved> solved = plan.regress(search, plan.choose(search));
      Regressor residuals = plan.residuals(solved);
      Regressor dependent = search.all().dependent().get(0);
      return new FitPlan.Fitter<>(
          plan,
          names,
          (run, sample) -> {
            int t = run.get(solved).observations();
            int from = like.rows - plan.extents().of(residuals).after() - t;
            LeastSquares fit =
                LeastSquares.of(
                    run.get(solved),
                    run.values(dependent, from, t),
                    run.values(residuals, from, t));
            return probe.with(main.apply(fit), fit);
          });
    }
  }
}
