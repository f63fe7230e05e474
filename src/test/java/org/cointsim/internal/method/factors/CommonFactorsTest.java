package org.cointsim.internal.method.factors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cointsim.estimate.Close.assertClose;
import static org.cointsim.estimate.Close.assertTest;
import static org.cointsim.estimate.Close.assertZero;
import static org.cointsim.estimate.Close.differences;
import static org.cointsim.estimate.Close.errors;
import static org.cointsim.estimate.Close.matrix;
import static org.cointsim.estimate.Close.named;
import static org.cointsim.estimate.Close.values;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cointsim.InvalidInputException;
import org.cointsim.Samples;
import org.cointsim.data.Series;
import org.cointsim.estimate.CanonicalCorrelations;
import org.cointsim.estimate.Close;
import org.cointsim.estimate.Coefficients;
import org.cointsim.estimate.CommonFactors;
import org.cointsim.estimate.Decomposition;
import org.cointsim.estimate.FactorFit;
import org.cointsim.estimate.Vecm;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.model.Case;
import org.cointsim.model.Lags;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;

class CommonFactorsTest {
  private static final CommonFactors FACTORS = CommonFactors.withDefaults();
  private static final double[] FIRST = {1, 0, 0};
  private static final double[] LAST = {0, 0, 1};

  /** Expected: an independent NumPy implementation of Theorems 1 and 3. */
  @Test
  void theWeightsOfTheUsDataAndTheirTests() {
    assertThat(Samples.column(FACTORS.fit(Samples.US, 2).canonicalWeights(), 0))
        .containsExactly(new double[] {2.197698, 0.143472, -1.303615}, within(1e-6));
    FactorFit consumption = FACTORS.withWeightsIn(FIRST).fit(Samples.US, 2);
    assertTest(named(consumption.tests(), "lr_weights"), 1.1910, 2, 5e-5);
    assertThat(Samples.column(consumption.weights().values(), 0))
        .containsExactly(FIRST, within(0.0));
    assertZero(errors(consumption.weights()), 0);
    assertZero(Matrices.columns(new SimpleMatrix(consumption.longRunImpact()), 1, 3), 0);
    assertTest(
        named(FACTORS.withWeightsIn(FIRST, LAST).fit(Samples.US, 1).tests(), "lr_weights"),
        2.9332,
        2,
        5e-5);
  }

  @Property(tries = 28, seed = "1")
  void theIdentitiesHold(
      @ForAll Case deterministic,
      @ForAll @IntRange(max = 3) int rank,
      @ForAll @IntRange(min = 1, max = 3) int lags,
      @ForAll long seed) {
    Series data = Close.simulated(seed);
    FactorFit fit =
        FACTORS
            .with(Vecm.withDefaults().with(deterministic).with(Lags.inLevels(lags)))
            .fit(data, rank);
    SimpleMatrix weights = values(fit.weights());
    SimpleMatrix beta = Matrices.rows(values(fit.beta()), 0, 4);
    assertZero(weights.transpose().mult(values(fit.alpha())), 1e-9);
    assertZero(Matrices.ofRows(fit.canonicalWeights()).transpose().mult(values(fit.alpha())), 1e-9);
    Decomposition parts = fit.decomposition();
    assertZero(matrix(parts.permanent()).mult(beta), 1e-6);
    assertClose(matrix(parts.factors()), matrix(data).mult(weights), 1e-12);
    assertClose(
        matrix(parts.factors())
            .mult(Matrices.ofRows(fit.factorLoadings()).transpose())
            .plus(matrix(parts.transitory())),
        matrix(data),
        1e-8);
    assertClose(
        matrix(parts.transitory()),
        matrix(data).mult(beta).mult(Matrices.ofRows(fit.relationLoadings()).transpose()),
        1e-10);
    for (Decomposition other : List.of(parts, fit.beveridgeNelson(), fit.orthogonal(2))) {
      int first = Integer.parseInt(other.permanent().label(0)) - 1;
      assertClose(
          matrix(other.permanent()).plus(matrix(other.transitory())),
          matrix(data.slice(first, first + other.permanent().length())),
          1e-10);
    }
  }

