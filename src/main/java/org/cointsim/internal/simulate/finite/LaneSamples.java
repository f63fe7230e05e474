package org.cointsim.internal.simulate.finite;

import static org.cointsim.internal.simulate.lanes.Lanes.WIDTH;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cointsim.internal.linalg.Columns;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.LagSearch;
import org.cointsim.internal.regression.LeastSquares;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.lanes.Arena;
import org.cointsim.internal.simulate.lanes.Kernel;
import org.cointsim.internal.simulate.lanes.Lanes;
import org.jspecify.annotations.Nullable;

/**
 * Solves one regression on many samples, with one in each lane. A criterion chooses each sample's
 * order from the sums of products in the common rows, and the earlier rows that this order leaves
 * are then added to those sums.
 *
 * <p>A sample whose sums would keep too few digits is passed over, and its caller must solve it by
 * QR. It serves one thread.
 */
public final class LaneSamples {
  /** A column that keeps less of its sum of squares leaves fewer than about ten digits. */
  private static final double LEAST_SHARE = 1e-6;

  /** Takes the factors of the samples that are solved. */
  @FunctionalInterface
  public interface Visitor {
    /** Takes that of the sample at a place in the batch. */
    void visit(int place, SampleFactor factor);
  }

  private final LagSearch search;
  private final int rows;
  private final int observations;
  private final int[] series;

  /**
   * For each dummy, whether it should vary. A sample in which it does not is left to QR to refuse.
   */
  private final boolean[] varying;

  private final boolean shifted;
  private final LaneDesigns designs;
  private final SampleFactor[] candidates;

  /** For each candidate, the places of its columns among the nested ones. */
  private final int[][] places;

  private final double[][] early;
  private final double[][] residual;
  private final int levels;
  private final double[] m;

  /**
   * A solver, unless the lane kernels cannot run or the samples are too long for them.
   *
   * @param like variables that differ from the samples only in their series and their dummies
   * @param anyOrigin whether the levels may be measured from their first values if there is a
   *     constant, which keeps more digits
   */
  public static Optional<LaneSamples> of(LagSearch search, Variables like, boolean anyOrigin) {
    return Kernel.current().vector()
            && (long) search.nested().size() * like.rows <= FiniteSamples.MOST_ELEMENTS
        ? Optional.of(new LaneSamples(search, like, anyOrigin))
        : Optional.empty();
  }

  private LaneSamples(LagSearch search, Variables like, boolean anyOrigin) {
    this.search = search;
    List<Regressor> nested = search.nested();
    int most = search.most();
    int end = like.rows - LeastSquares.leads(nested);
    rows = like.rows;
    observations = end - most;
    series =
        nested.stream()
            .filter(Regressor::isStochastic)
            .mapToInt(Regressor::index)
            .distinct()
            .toArray();
    varying = new boolean[like.dummies.length];
    IntStream.range(0, varying.length).forEach(i -> varying[i] = varies(like.dummies[i]));
    shifted =
        anyOrigin
            && nested.stream()
                .anyMatch(term -> term.kind() == Regressor.Kind.POLYNOMIAL && term.index() == 0);
    List<Design> all = search.candidates();
    candidates = new SampleFactor[all.size()];
    Arrays.setAll(
        candidates,
        i -> new SampleFactor(all.get(i), like, most + 1 + i - all.size(), end, shifted));
    places =
        all.stream()
            .map(each -> each.columns().stream().mapToInt(nested::indexOf).toArray())
            .toArray(int[][]::new);
    early = new double[nested.size()][all.size()];
    residual = new double[all.get(0).dependent().size()][all.get(0).dependent().size()];
    Arena arena = new Arena();
    designs =
        new LaneDesigns(
            arena,
            List.of(new Design(nested, List.of(), List.of())),
            observations,
            most,
            rows - end);
    levels = arena.reserve(rows);
    m = arena.allocate();
    designs.fix(
        m,
        term ->
            term.isStochastic()
                ? null
                : IntStream.range(most, end).mapToDouble(like.values(term)).toArray());
  }

  /**
   * Solves the first {@code count} samples. Each is an array of series that ends with the dummies.
   */
  public void solve(double[][][] samples, int count, Visitor visitor) {
    solve(samples, count, null, visitor);
  }

