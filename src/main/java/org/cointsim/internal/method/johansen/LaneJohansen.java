package org.cointsim.internal.method.johansen;

import static org.cointsim.internal.simulate.lanes.Lanes.WIDTH;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.simulate.cell.Sampler;
import org.cointsim.internal.simulate.lanes.Arena;
import org.cointsim.internal.simulate.lanes.Cholesky;
import org.cointsim.internal.simulate.lanes.Lanes;
import org.cointsim.internal.simulate.lanes.Products;
import org.cointsim.internal.simulate.lanes.TopEigenvalue;
import org.cointsim.internal.simulate.limit.Expansion;
import org.cointsim.internal.simulate.limit.LaneExpansion;
import org.cointsim.internal.simulate.limit.LaneMoments;
import org.cointsim.internal.simulate.limit.VariableDraws;
import org.cointsim.model.Statistic;
import org.jspecify.annotations.Nullable;

/**
 * Johansen's limits on the vector path. A batch is a few vectors of replications, the planes.
 *
 * <p>For each d, M'M is built up one row of C_d at a time at the full width. Every cell is a
 * leading block of that sum at some row, so each row is added once, however many cells use it.
 */
final class LaneJohansen implements Sampler {
  /** Vectors in flight, so that one's square roots and divisions overlap with the others' work. */
  private static final int PLANES = 4;

  /** A wider system has long loops, and goes one vector at a time so that it stays in the cache. */
  private static final int MOST_COLUMNS_IN_PLANES = 32;

  /** A matrix M, and the numbers of the cells that want its statistics, or −1. */
  private record Task(JohansenShape shape, int trace, int maxeig) {}

  private final Expansion expansion;
  private final int variables;
  private final int columns;
  private final int planes;
  private final boolean lanczos;
  private final Task[][] tasks;
  private final LaneExpansion source;
  private final LaneMoments[] moments;
  private final int[] whitened;
  private final int[] gram;
  private final TopEigenvalue eigenvalue;
  private final int factor;
  private final int result;
  private final double[] m;

  /** The shape whose reduction {@link #eigenvalue} holds for this batch, if any. */
  private @Nullable JohansenShape reduced;

  LaneJohansen(Expansion expansion, List<JohansenCell> cells) {
    this(expansion, cells, false);
  }

  /** A sampler that may take large matrices through Lanczos's recurrence, which is less exact. */
  LaneJohansen(Expansion expansion, List<JohansenCell> cells, boolean lanczos) {
    this.expansion = expansion;
    this.lanczos = lanczos;
    variables = JohansenCell.variables(cells);
    columns = cells.stream().mapToInt(cell -> cell.shape().columns()).max().orElseThrow();
    planes = columns > MOST_COLUMNS_IN_PLANES ? 1 : PLANES;
    moments = new LaneMoments[planes];
    whitened = new int[planes];
    gram = new int[planes];
    tasks = new Task[expansion.polynomials() + 1][];
    Arrays.setAll(tasks, d -> tasks(cells, d));
    Arena arena = new Arena();
    source = LaneExpansion.of(expansion, arena, variables);
    for (int p = 0; p < planes; p++) {
      moments[p] = new LaneMoments(expansion, arena, variables, columns);
      whitened[p] = arena.reserve(variables * columns);
      gram[p] = arena.reserve(columns * (columns + 1) / 2);
    }
    eigenvalue = new TopEigenvalue(arena, planes, columns + 1);
    factor = arena.reserve(variables * (variables + 1) / 2);
    result = arena.reserve(planes);
    m = arena.allocate();
  }

  /** The tasks that use C_d, by rising number of rows, with twins side by side. */
  private static Task[] tasks(List<JohansenCell> cells, int d) {
    Map<JohansenShape, Task> byShape = new LinkedHashMap<>();
    for (int c = 0; c < cells.size(); c++) {
      JohansenShape shape = cells.get(c).shape();
      if (shape.projected() == d) {
        Task task = byShape.getOrDefault(shape, new Task(shape, -1, -1));
        boolean trace = cells.get(c).statistic() == Statistic.TRACE;
        byShape.put(shape, new Task(shape, trace ? c : task.trace, trace ? task.maxeig : c));
      }
    }
    return byShape.values().stream()
        .sorted(
            Comparator.<Task>comparingInt(task -> task.shape.rows())
                .thenComparingInt(task -> task.shape.columns()))
        .toArray(Task[]::new);
  }

