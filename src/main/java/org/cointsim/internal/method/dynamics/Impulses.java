package org.cointsim.internal.method.dynamics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.estimate.VecmDynamics;
import org.cointsim.internal.dgp.LagPolynomial;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.method.vecm.AlphaBeta;
import org.cointsim.internal.method.vecm.FittedVecm;
import org.cointsim.internal.method.vecm.VecmTerms;
import org.cointsim.internal.text.Complaints;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Numbers;
import org.ejml.simple.SimpleMatrix;

/**
 * A VECM's impulse responses, and its shares of forecast variance (Lütkepohl 2005, sections 2.3 and
 * 6.5). In a partial system, the weakly exogenous series stay as they are.
 */
public final class Impulses implements VecmDynamics.Responses {
  private static final int MOST_STEPS = 1000;

  /** Keeps the results to a size that can be printed. */
  private static final double MOST_VALUES = 1e6;

  /** Larger values would overflow when they are squared. */
  private static final double LARGEST = 1e150;

  /** Where T (1 − root) was 20 or less, simulated 95% bands held under 90%; at 80 they held 93%. */
  private static final double ENOUGH_DECAY = 35;

  private final int n;
  private final double coverage;

  /** By horizon, response and shock. */
  private final double[] values;

  private final Optional<Refits> draws;
  private final List<String> notices;

  /** The responses from horizon 0 up to another. */
  public Impulses(FittedVecm fit, int horizon, VecmDynamics.Shock shock, Bands bands) {
    VecmTerms terms = fit.sample();
    n = terms.series().size();
    coverage = bands.coverage();
    values = checked(fit, horizon, shock);
    draws =
        Refits.of(
            fit,
            bands,
            values.length,
            (levels, estimates, random) -> of(terms, estimates, horizon, shock));
    notices =
        Lists.joined(notices(fit, draws), draws.flatMap(unused -> narrow(fit)).stream().toList());
  }

  /** A notice if the slowest root, after the unit ones, decays too little within the sample. */
  private static Optional<String> narrow(FittedVecm fit) {
    VecmTerms terms = fit.sample();
    double root =
        Arrays.stream(fit.roots())
            .skip(terms.series().size() - fit.rank())
            .mapToDouble(parts -> parts[2])
            .findFirst()
            .orElse(0);
    return terms.observations() * (1 - root) >= ENOUGH_DECAY
        ? Optional.empty()
        : Optional.of(
            "T = "
                + terms.observations()
                + " is small for a model with a root of modulus "
                + Numbers.fixed(root, 2)
                + ", so the bands of the responses are probably too narrow");
  }

  /** Returns a number of steps if it is allowed. */
  public static int requireSteps(int steps) {
    return Complaints.requireWithin("the horizon", steps, 1, MOST_STEPS);
  }

  /** What a reader of forecasts or responses should know. */
  static List<String> notices(FittedVecm fit, Optional<Refits> draws) {
    List<String> notices = new ArrayList<>();
    fit.process()
        .explosiveRoot()
        .ifPresent(
            root ->
                notices.add(
                    "the model has "
                        + root
                        + ", so its forecasts and responses grow without bound; try another rank, case or lag order"));
    if (!fit.sample().weaklyExogenous().isEmpty()) {
      notices.add(
          "forecasts and responses take the weakly exogenous series as given, so they leave out those series' uncertainty and any feedback to them");
    }
    draws.ifPresent(refits -> notices.addAll(refits.notices()));
    return List.copyOf(notices);
  }