  /**
   * The same, but at given orders in place of those that the criterion would choose. A sample of
   * order 0 is passed over.
   */
  public void solve(double[][][] samples, int count, int @Nullable [] orders, Visitor visitor) {
    for (int first = 0; first < count; first += WIDTH) {
      int lanes = Math.min(WIDTH, count - first);
      load(samples, first, lanes);
      designs.multiply(m);
      int factor = designs.factor(m, 0);
      for (int lane = 0; lane < lanes; lane++) {
        if ((orders == null || orders[first + lane] > 0)
            && dummiesVary(samples[first + lane])
            && designs.keeps(m, 0, lane, LEAST_SHARE)) {
          int chosen =
              !search.searches()
                  ? 0
                  : orders == null ? choose(factor + lane) : orders[first + lane] - 1;
          candidates[chosen].of(samples[first + lane]);
          if (search.searches() ? refactor(chosen, lane) : copy(factor + lane)) {
            visitor.visit(first + lane, candidates[chosen]);
          }
        }
      }
    }
  }

  private void load(double[][][] samples, int first, int lanes) {
    for (int i : series) {
      for (int lane = 0; lane < lanes; lane++) {
        double[] values = samples[first + lane][i];
        load(values, shifted ? values[0] : 0, lane);
      }
      designs.load(m, i, levels);
    }
    for (int i = 0; i < varying.length; i++) {
      for (int lane = 0; lane < lanes; lane++) {
        double[][] sample = samples[first + lane];
        load(sample[sample.length - varying.length + i], 0, lane);
      }
      designs.loadDummy(m, i, levels);
    }
  }

  private void load(double[] values, double origin, int lane) {
    for (int t = 0; t < rows; t++) {
      m[levels + lane + t * WIDTH] = values[t] - origin;
    }
  }

  private boolean dummiesVary(double[][] sample) {
    for (int i = 0; i < varying.length; i++) {
      if (varying[i] && !varies(sample[sample.length - varying.length + i])) {
        return false;
      }
    }
    return true;
  }

  private boolean varies(double[] values) {
    for (int t = 1; t < rows; t++) {
      if (values[t] != values[0]) {
        return true;
      }
    }
    return false;
  }

  private boolean copy(int factor) {
    double[][] columns = candidates[0].columns;
    for (int j = 0; j < columns.length; j++) {
      for (int i = 0; i <= j; i++) {
        columns[j][i] = entry(factor, i, j);
      }
    }
    return true;
  }

  private double entry(int factor, int i, int j) {
    double stored = m[factor + Lanes.packed(j) + i * WIDTH];
    return i == j ? 1 / stored : stored;
  }

  /** The place of the first candidate with the least criterion. */
  private int choose(int factor) {
    int dependent = early.length - residual.length;
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int c = 0; c < candidates.length; c++) {
      Design design = candidates[c].design();
      for (int j = 0; j < residual.length; j++) {
        for (int i = 0; i <= j; i++) {
          residual[j][i] = 0;
          for (int k = design.regressors(); k <= dependent + i; k++) {
            residual[j][i] += entry(factor, k, dependent + i) * entry(factor, k, dependent + j);
          }
        }
      }
      Columns.cholesky(residual, 0);
      double logDeterminant = 0;
      for (int j = 0; j < residual.length; j++) {
        logDeterminant += 2 * Math.log(residual[j][j]);
      }
      double value = search.criterion(design, logDeterminant, observations);
      best = value < least ? c : best;
      least = Math.min(least, value);
    }
    return best;
  }

  /** Factors a candidate in all its rows, and tells whether that kept enough digits. */
  private boolean refactor(int chosen, int lane) {
    SampleFactor candidate = candidates[chosen];
    int more = candidate.observations() - observations;
    for (int j = 0; j < places[chosen].length; j++) {
      Arrays.fill(early[j], 0);
      candidate.add(j, 1, early[j], more);
      for (int i = 0; i <= j; i++) {
        candidate.columns[j][i] =
            m[designs.product(places[chosen][i], places[chosen][j]) + lane]
                + Columns.dot(early[i], early[j]);
      }
    }
    return Columns.cholesky(candidate.columns, LEAST_SHARE);
  }
}