  @Override
  public void sample(Block block, Sink sink) {
    VariableDraws[] draws = VariableDraws.of(expansion, block, variables);
    for (int done = 0; done < block.size(); done += planes * WIDTH) {
      for (LaneMoments plane : moments) {
        source.draw(m, draws);
        source.moments(m, plane);
      }
      statistics(Math.min(planes * WIDTH, block.size() - done), sink);
    }
  }

  private void statistics(int count, Sink sink) {
    reduced = null;
    int projected = 0;
    for (int d = 0; d < tasks.length; d++) {
      if (tasks[d].length == 0) {
        continue;
      }
      for (; projected < d; projected++) {
        for (LaneMoments plane : moments) {
          plane.projectA(m, projected);
        }
      }
      whiten(d, tasks[d][tasks[d].length - 1].shape.rows());
      int rows = 0;
      for (Task task : tasks[d]) {
        for (; rows < task.shape.rows(); rows++) {
          addRow(rows);
        }
        emit(task, count, sink);
      }
    }
  }

  /** Computes the first rows of C_d, and clears the sum of their squares. */
  private void whiten(int d, int rows) {
    for (int p = 0; p < planes; p++) {
      moments[p].copyB(m, factor, d, rows);
      Cholesky.factor(m, factor, rows);
      Cholesky.solve(m, whitened[p], factor, moments[p].a, rows, columns);
      Arrays.fill(m, gram[p], gram[p] + Lanes.packed(columns), 0);
    }
  }

  private void addRow(int row) {
    for (int p = 0; p < planes; p++) {
      Products.addSquare(m, gram[p], gram[p], 1, whitened[p] + row * columns * WIDTH, columns);
    }
  }

  private void traces(JohansenShape shape) {
    for (int p = 0; p < planes; p++) {
      int at = result + p * WIDTH;
      Products.trace(
          m,
          at,
          gram[p],
          shape.columns(),
          extraRow(shape, p, 0),
          shape.extraRows() > 0 ? shape.columns() : 0);
      for (int k = 1; k < shape.extraRows(); k++) {
        Products.trace(m, at, at, 1, extraRow(shape, p, k), shape.columns());
      }
    }
  }

  /**
   * Reduces M'M to tridiagonal form. Where a case has a twin that differs only by the extra row,
   * one reduction bordered by that row serves both, and either takes it even alone, to keep its
   * digits.
   */
  private void reduce(JohansenShape shape) {
    int n = shape.columns();
    for (int p = 0; p < planes; p++) {
      int matrix = eigenvalue.matrix(p);
      System.arraycopy(m, gram[p], m, matrix, Lanes.packed(n));
      for (int k = 0; !shape.hasTwin() && k < shape.extraRows(); k++) {
        Products.addSquare(m, matrix, matrix, 1, extraRow(shape, p, k), n);
      }
      if (shape.hasTwin()) {
        System.arraycopy(m, extraRow(shape, p, 0), m, matrix + Lanes.packed(n), n * WIDTH);
      }
    }
    eigenvalue.reduce(m, shape.hasTwin() ? n + 1 : n);
  }

  private int extraRow(JohansenShape shape, int plane, int k) {
    return moments[plane].increment(Math.max(0, shape.projected() - 1 - k));
  }

  private void largestEigenvalues(JohansenShape shape) {
    int n = shape.columns();
    int steps = lanczos && shape.extraRows() <= 1 ? TopEigenvalue.lanczosSteps(n) : 0;
    if (reduced == null || !shape.isTwinOf(reduced)) {
      if (steps == 0) {
        reduce(shape);
      }
      for (int p = 0; steps > 0 && p < planes; p++) {
        eigenvalue.project(m, p, gram[p], n, extraRow(shape, p, 0), steps);
      }
      reduced = shape;
    }
    boolean bordered = shape.extraRows() > 0 && (steps > 0 || shape.hasTwin());
    eigenvalue.solve(m, result, steps > 0 ? steps : n, bordered);
  }

  private void emit(Task task, int count, Sink sink) {
    JohansenShape shape = task.shape;
    traces(shape);
    if (task.trace >= 0) {
      sink.accept(task.trace, m, result, count);
    }
    if (task.maxeig >= 0) {
      if (shape.columns() > 1) {
        largestEigenvalues(shape);
      }
      sink.accept(task.maxeig, m, result, count);
    }
  }
}