  /** Equation 32 with β = Hφ, where the span has more vectors than factors. */
  @Test
  void theRestrictedTestIsTheRatioOfEigenvalues() {
    double[][] g = {{1, 0, 0, 0}, {0, 1, 1, 0}, {0, 0, 0, 1}};
    double[][] h = {{1, -1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}};
    Vecm model = Vecm.withDefaults().with(Lags.inLevels(1)).withBetaIn(h);
    FactorFit fit = FACTORS.with(model).withWeightsIn(g).fit(Samples.DENMARK, 2);
    SimpleMatrix levels = matrix(Samples.DENMARK);
    double[][] lagged =
        Matrices.toRows(Matrices.rows(levels, 0, 54).mult(new SimpleMatrix(h).transpose()));
    double[] all =
        CanonicalCorrelations.of(Matrices.toRows(differences(levels)), lagged).correlations();
    double[] some =
        CanonicalCorrelations.of(
                Matrices.toRows(differences(levels).mult(new SimpleMatrix(g).transpose())), lagged)
            .correlations();
    double expected =
        -54 * Math.log((1 - some[1] * some[1]) * (1 - some[2] * some[2]) / (1 - all[2] * all[2]));
    assertTest(named(fit.tests(), "lr_weights_given_beta"), expected, 2, 1e-8);
    assertTest(
        named(fit.tests(), "lr_beta_weights"),
        expected + named(fit.tests(), "lr_beta").value(),
        4,
        1e-8);
    assertThat(2 * (model.fit(Samples.DENMARK, 2).logLikelihood() - fit.logLikelihood()))
        .isCloseTo(expected, within(1e-8));
    assertZero(values(fit.weights()).transpose().mult(values(fit.alpha())), 1e-10);
    assertThat(fit.weights().values()[1]).containsExactly(fit.weights().values()[2], within(1e-12));
  }

  @Test
  void aSpanOfAsManyVectorsAsFactorsIsOneForAlpha() {
    FactorFit byWeights = FACTORS.withWeightsIn(FIRST).fit(Samples.US, 2);
    FactorFit byAlpha =
        FACTORS
            .with(Vecm.withDefaults().withAlphaIn(new double[] {0, 1, 0}, LAST))
            .fit(Samples.US, 2);
    assertTest(
        named(byAlpha.tests(), "lr_alpha"),
        named(byWeights.tests(), "lr_weights").value(),
        2,
        1e-8);
    assertClose(values(byAlpha.weights()), values(byWeights.weights()), 1e-10);
    assertClose(errors(byAlpha.alpha()), errors(byWeights.alpha()), 1e-10);
    assertZero(errors(byAlpha.weights()), 1e-10);
  }

  /** Equation 27, and Theorem 2 written out, with its factors in the order of stacked rows. */
  @Test
  void aGivenBetaAndTheorem2() {
    double[] vector = {1, -1, 0.5, 0};
    Series data = Close.simulated(3);
    FactorFit fit =
        FACTORS
            .with(Vecm.withDefaults().with(Case.NONE).with(Lags.inLevels(1)))
            .withBeta(vector)
            .fit(data, 1);
    assertThat(fit.tests()).isEmpty();
    SimpleMatrix changes = differences(matrix(data));
    SimpleMatrix alpha =
        Matrices.rows(matrix(data), 0, 119)
            .mult(new SimpleMatrix(vector))
            .solve(changes)
            .transpose();
    assertClose(values(fit.alpha()), alpha, 1e-10);
    SimpleMatrix canonical = Matrices.ofRows(fit.canonicalWeights());
    SimpleMatrix s00 = changes.transpose().mult(changes).divide(119);
    assertZero(canonical.transpose().mult(alpha), 1e-10);
    assertClose(canonical.transpose().mult(s00).mult(canonical), SimpleMatrix.identity(3), 1e-10);

    SimpleMatrix weights = values(fit.weights());
    SimpleMatrix omega = new SimpleMatrix(fit.omega());
    SimpleMatrix rows =
        alpha
            .mult(alpha.transpose().mult(s00.minus(omega)).mult(alpha).invert())
            .mult(alpha.transpose());
    // The theorem's error is orthogonal to the weights; the identity in some rows projects it.
    SimpleMatrix c =
        Matrices.unitVectors(
            4, fit.normalisedOn().stream().mapToInt(data.names()::indexOf).toArray());
    SimpleMatrix projection = SimpleMatrix.identity(4).minus(weights.mult(c.transpose()));
    SimpleMatrix covariance =
        projection
            .mult(rows)
            .mult(projection.transpose())
            .kron(weights.transpose().mult(omega).mult(weights))
            .divide(119);
    assertClose(
        errors(fit.weights()),
        Matrices.of(4, 3, (i, j) -> Math.sqrt(covariance.get(3 * i + j, 3 * i + j))),
        1e-10);
  }

