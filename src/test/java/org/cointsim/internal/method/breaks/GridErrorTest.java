package org.cointsim.internal.method.breaks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.cointsim.internal.analysis.equation.EquationDefinition;
import org.cointsim.internal.analysis.equation.EquationTables;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.simulate.lanes.Kernel;
import org.cointsim.internal.table.Provenance;
import org.cointsim.internal.table.TableKey;
import org.cointsim.model.EquationCase;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Measures what extrapolation leaves of a grid's error, by laying several grids over the same
 * motions. It prints the figures of docs/validation/further-tests.md, which are from {@code
 * -Dgrid.replications=16000}.
 */
@Tag("slow")
class GridErrorTest {
  private static final int[] STEPS = {200, 400, 800, 1600};
  private static final int FINEST = STEPS.length - 1;
  private static final int REPLICATIONS = Integer.getInteger("grid.replications", 3200);
  private static final int AT_ONCE = 8;

  /** The parts of the replications whose spread gives a standard error. */
  private static final int PARTS = 20;

  @Test
  void ofZivotAndrews() {
    assertAllowed(new ZivotAndrews().define(), "level,trend,both", 1);
  }

  @Test
  void ofGregoryHansen() {
    assertAllowed(
        new GregoryHansen().define(), "level,level-trend,regime,regime-trend", 2, 4, 7, 11);
  }

  private static void assertAllowed(EquationDefinition test, String models, int... sizes) {
    EquationTables tables = new EquationTables(test);
    List<TableKey> keys = new ArrayList<>();
    for (String model : models.split(",")) {
      for (int size : sizes) {
        List<Object> cell = List.of(size, model, 0.15);
        tables.statistics().stream()
            .filter(statistic -> !statistic.name().equals("adf"))
            .forEach(statistic -> keys.add(tables.key(EquationCase.CONST, statistic, cell)));
      }
    }
    double[][][] draws = simulate(test, keys, sizes[sizes.length - 1]);
    List<Double> excesses = new ArrayList<>();
    for (int cell = 0; cell < keys.size(); cell++) {
      StringBuilder line = new StringBuilder(keys.get(cell).toString());
      int variables = test.subject().series(keys.get(cell));
      for (int grid = 0; grid < FINEST; grid++) {
        double[] shift = shift(draws[grid][cell], draws[FINEST][cell]);
        double allowed = allowance(STEPS[grid], variables) - allowance(STEPS[FINEST], variables);
        excesses.add((Math.abs(shift[0]) - allowed) / shift[1]);
        line.append(
            String.format(
                Locale.ROOT, " | %d: %.2f%% (%.2f)", STEPS[grid], 100 * shift[0], 100 * shift[1]));
      }
      System.out.println(line);
    }
    assertThat(excesses).allMatch(errors -> errors < 4);
  }

  private static double allowance(int steps, int variables) {
    return new Provenance(REPLICATIONS, 1, Provenance.EXTRAPOLATED, 0, steps, 1)
        .gridError(variables);
  }

  /** The statistics of each grid and cell. */
  private static double[][][] simulate(EquationDefinition test, List<TableKey> keys, int motions) {
    double[][][] statistics = new double[STEPS.length][keys.size()][REPLICATIONS];
    List<BreakLimits> samplers =
        Arrays.stream(STEPS)
            .mapToObj(n -> new BreakLimits(keys, test.subject(), n, Kernel.current().vector()))
            .toList();
    ZigguratSampler.NormalizedGaussian normal =
        ZigguratSampler.NormalizedGaussian.of(new Block(2, 0, 1).stream(0));
    for (int done = 0; done < REPLICATIONS; done += AT_ONCE) {
      double[][] paths = new double[motions][2 * STEPS[FINEST] * AT_ONCE];
      Arrays.stream(paths).forEach(path -> Arrays.setAll(path, k -> normal.sample()));
      for (int grid = FINEST; grid >= 0; grid--) {
        double[][] into = statistics[grid];
        int[] next = new int[keys.size()];
        Arrays.fill(next, done);
        samplers
            .get(grid)
            .sample(
                Arrays.stream(paths)
                    .map(GridErrorTest::replayed)
                    .toArray(NormalizedGaussianSampler[]::new),
                AT_ONCE,
                (cell, values, from, count) -> {
                  System.arraycopy(values, from, into[cell], next[cell], count);
                  next[cell] += count;
                });
        Arrays.setAll(paths, i -> halved(paths[i]));
      }
    }
    return statistics;
  }

  private static NormalizedGaussianSampler replayed(double[] draws) {
    int[] next = {0};
    return () -> draws[next[0]++];
  }

  /** The draws that give the same motion on steps that are twice as long. */
  private static double[] halved(double[] draws) {
    double[] joined = new double[draws.length / 2];
    for (int k = 0; k < draws.length; k += 4) {
      joined[k / 2] = (draws[k] + draws[k + 2]) / Math.sqrt(2);
      joined[k / 2 + 1] =
          (draws[k + 1] + draws[k + 3] + Math.sqrt(3) * (draws[k] - draws[k + 2])) / Math.sqrt(8);
    }
    return joined;
  }

  /** How much further out the coarser grid's 5% point is, as a share, and the error of that. */
  private static double[] shift(double[] coarse, double[] fine) {
    double whole = point(coarse, 0, REPLICATIONS) / point(fine, 0, REPLICATIONS) - 1;
    int size = REPLICATIONS / PARTS;
    double squares = 0;
    for (int from = 0; from < PARTS * size; from += size) {
      squares +=
          Math.pow(
              point(coarse, from, from + size) / point(fine, from, from + size) - 1 - whole, 2);
    }
    return new double[] {whole, Math.sqrt(squares / (PARTS - 1) / PARTS)};
  }

  /** The mean of the quantiles from 2% to 8%, which moves with the 5% point and is less noisy. */
  private static double point(double[] values, int from, int to) {
    int count = to - from;
    return Arrays.stream(values, from, to)
        .sorted()
        .limit(count * 8L / 100)
        .skip(count * 2L / 100)
        .average()
        .orElseThrow();
  }
}
