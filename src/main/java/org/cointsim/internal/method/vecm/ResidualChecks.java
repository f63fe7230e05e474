package org.cointsim.internal.method.vecm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cointsim.estimate.ChiSquaredTest;
import org.cointsim.estimate.VarianceRatioTest;
import org.cointsim.internal.analysis.checks.Assumption;
import org.cointsim.internal.analysis.checks.Checks;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.linalg.Regression;
import org.cointsim.internal.linalg.Triangular;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.text.Numbers;
import org.ejml.simple.SimpleMatrix;
import org.ejml.simple.SimpleSVD;

/** Tests of a system's residuals. */
public final class ResidualChecks {
  /** The lags that the autocorrelation test looks at, unless there are more seasons. */
  private static final int USUAL_ORDER = 4;

  private static final int MOST_ORDER = 12;

  /** The normality test's transforms need this many observations. */
  private static final int FEWEST_FOR_NORMALITY = 8;

  /** Autocorrelation with a smaller p-value gets a notice. */
  private static final double CLEAR = 0.01;

  private final SimpleMatrix residuals;
  private final Variables variables;
  private final List<ChiSquaredTest> multiplier = new ArrayList<>();
  private Optional<VarianceRatioTest> rao = Optional.empty();

  /** Tests residuals with a row for each observation. */
  ResidualChecks(SimpleMatrix residuals, VecmTerms terms, SimpleMatrix beta) {
    this.residuals = residuals;
    variables = terms.variables;
    int room =
        (residuals.getNumRows() - terms.design.given().size() - beta.getNumCols())
            / (2 * residuals.getNumCols());
    int order = Math.min(room, Math.min(MOST_ORDER, Math.max(USUAL_ORDER, terms.seasons())));
    if (order > 0) {
      testAutocorrelation(terms, beta, order);
    }
  }

  /** The χ² tests that the sample allows. */
  List<ChiSquaredTest> chiSquared() {
    List<ChiSquaredTest> tests = new ArrayList<>(multiplier);
    if (residuals.getNumRows() >= FEWEST_FOR_NORMALITY) {
      tests.add(
          new ChiSquaredTest(
              "normality",
              "normal residuals (Doornik-Hansen)",
              normality(residuals),
              2 * residuals.getNumCols()));
    }
    return List.copyOf(tests);
  }

  /** Rao's F test of no autocorrelation, if the sample allows it. */
  Optional<VarianceRatioTest> rao() {
    return rao;
  }

  /** A notice if that test clearly rejects, unless the variance changes, which misleads it. */
  public Optional<String> caution() {
    return rao.filter(test -> test.pValue() < CLEAR)
        .filter(test -> !new Checks(variables, 1).fails(Assumption.CONSTANT_VARIANCE))
        .map(
            test ->
                "the residuals of the VECM are autocorrelated (Rao's F test rejects at "
                    + Numbers.percent(CLEAR)
                    + "), and the standard errors and tests assume that they are not; use more lags");
  }

  /**
   * The Breusch-Godfrey LM statistic, T (n − tr Ω₀⁻¹ Ω₁), and Rao's F approximation to det Ω₀ / det
   * Ω₁ (Edgerton and Shukur 1999). Ω₀ and Ω₁ are from regressions of the residuals on the model's
   * regressors, without and with lagged residuals, which start as zeros.
   */
  private void testAutocorrelation(VecmTerms terms, SimpleMatrix beta, int order) {
    int n = residuals.getNumCols();
    int own = terms.design.regressors();
    Matrices.Entries table = terms.table();
    SimpleMatrix factor =
        Triangular.of(
            residuals.getNumRows(),
            own + (order + 1) * n,
            (t, j) ->
                j < own
                    ? table.at(t, j)
                    : t < (j - own) / n ? 0 : residuals.get(t - (j - own) / n, (j - own) % n));
    SimpleMatrix model =
        Matrices.beside(
            Matrices.columns(factor, 0, terms.design.given().size()),
            Matrices.columns(factor, terms.design.given().size(), own).mult(beta));
    SimpleMatrix current = Matrices.columns(factor, own, own + n);
    SimpleMatrix without = Regression.of(current, model).residuals();
    SimpleMatrix with =
        Regression.of(
                current,
                Matrices.beside(model, Matrices.columns(factor, own + n, factor.getNumCols())))
            .residuals();
    int t = residuals.getNumRows();
    int added = order * n;
    int restrictions = added * n;
    String words = "no autocorrelation up to lag " + order;
    multiplier.add(
        new ChiSquaredTest(
            "lm_autocorrelation",
            words,
            t * Math.max(0, n - Math.pow(with.mult(Triangular.inverseRoot(without)).normF(), 2)),
            restrictions));

    double spread = (double) n * n + (double) added * added - 5;
    double power = spread > 0 ? Math.sqrt((Math.pow(restrictions, 2) - 4) / spread) : 1;
    double freedom =
        (t - model.getNumCols() - added - (n - added + 1) / 2.0) * power - (restrictions / 2.0 - 1);
    double ratio =
        Math.expm1(
            Math.max(0, Triangular.logDeterminant(without) - Triangular.logDeterminant(with))
                / power);
    rao =
        Optional.of(
                new VarianceRatioTest(
                    "f_autocorrelation",
                    words,
                    ratio * freedom / restrictions,
                    restrictions,
                    freedom))
            .filter(test -> Double.isFinite(test.value()));
  }

