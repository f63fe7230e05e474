package org.cointsim.internal.method.cycles;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.table.Levels;
import org.ejml.dense.row.decomposition.eig.symm.SymmetricQrAlgorithm_DDRM;

/**
 * The law of the sum of the largest eigenvalues of X X', for a matrix X of independent standard
 * normals. It is the limit of a likelihood-ratio test of one reduced rank against another.
 *
 * <p>The sum is the trace, which is χ², times a share that is independent of it. Only the share is
 * simulated, so the law is a smooth mixture of scaled χ² laws, and exact if every eigenvalue
 * counts.
 */
public final class LargestRoots {
  private static final int MOST_DRAWS = 20_000;
  private static final int FEWEST_DRAWS = 2_000;

  /** The draws times the square of the rows, which is what they cost. */
  private static final int WORK = 2_000_000;

  private static final int BINS = 100;

  /** The seed of every law, which reports state. */
  public static final long SEED = 1;

  /** A study asks for the same few laws in every replication. */
  private static final Map<List<Integer>, LargestRoots> KNOWN = new ConcurrentHashMap<>();

  private final ChiSquaredDistribution trace;

  /** The draws of the share, in narrow bins. */
  private final List<DoubleSummaryStatistics> bins;

  private LargestRoots(int rows, int columns, int count) {
    trace = ChiSquaredDistribution.of((double) rows * columns);
    double[] shares = count == rows ? new double[] {1} : shares(rows, columns, count);
    double least = (double) count / rows;
    double range = Arrays.stream(shares).max().orElseThrow() - least;
    Map<Integer, DoubleSummaryStatistics> binned = new TreeMap<>();
    for (double share : shares) {
      binned
          .computeIfAbsent(
              range > 0 ? (int) (BINS * (share - least) / range) : 0,
              bin -> new DoubleSummaryStatistics())
          .accept(share);
    }
    bins = List.copyOf(binned.values());
  }

  /** The law for a {@code count} of eigenvalues, where count ≤ rows ≤ columns. */
  static LargestRoots of(int rows, int columns, int count) {
    return KNOWN.computeIfAbsent(
        List.of(rows, columns, count), key -> new LargestRoots(rows, columns, count));
  }

  double pValue(double value) {
    double sum = 0;
    long draws = 0;
    for (DoubleSummaryStatistics bin : bins) {
      sum += bin.getCount() * trace.survivalProbability(value / bin.getAverage());
      draws += bin.getCount();
    }
    return sum / draws;
  }

  double criticalValue(double level) {
    Levels.requireValid(level);
    double ofTrace = trace.inverseSurvivalProbability(level);
    return bins.size() == 1
        ? ofTrace * bins.get(0).getAverage()
        : new BrentSolver(1e-10, 0, 0).findRoot(value -> pValue(value) - level, 0, ofTrace);
  }

  /** Householder reflections turn X into a bidiagonal matrix of independent χ variables. */
  private static double[] shares(int rows, int columns, int count) {
    UniformRandomProvider random = new Block(SEED, 0, 1).stream(0);
    IntFunction<ContinuousSampler> chiSquared =
        degrees -> AhrensDieterMarsagliaTsangGammaSampler.of(random, degrees / 2.0, 2);
    List<ContinuousSampler> on =
        IntStream.range(0, rows).mapToObj(i -> chiSquared.apply(columns - i)).toList();
    List<ContinuousSampler> below =
        IntStream.range(1, rows).mapToObj(i -> chiSquared.apply(rows - i)).toList();
    SymmetricQrAlgorithm_DDRM solver = new SymmetricQrAlgorithm_DDRM();
    solver.setFastEigenvalues(true);
    double[] diagonal = new double[rows];
    double[] beside = new double[rows - 1];
    double[] roots = new double[rows];
    double[] shares =
        new double[Math.max(FEWEST_DRAWS, Math.min(MOST_DRAWS, WORK / (rows * rows)))];
    for (int draw = 0; draw < shares.length; draw++) {
      double carried = 0;
      double all = 0;
      for (int i = 0; i < rows; i++) {
        double square = on.get(i).sample();
        diagonal[i] = square + carried;
        all += diagonal[i];
        if (i + 1 < rows) {
          carried = below.get(i).sample();
          beside[i] = Math.sqrt(square * carried);
        }
      }
      if (!solver.process(rows, diagonal, beside)) {
        throw new ArithmeticException("the eigenvalues of a simulated matrix did not converge");
      }
      Arrays.setAll(roots, solver::getEigenvalue);
      Arrays.sort(roots);
      for (int i = rows - count; i < rows; i++) {
        shares[draw] += roots[i] / all;
      }
    }
    return shares;
  }
}