  @Property(tries = 10, seed = "2")
  void nothingDependsOnScalesOrOrder(
      @ForAll @IntRange(min = -40, max = 40) int power,
      @ForAll @IntRange(min = 1, max = 3) int rank) {
    double factor = Math.pow(10, power);
    CommonFactors model =
        FACTORS
            .with(Vecm.withDefaults().with(Case.RCONST).withSeasons(4))
            .withWeightsIn(
                new double[] {1, 0, 0, 0}, new double[] {0, 1, 0, 0}, new double[] {0, 0, 1, 0});
    FactorFit fit = model.fit(Samples.DENMARK, rank);
    FactorFit other =
        model.fit(
            Samples.scaled(Samples.DENMARK, "LRY", factor).select("IBO", "LRM", "LRY", "IDE"),
            rank);
    assertThat(other.tests().get(0).value()).isCloseTo(fit.tests().get(0).value(), within(1e-7));
    for (Function<FactorFit, Decomposition> kind :
        List.<Function<FactorFit, Decomposition>>of(
            FactorFit::decomposition, FactorFit::beveridgeNelson, f -> f.orthogonal(1))) {
      assertClose(
          matrix(
              Samples.scaled(kind.apply(other).transitory(), "LRY", 1 / factor)
                  .select("LRM", "LRY", "IBO", "IDE")),
          matrix(kind.apply(fit).transitory()),
          1e-7);
    }
    FactorFit scaled = model.fit(Samples.scaled(Samples.DENMARK, "LRY", factor), rank);
    assertThat(scaled.normalisedOn()).isEqualTo(fit.normalisedOn());
    assertClose(ratios(scaled.weights()), ratios(fit.weights()), 1e-6);
  }

  private static SimpleMatrix ratios(Coefficients weights) {
    double[][] errors = weights.standardErrors();
    return Matrices.of(
        errors.length,
        errors[0].length,
        (i, j) -> errors[i][j] == 0 ? 0 : weights.values()[i][j] / errors[i][j]);
  }

  @Test
  void theIdentityAvoidsASeriesOfLittleWeight() {
    Series data = Samples.vecm(new double[] {-0.5, 0}, new double[] {1, -1}, 500, 1);
    assertThat(FACTORS.fit(data, 1).normalisedOn()).containsExactly("y2");
    assertThat(FACTORS.withNormalisationOn("Y1").fit(data, 1).weights().values()[0])
        .containsExactly(1);
  }

  @Test
  void theDecompositionMayNotExist() {
    FactorFit fit =
        FACTORS
            .withBeta(new double[] {1, 0, -1})
            .withWeightsIn(new double[] {1, 0, -1}, new double[] {0, 1, 0})
            .fit(Samples.US, 1);
    assertThat(fit.tests()).hasSize(1);
    assertThatThrownBy(fit::decomposition)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("does not exist")
        .hasMessageContaining("Proposition 3");
  }