  /**
   * The omnibus statistic of Doornik and Hansen (2008). The residuals are made uncorrelated by the
   * symmetric root of their correlation matrix, so it does not depend on their order or scales.
   */
  private static double normality(SimpleMatrix residuals) {
    int t = residuals.getNumRows();
    int n = residuals.getNumCols();
    double[] means =
        IntStream.range(0, n)
            .mapToDouble(j -> IntStream.range(0, t).mapToDouble(i -> residuals.get(i, j)).sum() / t)
            .toArray();
    SimpleMatrix centred = Matrices.of(t, n, (i, j) -> residuals.get(i, j) - means[j]);
    SimpleMatrix factor = Triangular.of(centred);
    double[] lengths = Matrices.columnLengths(factor);
    SimpleSVD<SimpleMatrix> svd = Matrices.of(n, n, (i, j) -> factor.get(i, j) / lengths[j]).svd();
    SimpleMatrix root =
        svd.getV().mult(Matrices.scaleRows(svd.getV().transpose(), i -> 1 / svd.getSingleValue(i)));
    SimpleMatrix standard = centred.mult(Matrices.scaleRows(root, i -> Math.sqrt(t) / lengths[i]));
    double statistic = 0;
    for (int j = 0; j < n; j++) {
      double skewness = 0;
      double kurtosis = 0;
      for (int i = 0; i < t; i++) {
        double z = standard.get(i, j);
        skewness += z * z * z / t;
        kurtosis += z * z * z * z / t;
      }
      statistic +=
          Math.pow(skewnessScore(skewness, t), 2)
              + Math.pow(kurtosisScore(skewness * skewness, kurtosis, t), 2);
    }
    return statistic;
  }

  /** D'Agostino's transform of the skewness to a standard normal. */
  private static double skewnessScore(double skewness, double n) {
    double beta =
        3 * (n * n + 27 * n - 70) * (n + 1) * (n + 3) / ((n - 2) * (n + 5) * (n + 7) * (n + 9));
    double omegaSquared = Math.sqrt(2 * (beta - 1)) - 1;
    double y = skewness * Math.sqrt((omegaSquared - 1) * (n + 1) * (n + 3) / (12 * (n - 2)));
    return Math.log(y + Math.hypot(y, 1)) / Math.sqrt(Math.log(omegaSquared) / 2);
  }

  /** The kurtosis as a gamma variable given the skewness, then Wilson and Hilferty's cube root. */
  private static double kurtosisScore(double skewnessSquared, double kurtosis, double n) {
    double delta = (n - 3) * (n + 1) * (n * n + 15 * n - 4);
    double common = (n + 5) * (n + 7) / (6 * delta);
    double shape =
        common
            * ((n - 2) * (n * n + 27 * n - 70) + skewnessSquared * (n - 7) * (n * n + 2 * n - 5));
    double chi =
        (kurtosis - 1 - skewnessSquared) * common * (n * n * n + 37 * n * n + 11 * n - 313);
    return (Math.cbrt(chi / (2 * shape)) - 1 + 1 / (9 * shape)) * Math.sqrt(9 * shape);
  }
}
