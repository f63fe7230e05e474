package org.cointsim.internal.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;
import org.cointsim.Samples;
import org.cointsim.data.Series;
import org.cointsim.estimate.Coefficients;
import org.cointsim.estimate.CommonCycles;
import org.cointsim.estimate.CommonFactors;
import org.cointsim.estimate.CycleFit;
import org.cointsim.estimate.FactorFit;
import org.cointsim.estimate.LongRunRegression;
import org.cointsim.estimate.Vecm;
import org.cointsim.estimate.VecmFit;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.method.longrun.EquationFit;
import org.cointsim.model.Case;
import org.cointsim.model.Lags;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Every standard error that a fit prints, on serially correlated data: 95% intervals must cover
 * within four standard errors of 95% of the time.
 */
@Tag("slow")
class CoverageTest {
  private static final int USUAL = 500;

  /** More replications give the manual's figures, and leave the allowance as it is. */
  private static final int REPLICATIONS = Integer.getInteger("coverage.replications", USUAL);

  private static final int LENGTH = 1000;
  private static final double[] ALPHA = {-0.3, 0.15, 0};
  private static final double[] ETA = {-0.9, 0.6, -0.8};
  private static final double[][] BETA = {{1}, {-1}, {0}};
  private static final double[][] GAMMA = outer(ALPHA, ETA);
  private static final double MEAN = 5;

  /** The hits and the trials of each entry. */
  private final Map<String, int[]> counts = new TreeMap<>();

  @ParameterizedTest
  @EnumSource(names = {"RCONST", "CONST", "RTREND", "TREND"})
  void ofTheVecm(Case deterministic) {
    boolean restricted = deterministic == Case.RCONST || deterministic == Case.RTREND;
    double last = deterministic == Case.RCONST ? MEAN : 0;
    double drift = deterministic == Case.RCONST ? 0 : 0.2;
    double[] beta = restricted ? new double[] {1, -1, 0, last} : new double[] {1, -1, 0};
    repeat(
        seed -> {
          VecmFit fit =
              Vecm.withDefaults()
                  .with(deterministic)
                  .withSeasons(2)
                  .withDummies("pulse", "step")
                  .fit(withDummies(cycle(drift, seed)), 1);
          count("beta", fit.beta(), (i, j) -> beta[i]);
          count("alpha", fit.alpha(), (i, j) -> ALPHA[i]);
          // Where both factors are zero, the product is not normal, and its interval is too wide.
          count(
              "pi",
              fit.pi(),
              (i, j) -> ALPHA[i] == 0 && beta[j] == 0 ? Double.NaN : ALPHA[i] * beta[j]);
          count("gamma", fit.gamma().get(0), (i, j) -> GAMMA[i][j]);
          count(
              "deterministic",
              fit.deterministic(),
              (i, j) -> j == 0 && drift > 0 ? ALPHA[i] * MEAN + drift : 0);
        });
  }

  @Test
  void ofAPartialSystem() {
    repeat(
        seed -> {
          VecmFit fit =
              Vecm.withDefaults()
                  .with(Case.CONST_NODRIFT)
                  .withWeaklyExogenous("y3")
                  .fit(cycle(0, seed), 1);
          count("beta", fit.beta(), (i, j) -> BETA[i][0]);
          count("exogenous", fit.exogenous(), (i, j) -> 0);
          count("deterministic", fit.deterministic(), (i, j) -> ALPHA[i] * MEAN);
        });
  }

  @Test
  void ofTheFactorsAndTheCycles() {
    repeat(
        seed -> {
          Series data = cycle(0.2, seed);
          FactorFit factors =
              CommonFactors.withDefaults().withNormalisationOn("y2", "y3").fit(data, 1);
          count("weights", factors.weights(), (i, j) -> j == 0 ? 0.5 : 0);
          count("triangular", factors.forms().triangular(), (i, j) -> 1 - j);
          count(
              "shares",
              CommonFactors.withDefaults()
                  .with(Vecm.withDefaults().with(Lags.inLevels(3)))
                  .fit(
                      Samples.vecm(new double[] {-0.3, 0.15}, new double[] {1, -1}, LENGTH, seed),
                      1)
                  .shares()
                  .orElseThrow()
                  .component()
                  .orElseThrow(),
              (i, j) -> (i + 1) / 3.0);

          CycleFit fit =
              CommonCycles.withDefaults().withNormalisationOn("y2", "y3").fit(data, 1, 1);
          count("cofeature", fit.cofeature(), (i, j) -> j == 0 ? 0.5 : 0);
          count("beta", fit.beta(), (i, j) -> BETA[i][0]);
          count("xi", fit.xi(), (i, j) -> ALPHA[i]);
          count("eta", fit.eta(), (i, j) -> ETA[i]);
          count("theta", fit.theta(), (i, j) -> j < 3 ? GAMMA[i][j] : ALPHA[i]);
          count("deterministic", fit.deterministic(), (i, j) -> ALPHA[i] * MEAN + 0.2);
          count("omega", fit.omega(), (i, j) -> i == j ? 1 : 0);
        });
  }