  @Test
  void theOrthogonalPartsAreUncorrelatedWithTheFactorsChanges() {
    FactorFit fit = FACTORS.fit(Samples.US, 1);
    Decomposition parts = fit.orthogonal(3);
    assertThat(parts.factors().label(0)).isEqualTo(Samples.US.label(4));
    int rows = parts.factors().length();
    assertThat(rows).isEqualTo(Samples.US.length() - 7);
    SimpleMatrix changes = differences(matrix(fit.decomposition().factors()));
    SimpleMatrix transitory = matrix(parts.transitory());
    SimpleMatrix mean = SimpleMatrix.ones(rows, rows).divide(rows);
    for (int shift = 0; shift <= 6; shift++) {
      assertZero(
          transitory
              .minus(mean.mult(transitory))
              .transpose()
              .mult(Matrices.rows(changes, shift, shift + rows)),
          1e-7);
    }
    assertClose(
        mean.mult(transitory),
        mean.mult(matrix(fit.decomposition().transitory().slice(4, 4 + rows))),
        1e-10);
    assertClose(
        matrix(parts.factors()),
        matrix(parts.permanent())
            .mult(new SimpleMatrix(fit.factorLoadings()).pseudoInverse().transpose()),
        1e-10);
  }

  @Test
  void informationSharesAreBoundedOverEveryOrdering() {
    List<String> names = Samples.DENMARK.names();
    FactorFit fit = FACTORS.fit(Samples.DENMARK, 3);
    FactorFit.Shares shares = fit.shares().orElseThrow();
    SimpleMatrix weights = values(fit.weights());
    assertClose(
        values(shares.component().orElseThrow()), weights.divide(weights.elementSum()), 1e-12);
    double[][] bounds = new double[4][];
    Arrays.setAll(bounds, i -> new double[] {1, 0});
    for (int code = 0; code < 256; code++) {
      int[] order = {code % 4, code / 4 % 4, code / 16 % 4, code / 64};
      if (Arrays.stream(order).distinct().count() == 4) {
        SimpleMatrix root = Matrices.of(4, 4, (i, j) -> fit.omega()[order[i]][order[j]]);
        assertThat(new CholeskyDecompositionInner_DDRM(true).decompose(root.getDDRM())).isTrue();
        SimpleMatrix impacts = Matrices.rows(weights, order).transpose().mult(root);
        for (int i = 0; i < 4; i++) {
          double share = Math.pow(impacts.get(i) / impacts.normF(), 2);
          bounds[order[i]] =
              new double[] {
                Math.min(bounds[order[i]][0], share), Math.max(bounds[order[i]][1], share)
              };
          if (Arrays.equals(order, new int[] {0, 1, 2, 3})) {
            assertThat(shares.information()[i]).as(names.get(i)).isCloseTo(share, within(1e-10));
          }
        }
      }
    }
    assertClose(new SimpleMatrix(shares.informationBounds()), new SimpleMatrix(bounds), 1e-10);
    assertThat(FACTORS.fit(Samples.DENMARK, 2).shares()).isEmpty();
  }

  @Test
  void groupsGiveTheirOwnFactors() {
    Series factors =
        FACTORS.factorsOf(
            Samples.DENMARK,
            List.of(
                new CommonFactors.Group("real", List.of("LRM", "LRY"), 0),
                new CommonFactors.Group("rates", List.of("IBO", "IDE"), 1)));
    assertThat(factors.names()).containsExactly("real_1", "real_2", "rates");
    assertThat(factors.label(0)).isEqualTo("1974Q1");
    assertThat(factors.column("real_2")).containsExactly(Samples.DENMARK.column("LRY"));
    assertThat(factors.column("rates"))
        .containsExactly(
            FACTORS
                .fit(Samples.DENMARK.select("IBO", "IDE"), 1)
                .decomposition()
                .factors()
                .column("factor1"));
    assertThatThrownBy(
            () ->
                FACTORS.factorsOf(
                    Samples.DENMARK,
                    List.of(
                        new CommonFactors.Group("a", List.of("LRM"), 0),
                        new CommonFactors.Group("b", List.of("LRM", "IDE"), 1))))
        .hasMessageContaining("'LRM' is in two groups");
  }
}
