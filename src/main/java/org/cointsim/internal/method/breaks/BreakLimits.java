package org.cointsim.internal.method.breaks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.analysis.equation.Subject;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.method.unitroot.UnitRootStatistics;
import org.cointsim.internal.simulate.cell.Sampler;
import org.cointsim.internal.simulate.plan.Solver;
import org.cointsim.internal.table.TableKey;
import org.jspecify.annotations.Nullable;

/**
 * The limits of minima over dates. A grid misses the minimum of a rough function by a multiple of
 * the root of its step, so one with every fourth date misses it by twice as much. Each draw is
 * therefore the minimum on the whole grid, less its mean distance from those on the four coarser
 * ones.
 */
final class BreakLimits implements Sampler {
  private static final int COARSER = 4;

  private final Subject subject;
  private final int motions;
  private final MotionGrid grid;
  private final @Nullable LaneDateLimits lanes;
  private final int width;
  private final List<Search> searches = new ArrayList<>();

  /** The cells of one model and trimming. */
  private final class Search {
    final int first;
    final int[] cells;
    final int[] sizes;
    final double[][] statistics;
    final double[][] least;
    final DateLimit limit;

    Search(List<TableKey> keys, List<Integer> places) {
      List<TableKey> own = places.stream().map(keys::get).toList();
      first = (int) Math.round(UnknownDate.TRIM.in(own.get(0).parameters()) * grid.steps);
      cells = places.stream().mapToInt(place -> place).toArray();
      sizes = own.stream().mapToInt(subject::series).toArray();
      limit =
          new DateLimit(
              UnknownDate.MODEL.in(own.get(0).parameters()),
              Arrays.stream(sizes).max().orElseThrow(),
              grid,
              width);
      statistics =
          own.stream()
              .map(key -> key.statistic().name().equals(UnitRootStatistics.Z) ? limit.z : limit.tau)
              .toArray(double[][]::new);
      least = new double[COARSER][cells.length * width];
    }

    /** Every coarser grid has the first date and the last. */
    void visit(int date) {
      int last = grid.steps - first;
      if (date < first || date > last) {
        return;
      }
      if (lanes != null) {
        lanes.ofResiduals(limit);
      } else if (subject == Subject.EACH_SERIES) {
        limit.ofSeries(date);
      } else {
        limit.ofResiduals(date);
      }
      for (int coarse = 0; coarse < COARSER; coarse++) {
        if (date == first) {
          Arrays.fill(least[coarse], Double.POSITIVE_INFINITY);
        }
        if (date % COARSER == coarse || date == first || date == last) {
          lower(least[coarse]);
        }
      }
    }

    void report(int count, Sink sink) {
      double[] values = new double[cells.length * width];
      for (int i = 0; i < values.length; i++) {
        double fine = Double.POSITIVE_INFINITY;
        double mean = 0;
        for (double[] minima : least) {
          fine = Math.min(fine, minima[i]);
          mean += minima[i] / COARSER;
        }
        values[i] = 2 * fine - mean;
      }
      for (int c = 0; c < cells.length; c++) {
        sink.accept(cells[c], values, c * width, count);
      }
    }

    private void lower(double[] minima) {
      for (int c = 0; c < cells.length; c++) {
        double[] values = statistics[c];
        int from = (sizes[c] - 1) * width;
        for (int lane = 0; lane < width; lane++) {
          double value = values[from + lane];
          if (value < minima[c * width + lane]) {
            minima[c * width + lane] = value;
          }
        }
      }
    }
  }

  BreakLimits(List<TableKey> keys, Subject subject, int steps, boolean vector) {
    this.subject = subject;
    motions = keys.stream().mapToInt(subject::series).max().orElseThrow();
    for (TableKey key : keys) {
      int shifting =
          GregoryHansen.isRegime(UnknownDate.MODEL.in(key.parameters())) ? subject.series(key) : 1;
      long needed = (long) Math.ceil(2 * shifting / UnknownDate.TRIM.in(key.parameters()));
      if (steps < needed || (long) steps * motions * motions > Solver.MOST_ELEMENTS) {
        throw new InvalidInputException(
            key
                + " cannot be simulated on a grid of "
                + steps
                + " steps; it needs "
                + needed
                + " or more, and their memory grows with the square of the variables. Use fewer series, a larger trimming, or a table of other steps");
      }
    }
    grid = new MotionGrid(motions, steps);
    lanes = vector && subject == Subject.RESIDUALS ? new LaneDateLimits(motions, steps) : null;
    width = lanes == null ? 1 : lanes.width;
    IntStream.range(0, keys.size())
        .boxed()
        .collect(Collectors.groupingBy(cell -> keys.get(cell).ownParameters()))
        .values()
        .forEach(cells -> searches.add(new Search(keys, cells)));
  }

  @Override
  public void sample(Block block, Sink sink) {
    sample(
        IntStream.range(0, motions)
            .mapToObj(i -> ZigguratSampler.NormalizedGaussian.of(block.stream(i)))
            .toArray(NormalizedGaussianSampler[]::new),
        block.size(),
        sink);
  }

  /** Makes some replications. Each step of a motion takes two draws from that motion's own. */
  void sample(NormalizedGaussianSampler[] normals, int replications, Sink sink) {
    int first = searches.stream().mapToInt(search -> search.first).min().orElseThrow();
    for (int left = replications; left > 0; left -= width) {
      int count = Math.min(width, left);
      if (lanes == null) {
        grid.draw(normals);
      } else {
        lanes.draw(normals, count);
      }
      for (int date = first; date <= grid.steps - first; date++) {
        if (lanes != null) {
          lanes.moveTo(date);
        }
        for (Search search : searches) {
          search.visit(date);
        }
      }
      searches.forEach(search -> search.report(count, sink));
    }
  }
}
