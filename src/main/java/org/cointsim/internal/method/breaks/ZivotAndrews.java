package org.cointsim.internal.method.breaks;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.cointsim.internal.analysis.equation.Computed;
import org.cointsim.internal.analysis.equation.DateProfile;
import org.cointsim.internal.analysis.equation.EquationDefinition;
import org.cointsim.internal.analysis.equation.EquationSpec;
import org.cointsim.internal.analysis.equation.NullDraws;
import org.cointsim.internal.analysis.equation.Statement;
import org.cointsim.internal.analysis.equation.Subject;
import org.cointsim.internal.inference.Sieve;
import org.cointsim.internal.linalg.SmallFactor;
import org.cointsim.internal.method.unitroot.UnitRootStatistics;
import org.cointsim.internal.regression.LagOrder;
import org.cointsim.internal.regression.LagSearch;
import org.cointsim.internal.regression.LaggedProducts;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Solved;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.cell.Coded;
import org.cointsim.internal.simulate.plan.Plan;
import org.cointsim.internal.simulate.plan.Slot;
import org.cointsim.model.BreakModel;
import org.cointsim.model.EquationCase;

/**
 * Zivot and Andrews's (1992) test of a unit root, against stationarity about a trend that breaks
 * once.
 */
public record ZivotAndrews() implements EquationDefinition.Source {
  /** What changes at the break. */
  public static final Coded<BreakModel> MODEL =
      UnknownDate.model(BreakModel.LEVEL, BreakModel.TREND, BreakModel.BOTH);

  private static final String TITLE = "Zivot-Andrews test of a unit root";

  @Override
  public String name() {
    return "zivot-andrews";
  }

  @Override
  public EquationDefinition define() {
    return UnknownDate.builder(this, TITLE, "a unit root with no break", Subject.EACH_SERIES, MODEL)
        .examples("examples/denmark.csv --columns LRM --model both --diff-lags 4")
        .describe(deterministic -> "constant and trend, which break as the model says")
        .nullProcess(
            (plan, spec, lags) -> new Sieve(plan, plan.like(), 1, EquationCase.TREND).at(lags))
        .of(UnitRootStatistics.of(TITLE).subList(0, 1), NullDraws.walks(40), ZivotAndrews::state);
  }

  /** A criterion chooses the lags once, with no break. */
  private static Statement state(Plan plan, EquationSpec spec) {
    int rows = plan.like().rows;
    List<Regressor> fixed = plan.like().fixed(EquationCase.TREND);
    LagSearch search =
        new LagSearch(spec.lags(rows), rows, lags -> UnitRootStatistics.design(fixed, lags));
    Slot<LagOrder> order = plan.choose(search);
    Slot<Solved> fit = plan.regress(search, order);
    int cut = UnknownDate.part(UnknownDate.TRIM.in(spec.own()), rows);
    BreakModel model = UnknownDate.MODEL.in(spec.own());
    return Statement.whole(
        plan,
        spec,
        run -> {
          double[] tau = new double[rows - 2 * cut];
          Arrays.fill(tau, Double.NaN);
          scan(Basis.of(run, run.get(fit), rows), model, cut + 1 - run.get(order).order(), tau);
          return Computed.overDates(
              run.get(order), Map.of(UnitRootStatistics.TAU, new DateProfile(cut + 1, tau)));
        });
  }

  /**
   * Goes back through the dates. The products of the step and of the ramp with each column are a
   * running sum and the running sum of that.
   *
   * @param first the observation that starts the new regime at the first date
   */
  private static void scan(Basis basis, BreakModel model, int first, double[] tau) {
    double[][] q = basis.columns();
    int level = q.length - 2;
    int count = q[0].length;
    double along = basis.factor()[level + 1][level] / basis.factor()[level + 1][level + 1];
    int k = model == BreakModel.BOTH ? 2 : 1;
    int skipped = model == BreakModel.TREND ? 1 : 0;
    int freedom = count - level - 1 - k;
    double[][] sums = new double[2][q.length];
    SmallFactor factor = new SmallFactor(k + 2);
    double[][] m = factor.lower;
    for (int t = count - 1; t >= Math.max(first, 1) && freedom > 0; t--) {
      for (int j = 0; j < q.length; j++) {
        sums[0][j] += q[j][t];
        sums[1][j] += sums[0][j];
      }
      double n = count - t;
      double[] powers = {n, n * (n + 1) / 2, n * (n + 1) * (2 * n + 1) / 6};
      boolean independent = t - first < tau.length;
      for (int i = 0; i < k; i++) {
        double[] own = sums[skipped + i];
        for (int j = 0; j <= i; j++) {
          m[i][j] =
              powers[2 * skipped + i + j] - LaggedProducts.dot(own, 0, sums[skipped + j], 0, level);
        }
        independent &= m[i][i] > Variables.DEPENDENT * powers[2 * (skipped + i)];
        m[k][i] = own[level];
        m[k + 1][i] = along * own[level] + own[level + 1];
      }
      m[k][k] = 1;
      m[k + 1][k] = along;
      m[k + 1][k + 1] = along * along + 1;
      if (independent && factor.factor(k + 2)) {
        tau[t - first] = m[k + 1][k] * m[k + 1][k + 1] * Math.sqrt(freedom);
      }
    }
  }
}
