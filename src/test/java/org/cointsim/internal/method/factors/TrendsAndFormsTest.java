package org.cointsim.internal.method.factors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cointsim.estimate.Close.assertClose;
import static org.cointsim.estimate.Close.assertZero;
import static org.cointsim.estimate.Close.differences;
import static org.cointsim.estimate.Close.matrix;
import static org.cointsim.estimate.Close.values;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cointsim.Samples;
import org.cointsim.data.Series;
import org.cointsim.estimate.Close;
import org.cointsim.estimate.CommonFactors;
import org.cointsim.estimate.Decomposition;
import org.cointsim.estimate.FactorFit;
import org.cointsim.estimate.Vecm;
import org.cointsim.estimate.VecmFit;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.model.JohansenCases;
import org.cointsim.model.Case;
import org.cointsim.model.Lags;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TrendsAndFormsTest {
  private static FactorFit fit(Vecm model, Series data, int rank) {
    return CommonFactors.withDefaults().with(model).fit(data, rank);
  }

  /** For Δy = μ + φ Δy₋₁ + ε, the cycle is −φ / (1 − φ) times Δy less its mean. */
  @Test
  void theUnivariateCycleOfAnArOne() {
    Series gdp = Samples.US.select("gdp");
    VecmFit model = Vecm.withDefaults().fit(gdp, 0);
    double phi = model.gamma().get(0).values()[0][0];
    double mean = model.deterministic().values()[0][0] / (1 - phi);
    FactorFit fit = fit(Vecm.withDefaults(), gdp, 0);
    assertThat(fit.longRunImpact()[0][0]).isCloseTo(1 / (1 - phi), within(1e-12));
    assertClose(
        matrix(fit.beveridgeNelson().transitory()),
        differences(matrix(gdp.slice(1, gdp.length()))).minus(mean).scale(-phi / (1 - phi)),
        1e-10);
  }

  /** (A.14), and Proposition 5: seasonals or not, the trends move by C(1) ε and a polynomial. */
  @Property(tries = 28, seed = "1")
  void theTrendsAreRandomWalks(
      @ForAll Case deterministic,
      @ForAll @IntRange(max = 3) int rank,
      @ForAll @IntRange(min = 1, max = 3) int lags,
      @ForAll @IntRange(min = 1, max = 4) int seasons) {
    Vecm model =
        Vecm.withDefaults().with(deterministic).with(Lags.inLevels(lags)).withSeasons(seasons);
    VecmFit vecm = model.fit(Samples.DENMARK, rank);
    FactorFit fit = fit(model, Samples.DENMARK, rank);
    SimpleMatrix psi =
        vecm.gamma().stream()
            .map(Close::values)
            .reduce(SimpleMatrix.identity(4), SimpleMatrix::minus);
    SimpleMatrix loadings = Matrices.complement(Matrices.rows(values(vecm.beta()), 0, 4));
    SimpleMatrix weights = values(fit.weights()).transpose();
    SimpleMatrix impact = loadings.mult(weights.mult(psi).mult(loadings).invert()).mult(weights);
    assertClose(new SimpleMatrix(fit.longRunImpact()), impact, 1e-8);

    Decomposition parts = fit.beveridgeNelson();
    SimpleMatrix shocks = new SimpleMatrix(vecm.residuals());
    SimpleMatrix drift =
        differences(matrix(parts.permanent()))
            .minus(Matrices.rows(shocks, 1, shocks.getNumRows()).mult(impact.transpose()));
    int terms = JohansenCases.unrestrictedTerms(deterministic);
    assertZero(
        terms == 0 ? drift : terms == 1 ? differences(drift) : differences(differences(drift)),
        1e-8);
    assertClose(
        matrix(parts.factors()), matrix(parts.permanent()).mult(weights.transpose()), 1e-12);
  }

  /** Far ahead, a forecast is the trend carried on by its deterministic steps, in every case. */
  @ParameterizedTest
  @EnumSource(
      value = Case.class,
      names = {"NONE", "RCONST", "CONST", "RTREND", "TREND"})
  void theTrendIsTheLongRunForecast(Case deterministic) {
    Vecm model = Vecm.withDefaults().with(deterministic);
    Series data = Close.simulated(5);
    VecmFit vecm = model.fit(data, 1);
    int rows = data.length();
    int far = 300;
    List<SimpleMatrix> path =
        new ArrayList<>(
            List.of(
                matrix(data).getRow(rows - 2).transpose(),
                matrix(data).getRow(rows - 1).transpose()));
    SimpleMatrix free = values(vecm.deterministic());
    for (int t = rows; t < rows + far + 2; t++) {
      double time = t;
      SimpleMatrix last = path.get(path.size() - 1);
      SimpleMatrix levels =
          Matrices.of(
              vecm.beta().rowNames().size(),
              1,
              (i, j) -> i < 4 ? last.get(i) : deterministic == Case.RCONST ? 1 : time);
      path.add(
          last.plus(values(vecm.pi()).mult(levels))
              .plus(values(vecm.gamma().get(0)).mult(last.minus(path.get(path.size() - 2))))
              .plus(free.mult(Matrices.of(free.getNumCols(), 1, (i, j) -> i == 0 ? 1 : time + 1))));
    }
    // Newton's formula takes the parabola through the last three forecasts back to the origin.
    SimpleMatrix step = path.get(far + 2).minus(path.get(far + 1));
    SimpleMatrix bend = path.get(far + 3).minus(path.get(far + 2)).minus(step);
    SimpleMatrix trend = path.get(far + 1).plus(-far, step).plus(far * (far + 1) / 2.0, bend);
    assertClose(
        matrix(fit(model, data, 1).beveridgeNelson().permanent()).getRow(rows - 3).transpose(),
        trend,
        1e-7);
  }

  @Test
  void theSeasonalsAverageOutOfTheCycles() {
    Series data = Close.simulated(7).select("y1", "y2");
    double[] first = data.column("y1");
    Series seasonal = Samples.with(data, "y1", t -> first[t] + new double[] {5, -1, -7, 3}[t % 4]);
    Vecm model = Vecm.withDefaults().withSeasons(4);
    assertClose(
        matrix(fit(model, seasonal, 1).beveridgeNelson().permanent()),
        matrix(fit(model, data, 1).beveridgeNelson().permanent()),
        1e-9);
  }

  @Property(tries = 12, seed = "2")
  void bothFormsReproduceTheResiduals(
      @ForAll @IntRange(max = 3) int rank, @ForAll @IntRange(min = 1, max = 3) int lags) {
    Vecm model = Vecm.withDefaults().with(Case.NONE).with(Lags.inLevels(lags));
    Series data = Close.simulated(9);
    FactorFit fit = fit(model, data, rank);
    FactorFit.Forms forms = fit.forms();
    SimpleMatrix levels = matrix(data);
    SimpleMatrix beta = values(fit.beta());
    SimpleMatrix shock = new SimpleMatrix(model.fit(data, rank).residuals()).getRow(50 - lags);
    IntFunction<SimpleMatrix> change = t -> levels.getRow(t).minus(levels.getRow(t - 1));
    IntFunction<SimpleMatrix> state =
        t ->
            Matrices.beside(
                    lags == 3
                        ? Matrices.beside(change.apply(t), change.apply(t - 1))
                        : change.apply(t),
                    levels.getRow(t).mult(beta))
                .transpose();
    assertClose(
        new SimpleMatrix(forms.companion())
            .mult(state.apply(49))
            .plus(new SimpleMatrix(forms.companionShocks()).mult(shock.transpose())),
        state.apply(50),
        1e-9);
    assertThat(forms.state()).hasSize(state.apply(50).getNumRows());

    SimpleMatrix b = Matrices.of(rank, 4 - rank, (i, j) -> forms.triangular().values()[i][j]);
    IntFunction<SimpleMatrix> u =
        t ->
            Matrices.beside(
                    Matrices.columns(levels.getRow(t), 0, rank)
                        .minus(Matrices.columns(levels.getRow(t), rank, 4).mult(b.transpose())),
                    Matrices.columns(change.apply(t), rank, 4))
                .transpose();
    SimpleMatrix surprise = u.apply(50);
    for (int lag = 1; lag <= lags; lag++) {
      surprise =
          surprise.minus(
              new SimpleMatrix(forms.triangularVar().get(lag - 1)).mult(u.apply(50 - lag)));
    }
    SimpleMatrix q = Matrices.beside(beta, Matrices.columns(SimpleMatrix.identity(4), rank, 4));
    assertClose(surprise, shock.mult(q).transpose(), 1e-9);
    assertClose(
        new SimpleMatrix(forms.triangularOmega()),
        q.transpose().mult(new SimpleMatrix(fit.omega())).mult(q),
        1e-12);
  }
}
