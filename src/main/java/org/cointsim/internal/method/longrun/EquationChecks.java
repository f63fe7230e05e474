package org.cointsim.internal.method.longrun;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cointsim.estimate.ChiSquaredTest;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.linalg.Triangular;
import org.cointsim.internal.regression.LeastSquares;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.text.Lists;
import org.ejml.simple.SimpleMatrix;

/** Lagrange multiplier tests of one equation's residuals. */
public final class EquationChecks {
  private static final int LAGS = 4;

  private EquationChecks() {}

  /** Those that the sample allows, for a fit on some regressors. */
  public static List<ChiSquaredTest> of(
      Variables variables, List<Regressor> regressors, LeastSquares fit) {
    SimpleMatrix x = LeastSquares.table(variables, regressors);
    // The fitted value in a break's first rows is as large as the shift, and says nothing.
    List<Regressor> even =
        Lists.joined(
            Regressor.polynomials(1),
            regressors.stream().filter(each -> each.kind() == Regressor.Kind.IMPULSE).toList());
    int t = fit.observations();
    SimpleMatrix e = fit.residuals().scale(Math.sqrt(t / fit.squares()));
    SimpleMatrix fitted =
        fit.dependent().minus(fit.residuals()).scale(Math.sqrt(t / fit.squares()));
    SimpleMatrix centred = e.minus(e.elementSum() / t);
    double variance = centred.dot(centred) / t;
    double skewness = centred.elementPower(3).elementSum() / t / Math.pow(variance, 1.5);
    double excess = centred.elementPower(4).elementSum() / t / (variance * variance) - 3;
    int lags = Math.min(LAGS, fit.freedom() / 2);
    return Stream.of(
            added(
                "lm_autocorrelation",
                "no autocorrelation up to lag " + lags + " (Breusch-Godfrey)",
                e,
                x,
                Matrices.of(t, lags, (i, j) -> i > j ? e.get(i - j - 1) : 0)),
            added(
                "heteroskedasticity",
                "a variance unrelated to the squared fitted values (Koenker)",
                e.elementMult(e),
                Matrices.of(t, even.size(), variables.table(even, variables.rows - t)),
                fitted.elementMult(fitted)),
            added(
                "reset",
                "no part for the squared fitted values (RESET)",
                e,
                x,
                fitted.elementMult(fitted)),
            Optional.of(
                new ChiSquaredTest(
                    "normality",
                    "normal residuals (Jarque-Bera)",
                    t * (skewness * skewness / 6 + excess * excess / 24),
                    2)))
        .flatMap(Optional::stream)
        .toList();
  }

  /** T times the share that some more columns explain of what the given ones leave. */
  private static Optional<ChiSquaredTest> added(
      String name, String words, SimpleMatrix y, SimpleMatrix given, SimpleMatrix more) {
    SimpleMatrix r = Triangular.of(given.concatColumns(more, y));
    int last = r.getNumCols() - 1;
    double left = r.extractMatrix(given.getNumCols(), last + 1, last, last + 1).normF();
    return more.getNumCols() == 0 || Triangular.firstDependence(r, Variables.EXACT_FIT).length > 0
        ? Optional.empty()
        : Optional.of(
            new ChiSquaredTest(
                name,
                words,
                y.getNumRows() * (1 - Math.pow(r.get(last, last) / left, 2)),
                more.getNumCols()));
  }
}
