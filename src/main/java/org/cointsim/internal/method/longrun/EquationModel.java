package org.cointsim.internal.method.longrun;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.LeastSquares;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Solved;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.plan.Plan;
import org.cointsim.internal.simulate.plan.Run;
import org.cointsim.internal.simulate.plan.Slot;
import org.cointsim.internal.study.procedure.FitPlan;

/** A single-equation model, before it meets any data. */
public interface EquationModel extends Serializable {
  /** The rows that its lags, leads and differences take. */
  int extraRows();

  /** Estimates it. Throws {@link InvalidInputException} if the data are too few or collinear. */
  EquationFit fit(Series data);

  /** How samples like some data are fitted, if a plan gives the main terms. */
  Optional<Regression> regression(Series like);

  /**
   * An estimator as a plan.
   *
   * @param all the columns that its last regression may have
   * @param fit that regression, from a run
   * @param main the main terms, from its fit
   */
  record Regression(
      Plan plan,
      Design all,
      Function<Run, LeastSquares> fit,
      Function<LeastSquares, EquationFit.Terms> main) {
    /** One with no order to choose. */
    static Regression of(
        Regressor dependent,
        List<Regressor> regressors,
        Variables like,
        Function<LeastSquares, EquationFit.Terms> main) {
      Plan plan = new Plan(like);
      Design design = Design.of(dependent, regressors);
      return of(plan, design, plan.regress(design), main);
    }

    /** One that ends with a step of a plan. */
    public static Regression of(
        Plan plan,
        Design all,
        Slot<Solved> solved,
        Function<LeastSquares, EquationFit.Terms> main) {
      Regressor residuals = plan.residuals(solved);
      int end = plan.like().rows - plan.extents().of(residuals).after();
      return new Regression(
          plan,
          all,
          run -> {
            int t = run.get(solved).observations();
            return LeastSquares.of(
                run.get(solved),
                run.values(all.dependent().get(0), end - t, t),
                run.values(residuals, end - t, t));
          },
          main);
    }

    /** Fits a study's samples, whose columns have some names, as a probe was fitted. */
    FitPlan.Fitter<EquationFit> fitter(EquationFit probe, List<String> names) {
      return new FitPlan.Fitter<>(
          plan,
          names,
          (run, sample) -> {
            LeastSquares found = fit.apply(run);
            return probe.with(main.apply(found), found);
          });
    }
  }
}
