package org.cointsim.internal.simulate.limit;

import static org.cointsim.internal.simulate.lanes.Lanes.WIDTH;

import java.util.Arrays;
import java.util.List;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.simulate.cell.Sampler;
import org.cointsim.internal.simulate.lanes.Arena;
import org.cointsim.internal.simulate.lanes.Cholesky;
import org.cointsim.internal.simulate.lanes.Lanes;
import org.cointsim.internal.simulate.lanes.Sums;

/**
 * The single-equation limits on the vector path.
 *
 * <p>With B_d = L L', row N of L⁻¹ is the residual of coordinate N on the earlier ones, scaled to
 * length 1. So L⁻¹ and C_d = L⁻¹ A_d serve every size of system, and each cell is a short sum.
 */
public final class LaneFunctionals implements Sampler {
  private final Expansion expansion;
  private final Functional[] cells;
  private final int variables;

  /** The doubles in a row of the matrices that have A's shape. */
  private final int row;

  /** For each d, the rows of C_d that are needed. */
  private final int[] depths;

  private final LaneExpansion source;
  private final LaneMoments moments;
  private final int factor;
  private final int identity;
  private final int inverse;
  private final int whitened;

  /** A row of zeros, and then the sums of squares of C_d's leading blocks. */
  private final int squares;

  private final int result;
  private final int scratch;
  private final double[] m;

  public LaneFunctionals(Expansion expansion, List<Functional> cells) {
    this.expansion = expansion;
    depths = new int[expansion.polynomials() + 1];
    this.cells = cells.toArray(Functional[]::new);
    variables = Functional.variables(cells);
    int columns = cells.stream().mapToInt(Functional::columns).max().orElseThrow();
    row = columns * WIDTH;
    cells.forEach(
        cell -> depths[cell.projected()] = Math.max(depths[cell.projected()], cell.rows()));
    Arena arena = new Arena();
    source = LaneExpansion.of(expansion, arena, variables);
    moments = new LaneMoments(expansion, arena, variables, columns);
    factor = arena.reserve(variables * (variables + 1) / 2);
    identity = arena.reserve(variables * columns);
    inverse = arena.reserve(variables * columns);
    whitened = arena.reserve(variables * columns);
    squares = arena.reserve((variables + 1) * columns);
    result = arena.reserve(1);
    scratch = arena.reserve(1);
    m = arena.allocate();
    for (int i = 0; i < columns; i++) {
      int diagonal = identity + i * (row + WIDTH);
      Arrays.fill(m, diagonal, diagonal + WIDTH, 1);
    }
  }

  @Override
  public void sample(Block block, Sink sink) {
    VariableDraws[] draws = VariableDraws.of(expansion, block, variables);
    for (int done = 0; done < block.size(); done += WIDTH) {
      source.draw(m, draws);
      source.moments(m, moments);
      for (int d = 0; d < depths.length; d++) {
        if (d > 0) {
          moments.projectA(m, d - 1);
        }
        if (depths[d] > 0) {
          whiten(d, depths[d]);
          emit(d, Math.min(WIDTH, block.size() - done), sink);
        }
      }
    }
  }

  private void whiten(int d, int rows) {
    moments.copyB(m, factor, d, rows);
    Cholesky.factor(m, factor, rows);
    Cholesky.solve(m, whitened, factor, moments.a, rows, moments.columns);
    Cholesky.solve(m, inverse, factor, identity, rows, moments.columns);
    for (int at = 0; at < rows * row; at += row) {
      Sums.cumulateSquares(m, squares + row + at, squares + at, whitened + at, moments.columns);
    }
  }

  private void emit(int d, int count, Sink sink) {
    for (int c = 0; c < cells.length; c++) {
      if (cells[c].projected() == d) {
        sink.accept(c, m, statistic(cells[c]), count);
      }
    }
  }

  /** Computes a cell's statistic, and returns its offset. */
  private int statistic(Functional cell) {
    int last = (cell.rows() - 1) * row;
    return switch (cell.form()) {
      case TAU -> ratio(last, WIDTH, cell.rows());
      case Z -> {
        Sums.dot(m, result, whitened + last, inverse + last, WIDTH, cell.rows());
        yield result;
      }
      case NORMAL -> moments.increment(1);
      case WALD -> squares + row + last + (cell.columns() - 1) * WIDTH;
      case F_LOWER -> {
        // The other coordinates' ξ_0 are independent of the first coordinate.
        int others = moments.increment(0) + WIDTH;
        Sums.dot(m, result, others, others, WIDTH, cell.rows() - 1);
        Lanes.combine(m, result, 1, result, 1, squares + row);
        yield perRestriction(cell, result);
      }
      case F_UPPER -> perRestriction(cell, squares + row + last);
      case T_UPPER -> ratio(0, row, cell.rows());
      case OTHERS_LOWER ->
          sumOfSquares(
              moments.increment(0) + WIDTH, WIDTH, cell.rows() - 1, 1.0 / (cell.rows() - 1));
      case OTHERS_UPPER ->
          sumOfSquares(whitened + row, row, cell.rows() - 1, 1.0 / (cell.rows() - 1));
      case PU -> sumOfSquares(inverse, row, cell.rows(), 1);
      case PZ -> sumOfSquares(inverse, WIDTH, cell.rows() * moments.columns, 1);
    };
  }

  private int sumOfSquares(int start, int step, int count, double scale) {
    Sums.dot(m, result, start, start, step, count);
    Lanes.combine(m, result, scale, result, 0, result);
    return result;
  }

  /** The product of a row or column of C_d with that of L⁻¹, over the length of the latter. */
  private int ratio(int start, int step, int count) {
    Sums.dot(m, result, whitened + start, inverse + start, step, count);
    Sums.dot(m, scratch, inverse + start, inverse + start, step, count);
    Sums.divideByRoot(m, result, scratch);
    return result;
  }

  private int perRestriction(Functional cell, int sum) {
    int extra = moments.increment(cell.projected() - cell.tested());
    Sums.dot(m, scratch, extra, extra, variables * WIDTH, cell.tested());
    double share = 1.0 / cell.restrictions();
    Lanes.combine(m, result, share, sum, share, scratch);
    return result;
  }
}