  @Test
  void ofTheSingleEquations() {
    repeat(
        seed -> {
          Series data = withDummies(Samples.relation(1, 0.7, LENGTH, seed));
          LongRunRegression dols =
              LongRunRegression.dynamicOls(1).withSeasons(2).withDummies("pulse", "step");
          countAll("prewhitened", dols.withPrewhitenedErrors().fit(data), Map.of());
          countAll(
              "dgls",
              LongRunRegression.dynamicGls(1, 1).withDummies("pulse", "step").fit(data),
              Map.of("error(-1)", 0.7));
          countAll(
              "ecm",
              LongRunRegression.errorCorrection(Lags.inLevels(2))
                  .withDummies("pulse", "step")
                  .fit(data),
              Map.of("y(-1)", -0.3, "d(x1)", 1.0));
          // Bartlett's weights at the usual bandwidth miss part of the long-run variance, as a
          // notice says.
          EquationFit usual =
              (EquationFit) LongRunRegression.dynamicOls(1).fit(data.select("y", "x1"));
          count("dols, leads and lags", usual.others().coefficients(), (i, j) -> 0);
        });
  }

  private void countAll(String name, LongRunRegression.Fit fit, Map<String, Double> truth) {
    count(name, fit.coefficients(), (i, j) -> i);
    Coefficients others = ((EquationFit) fit).others().coefficients();
    count(name, others, (i, j) -> truth.getOrDefault(others.rowNames().get(i), 0.0));
  }

  private void repeat(LongConsumer replication) {
    LongStream.range(0, REPLICATIONS).forEach(replication);
    double allowance = 4 * Math.sqrt(0.95 * 0.05 / USUAL);
    Map<String, Double> coverage = new TreeMap<>();
    counts.forEach((name, count) -> coverage.put(name, (double) count[0] / count[1]));
    if (Boolean.getBoolean("coverage.print")) {
      System.out.println(coverage);
    }
    assertThat(coverage)
        .isNotEmpty()
        .allSatisfy((name, share) -> assertThat(share).as(name).isCloseTo(0.95, within(allowance)));
  }

  private void count(String name, Coefficients estimates, Matrices.Entries truth) {
    double[][] values = estimates.values();
    double[][] errors = estimates.standardErrors();
    for (int i = 0; i < values.length; i++) {
      for (int j = 0; j < values[i].length; j++) {
        if (errors[i][j] > 0 && !Double.isNaN(truth.at(i, j))) {
          int[] count =
              counts.computeIfAbsent(
                  name + " " + estimates.rowNames().get(i) + " " + estimates.columnNames().get(j),
                  unused -> new int[2]);
          count[0] += Math.abs(values[i][j] - truth.at(i, j)) < 1.96 * errors[i][j] ? 1 : 0;
          count[1]++;
        }
      }
    }
  }

  /** Δy = α (η′Δy(−1) + β′y(−1) + 5) + drift + ε, from levels near 50. */
  private static Series cycle(double drift, long seed) {
    Random random = new Random(new Block(seed, 0, 1).stream(0).nextLong());
    double[][] y = new double[LENGTH][3];
    y[0] = new double[] {50, 50 + MEAN, 50};
    y[1] = y[0];
    for (int t = 2; t < LENGTH; t++) {
      double cycle = y[t - 1][0] - y[t - 1][1] + MEAN;
      for (int i = 0; i < 3; i++) {
        cycle += ETA[i] * (y[t - 1][i] - y[t - 2][i]);
      }
      for (int i = 0; i < 3; i++) {
        y[t][i] = y[t - 1][i] + ALPHA[i] * cycle + drift + random.nextGaussian();
      }
    }
    return Series.of(List.of("y1", "y2", "y3"), y);
  }

  private static Series withDummies(Series data) {
    return Samples.with(
        Samples.with(data, "pulse", t -> t == 300 ? 1 : 0), "step", t -> t > 600 ? 1 : 0);
  }

  private static double[][] outer(double[] rows, double[] columns) {
    return Matrices.toRows(Matrices.outer(rows, columns));
  }
}