  /**
   * The fit's own responses. Throws {@link InvalidInputException} if they are too many or too
   * large.
   */
  static double[] checked(FittedVecm fit, int horizon, VecmDynamics.Shock shock) {
    int n = fit.sample().series().size();
    if ((double) requireSteps(horizon) * n * n > MOST_VALUES) {
      throw new InvalidInputException(
          "a horizon of "
              + horizon
              + " is too long for "
              + n
              + " series; use at most "
              + (int) (MOST_VALUES / n / n));
    }
    double[] values = of(fit.sample(), fit.longRun(), horizon, shock);
    if (!Arrays.stream(values).allMatch(value -> Math.abs(value) < LARGEST)) {
      throw new InvalidInputException(
          "the model is explosive, and overflows within "
              + horizon
              + " steps; use a shorter horizon, or another rank, case or lag order");
    }
    return values;
  }

  private static double[] of(
      VecmTerms terms, AlphaBeta estimates, int horizon, VecmDynamics.Shock shock) {
    SimpleMatrix impact =
        impact(estimates.shortRun().residuals().divide(Math.sqrt(terms.observations())), shock);
    int n = impact.getNumRows();
    int order = terms.lags();
    LagPolynomial lags = new LagPolynomial(n, estimates.levelMatrices(terms));
    double[] values = new double[(horizon + 1) * n * n];
    for (int j = 0; j < n; j++) {
      double[] path = new double[(order + horizon + 1) * n];
      for (int i = 0; i < n; i++) {
        path[order * n + i] = impact.get(i, j);
      }
      lags.feedBack(path, order * n);
      for (int k = 0; k < (horizon + 1) * n; k++) {
        values[k * n + j] = path[order * n + k] + 0.0;
      }
    }
    return values;
  }

  /** The responses at horizon 0, from an upper triangular R with R'R = Ω. */
  private static SimpleMatrix impact(SimpleMatrix root, VecmDynamics.Shock shock) {
    double[] deviations = Matrices.columnLengths(root);
    return switch (shock) {
      case UNIT -> SimpleMatrix.identity(deviations.length);
      case CHOLESKY -> Matrices.scaleRows(root, i -> Math.signum(root.get(i, i))).transpose();
      case GENERALISED ->
          Matrices.scaleRows(root.transpose().mult(root), i -> 1 / deviations[i]).transpose();
    };
  }

  /**
   * The variance that each Cholesky shock adds to each series' forecast, by step from 1, series and
   * shock.
   */
  static double[][][] variances(FittedVecm fit, int steps) {
    int n = fit.sample().series().size();
    double[] sums =
        Arrays.stream(checked(fit, steps, VecmDynamics.Shock.CHOLESKY))
            .map(value -> value * value)
            .toArray();
    for (int k = n * n; k < sums.length; k++) {
      sums[k] += sums[k - n * n];
    }
    return shaped(steps, n, k -> sums[k]);
  }

  /** The same, as shares of each series' total. */
  public static double[][][] shares(FittedVecm fit, int steps) {
    double[][][] shares = variances(fit, steps);
    Arrays.stream(shares)
        .flatMap(Arrays::stream)
        .forEach(
            row -> {
              double total = Arrays.stream(row).sum();
              Arrays.setAll(row, j -> row[j] / total);
            });
    return shares;
  }

  private static double[][][] shaped(int count, int n, IntToDoubleFunction value) {
    return IntStream.range(0, count)
        .mapToObj(
            h ->
                Matrices.toRows(
                    Matrices.of(n, n, (i, j) -> value.applyAsDouble((h * n + i) * n + j))))
        .toArray(double[][][]::new);
  }

  @Override
  public double[][][] values() {
    return shaped(values.length / (n * n), n, k -> values[k]);
  }

  @Override
  public double[][][] lower() {
    return edge((1 + coverage) / 2);
  }

  @Override
  public double[][][] upper() {
    return edge((1 - coverage) / 2);
  }

  /** Hall's (1992) interval: the estimate, less a quantile of the draws' errors. */
  private double[][][] edge(double p) {
    return draws
        .map(
            refits ->
                shaped(values.length / (n * n), n, k -> 2 * values[k] - refits.quantile(k, p)))
        .orElse(new double[0][][]);
  }

  @Override
  public List<String> notices() {
    return notices;
  }
}
