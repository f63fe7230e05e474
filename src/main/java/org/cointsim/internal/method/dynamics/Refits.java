package org.cointsim.internal.method.dynamics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.cointsim.InvalidInputException;
import org.cointsim.inference.Method;
import org.cointsim.internal.engine.Experiment;
import org.cointsim.internal.engine.Job;
import org.cointsim.internal.engine.Tally;
import org.cointsim.internal.inference.Resampler;
import org.cointsim.internal.method.vecm.AlphaBeta;
import org.cointsim.internal.method.vecm.FittedVecm;
import org.cointsim.internal.method.vecm.VecmPlan;
import org.cointsim.internal.simulate.cell.Road;
import org.cointsim.internal.text.Numbers;
import org.cointsim.internal.text.Remedy;

/**
 * The bootstrap of a fitted VECM. Each sample is made from the estimates and fitted again, with the
 * same rank, lags and restrictions. The draws are kept, because there are many quantities and few
 * draws.
 */
final class Refits {
  private static final int BLOCK_SIZE = 32;

  /** Keeps the draws to 200 MB. */
  private static final double MOST_NUMBERS = 2.5e7;

  /** Reads some numbers from a sample and its estimates. */
  @FunctionalInterface
  interface Reading {
    double[] of(double[][] levels, AlphaBeta estimates, UniformRandomProvider random);
  }

  /** Each quantity's draws, rising. */
  private final double[][] sorted;

  private final int failed;

  /** The draws, if the bands come from a bootstrap. */
  static Optional<Refits> of(FittedVecm fit, Bands bands, int quantities, Reading reading) {
    return bands.resamples()
        ? Optional.of(new Refits(fit, bands, quantities, reading))
        : Optional.empty();
  }

  private Refits(FittedVecm fit, Bands bands, int quantities, Reading reading) {
    if ((double) quantities * bands.draws() > MOST_NUMBERS) {
      throw new InvalidInputException(
          "bands for "
              + Numbers.grouped(quantities)
              + " values from "
              + Numbers.grouped(bands.draws())
              + " draws need too much memory; use a shorter horizon or fewer draws, or "
              + Remedy.NO_BOOTSTRAP);
    }
    long fewest = Math.round(2 / (1 - bands.coverage())) - 1;
    if (bands.draws() < fewest) {
      throw new InvalidInputException(
          "a band of "
              + Numbers.percent(bands.coverage())
              + " needs "
              + fewest
              + " replications or more, not "
              + bands.draws());
    }
    Experiment<Kept> experiment =
        Experiment.local(
            BLOCK_SIZE,
            () -> new Kept(new ArrayList<>(), quantities),
            () -> worker(fit, bands.method() == Method.WILD, quantities, reading));
    List<double[]> draws =
        bands.simulator().run(new Job<>(experiment, bands.seed(), bands.draws())).draws();
    failed = bands.draws() - draws.size();
    if (failed > bands.draws() / 2) {
      throw new InvalidInputException(
          "most bootstrap samples cannot be fitted; use fewer lags, series or restrictions, or "
              + Remedy.NO_BOOTSTRAP);
    }
    sorted = new double[quantities][draws.size()];
    for (int q = 0; q < quantities; q++) {
      for (int d = 0; d < draws.size(); d++) {
        sorted[q][d] = draws.get(d)[q];
      }
      Arrays.sort(sorted[q]);
    }
  }

  /** A quantity's draw of order p (B + 1) among B, interpolated. */
  double quantile(int quantity, double p) {
    double[] draws = sorted[quantity];
    double place = Math.max(0, Math.min(draws.length - 1, p * (draws.length + 1) - 1));
    int below = Math.min(draws.length - 2, (int) place);
    return draws[below] + (place - below) * (draws[below + 1] - draws[below]);
  }

  /** A notice if some samples were lost. */
  List<String> notices() {
    return failed == 0
        ? List.of()
        : List.of(
            Numbers.counted(failed, "bootstrap sample")
                + " could not be fitted, and the bands rest on the others");
  }

  /** The draws, whose order does not matter once they are sorted. */
  private record Kept(List<double[]> draws, int quantities) implements Tally<Kept> {
    void add(int quantity, double[] values, int from, int count) {
      for (int b = 0; quantity == 0 && b < count; b++) {
        draws.add(new double[quantities]);
      }
      for (int b = 0; b < count; b++) {
        draws.get(draws.size() - count + b)[quantity] = values[from + b];
      }
    }

    @Override
    public void merge(Kept other) {
      draws.addAll(other.draws);
    }
  }

  private static Experiment.Worker<Kept> worker(
      FittedVecm fit, boolean wild, int quantities, Reading reading) {
    Resampler samples = new Resampler(fit.process(), fit.sample().variables.sample(), wild, 0);
    UniformRandomProvider[] random = new UniformRandomProvider[1];
    Road.Leg leg =
        VecmPlan.of(fit.sample(), false)
            .reading(
                fit.sample().data,
                quantities,
                design -> reading.of(design.terms.variables.levels, fit.refit(design), random[0]));
    Road road = new Road(List.of(leg), true);
    return (block, tally) -> {
      random[0] = block.stream(1);
      road.run(samples, block, tally::add, (failure, place) -> {});
    };
  }
}
