package org.cointsim.internal.simulate.plan;

import static org.cointsim.internal.simulate.lanes.Lanes.WIDTH;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.Extents;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Solved;
import org.cointsim.internal.simulate.lanes.Cholesky;
import org.cointsim.internal.simulate.lanes.Lanes;
import org.cointsim.internal.simulate.lanes.Rows;

/**
 * A regression in each lane, by the Cholesky factor of its sums of products. Where a choice leaves
 * each lane its own columns, the others become unit vectors, and the earlier rows that this leaves
 * are added to the sums. So one factorisation serves all the lanes.
 */
final class LaneFit extends Solved {
  /** A column that keeps less of its sum of squares leaves fewer than about nine digits. */
  private static final double LEAST_SHARE = 3e-7;

  /** One that keeps less than this keeps only rounding error. */
  private static final double ROUNDING = 1e-12;

  /** More kinds of choice than this are not remembered. */
  private static final int MOST_KEPT = 4096;

  /**
   * The columns that a lane has.
   *
   * @param places where they are among all the columns
   * @param first its first row
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Shape(Design design, int[] places, int first) {}

  /** The offset of the packed lower factor of all the columns. */
  final int factor;

  private final LaneRun run;
  private final LaneMemory memory;
  private final Design all;
  private final LaneMemory.View[] columns;
  private final int[] products;
  private final int squares;
  private final int end;
  private final Shape whole;
  private final Shape[] shapes = new Shape[WIDTH];
  private final Map<Object, Shape> known = new HashMap<>();

  LaneFit(LaneRun run, Design all) {
    this.run = run;
    this.all = all;
    memory = run.memory;
    columns = all.columns().stream().map(run::column).toArray(LaneMemory.View[]::new);
    Extents.Margins lost = run.plan.extents().of(all.columns());
    whole = new Shape(all, IntStream.range(0, columns.length).toArray(), lost.before());
    Arrays.fill(shapes, whole);
    end = memory.rows - lost.after();
    products = memory.products(List.of(columns), whole.first, end);
    factor = memory.scratch(products.length);
    squares = memory.scratch(columns.length);
  }

  /** Solves all the columns in every lane. */
  void solve() {
    Rows.gather(memory.m, factor, products);
    factorise();
  }

  /** Solves in each lane the columns that its choice leaves. */
  <C> void solve(Step.Regression<C> step) {
    double[] m = memory.m;
    Arrays.fill(m, factor, factor + Lanes.packed(columns.length), 0);
    for (int i = 1; i <= columns.length; i++) {
      Arrays.fill(m, factor + Lanes.packed(i) - WIDTH, factor + Lanes.packed(i), 1);
    }
    for (run.lane = 0; run.lane < WIDTH; run.lane++) {
      Shape shape = run.sound[run.lane] ? shape(run.get(step.choice()), step.designs()) : whole;
      shapes[run.lane] = shape;
      for (int a = 0; a < shape.places.length; a++) {
        int i = shape.places[a];
        for (int b = 0; b <= a; b++) {
          int place = i * (i + 1) / 2 + shape.places[b];
          m[factor + place * WIDTH + run.lane] =
              m[products[place] + run.lane] + early(i, shape.places[b], shape.first);
        }
      }
    }
    factorise();
  }

  private double early(int i, int j, int first) {
    double[] m = memory.m;
    int x = columns[i].at(first) + run.lane;
    int y = columns[j].at(first) + run.lane;
    double sum = 0;
    for (int k = 0; k < (whole.first - first) * WIDTH; k += WIDTH) {
      sum += m[x + k] * m[y + k];
    }
    return sum;
  }

  private void factorise() {
    double[] m = memory.m;
    Rows.diagonal(m, squares, factor, columns.length);
    Cholesky.factor(m, factor, columns.length);
    Rows.shrinking(m, squares, factor, columns.length);
    for (int lane = 0; lane < WIDTH; lane++) {
      run.singular[lane] |= run.sound[lane] && !(m[squares + lane] < 1 / ROUNDING);
      run.sound[lane] &= m[squares + lane] < 1 / LEAST_SHARE;
    }
  }

  private <C> Shape shape(C choice, Function<C, Design> designs) {
    Shape shape = known.get(choice);
    if (shape == null) {
      if (known.size() > MOST_KEPT) {
        known.clear();
      }
      Design design = all.keeping(Set.copyOf(designs.apply(choice).columns())::contains);
      List<Regressor> own = design.columns();
      shape =
          new Shape(
              design,
              own.stream().mapToInt(all.columns()::indexOf).toArray(),
              run.plan.extents().of(own).before());
      known.put(choice, shape);
    }
    return shape;
  }

  /** The first row of a lane. */
  int first(int lane) {
    return shapes[lane].first;
  }

  @Override
  public int observations() {
    return end - first(run.lane);
  }

  @Override
  public Design design() {
    return shapes[run.lane].design;
  }

  @Override
  public double at(int i, int j) {
    if (i > j) {
      return 0;
    }
    int[] places = shapes[run.lane].places;
    int row = places[j];
    double stored = memory.m[factor + (row * (row + 1) / 2 + places[i]) * WIDTH + run.lane];
    return i == j ? 1 / stored : stored;
  }
}
