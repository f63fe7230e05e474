package org.cointsim.internal.simulate.plan;

import static org.cointsim.internal.simulate.lanes.Lanes.WIDTH;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.simulate.lanes.Arena;
import org.cointsim.internal.simulate.lanes.Products;
import org.cointsim.internal.simulate.lanes.Rows;
import org.cointsim.internal.simulate.lanes.TopEigenvalue;
import org.jspecify.annotations.Nullable;

/**
 * The memory in which some plans run on one batch, with a sample in each lane. They share their
 * inputs, their fixed terms and every sum of products of those. A lag of a series is only another
 * offset into it. What a plan derives is scratch, which the next plan may reuse.
 */
final class LaneMemory {
  /** The zeros after a series, which {@link Rows#laggedProducts} reads. */
  private static final int SPARE = 3;

  /** How often something must be computed. */
  enum When {
    ONCE,
    EACH_BATCH,
    EACH_POINT;

    /** That for what is made from some columns. */
    static When of(Stream<View> columns) {
      return columns.map(each -> each.series.when).max(Comparator.naturalOrder()).orElse(ONCE);
    }
  }

  /** A value for each row. */
  static final class Buffer {
    final int at;
    final When when;
    private @Nullable Buffer steps;

    private Buffer(int at, When when) {
      this.at = at;
      this.when = when;
    }
  }

  /** A series at a lag. */
  record View(Buffer series, int lag) {
    int at(int row) {
      return series.at + (row - lag) * WIDTH;
    }
  }

  private record Product(View first, View second, int from, int to) {}

  private record Scratch(int at, int elements) {}

  final int rows;

  /**
   * What the plan that is being prepared does for each batch, and then at each point of any scan.
   */
  final List<Runnable> batchWork = new ArrayList<>();

  final List<Runnable> work = new ArrayList<>();

  double[] m = {};
  Samples batch = Samples.of(new double[0][][], 0);

  /** The place in the batch of the first lane. */
  int first;

  private final Arena arena = new Arena();
  private final List<Runnable> once = new ArrayList<>();
  private final Map<Object, Buffer> shared = new HashMap<>();
  private final Map<Product, Integer> products = new HashMap<>();
  private final List<Scratch> scratch = new ArrayList<>();
  private final List<Scratch> free = new ArrayList<>();
  private final TreeMap<Integer, TopEigenvalue> eigenvalues = new TreeMap<>();

  LaneMemory(int rows) {
    this.rows = rows;
  }

  /** Starts to prepare another plan. */
  void nextPlan() {
    free.clear();
    free.addAll(scratch);
    batchWork.clear();
    work.clear();
  }

  /** Allocates what the plans need, and fills in what is the same in every sample. */
  void allocate() {
    m = arena.allocate();
    once.forEach(Runnable::run);
    products.clear();
  }

  /** The offset of some elements that are the present plan's alone while it runs. */
  int scratch(int elements) {
    Scratch found =
        free.stream()
            .filter(each -> each.elements >= elements)
            .min(Comparator.comparingInt(Scratch::elements))
            .orElseGet(() -> new Scratch(arena.reserve(elements), elements));
    if (!free.remove(found)) {
      scratch.add(found);
    }
    return found.at;
  }

  /** Room for a derived series. An odd number of elements spreads them over the cache's sets. */
  Buffer derived(When when) {
    return when == When.ONCE ? kept(when) : new Buffer(scratch((rows + SPARE) | 1), when);
  }

  private Buffer kept(When when) {
    return new Buffer(arena.reserve((rows + SPARE) | 1), when);
  }

  /** Zeroes a series outside some rows. */
  void clear(Buffer series, int from, int to) {
    Arrays.fill(m, series.at, series.at + from * WIDTH, 0);
    Arrays.fill(m, series.at + to * WIDTH, series.at + (rows + SPARE) * WIDTH, 0);
  }

  /** A series of the samples, perhaps measured from its first value. */
  Buffer input(int index, boolean fromFirst) {
    return shared.computeIfAbsent(
        index,
        unused -> {
          Buffer series = kept(When.EACH_BATCH);
          batchWork.add(() -> batch.load(m, series.at, first, index, rows));
          if (fromFirst) {
            batchWork.add(() -> Rows.subtractFirst(m, series.at, rows));
          }
          return series;
        });
  }

  /** A term that is the same in every sample. */
  Buffer fixed(Regressor term, IntToDoubleFunction values) {
    return shared.computeIfAbsent(
        term,
        unused -> {
          Buffer series = kept(When.ONCE);
          once.add(() -> fill(series, IntStream.range(0, rows).mapToDouble(values).toArray()));
          return series;
        });
  }

  /** Gives a series the same values in every lane. */
  void fill(Buffer series, double[] values) {
    Rows.broadcast(m, series.at, values);
  }

  /** The differences of a series. */
  Buffer steps(Buffer series) {
    if (series.steps == null) {
      Buffer steps = shared.containsValue(series) ? kept(series.when) : derived(series.when);
      when(series.when).add(() -> Rows.differences(m, steps.at + WIDTH, series.at, rows - 1));
      series.steps = steps;
    }
    return series.steps;
  }

  /** What finds the largest eigenvalue of a matrix, for every plan whose order is no larger. */
  TopEigenvalue topEigenvalue(int order) {
    if (eigenvalues.ceilingKey(order) == null) {
      eigenvalues.put(order, new TopEigenvalue(arena, 1, order));
    }
    return eigenvalues.ceilingEntry(order).getValue();
  }

  /** Where some work belongs. */
  List<Runnable> when(When when) {
    return when == When.ONCE ? once : when == When.EACH_BATCH ? batchWork : work;
  }

  /**
   * The offsets of some columns' sums of products over some rows, as a packed matrix. Those that
   * are not known yet are computed three columns by three.
   */
  int[] products(List<View> columns, int from, int to) {
    List<View> sorted =
        columns.stream()
            .distinct()
            .sorted(
                Comparator.comparing(
                        (View each) -> !products.containsKey(new Product(each, each, from, to)))
                    .thenComparing(each -> each.series.when))
            .toList();
    int n = sorted.size();
    for (int i = 0; i < n; i += 3) {
      for (int j = 0; j <= i; j += 3) {
        tile(
            sorted.subList(i, Math.min(n, i + 3)), sorted.subList(j, Math.min(n, j + 3)), from, to);
      }
    }
    return IntStream.range(0, columns.size())
        .flatMap(
            i ->
                IntStream.rangeClosed(0, i)
                    .map(
                        j ->
                            Objects.requireNonNull(
                                products.get(
                                    new Product(columns.get(i), columns.get(j), from, to)))))
        .toArray();
  }

  private void tile(List<View> left, List<View> right, int from, int to) {
    if (left.stream()
        .allMatch(
            x -> right.stream().allMatch(y -> products.containsKey(new Product(x, y, from, to))))) {
      return;
    }
    int at = arena.reserve(9);
    int[] offsets = new int[6];
    for (int k = 0; k < 9; k++) {
      View x = left.get(Math.min(k / 3, left.size() - 1));
      View y = right.get(Math.min(k % 3, right.size() - 1));
      offsets[k / 3] = x.at(from);
      offsets[3 + k % 3] = y.at(from);
      products.putIfAbsent(new Product(x, y, from, to), at + k * WIDTH);
      products.putIfAbsent(new Product(y, x, from, to), at + k * WIDTH);
    }
    when(When.of(Stream.concat(left.stream(), right.stream())))
        .add(() -> Products.tile(m, at, 3 * WIDTH, 0, 0, offsets, to - from));
  }
}
