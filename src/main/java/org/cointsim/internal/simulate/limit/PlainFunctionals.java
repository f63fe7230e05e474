package org.cointsim.internal.simulate.limit;

import java.util.List;
import java.util.stream.IntStream;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.simulate.cell.Sampler;
import org.ejml.simple.SimpleMatrix;

/**
 * The single-equation limits in EJML, written as docs/simulation/method.md states them, from the
 * same draws as {@link LaneFunctionals}. It runs where the Vector API cannot, and is the oracle of
 * that class's tests.
 */
public final class PlainFunctionals implements Sampler {
  private final Expansion expansion;
  private final List<Functional> cells;

  public PlainFunctionals(Expansion expansion, List<Functional> cells) {
    this.expansion = expansion;
    this.cells = cells;
  }

  @Override
  public void sample(Block block, Sink sink) {
    VariableDraws[] draws = VariableDraws.of(expansion, block, Functional.variables(cells));
    for (int left = block.size(); left > 0; left--) {
      PlainMoments moments = PlainMoments.next(expansion, draws);
      for (int c = 0; c < cells.size(); c++) {
        sink.accept(c, new double[] {statistic(cells.get(c), moments)}, 0, 1);
      }
    }
  }

  private static double statistic(Functional cell, PlainMoments moments) {
    int n = cell.rows();
    SimpleMatrix a =
        SimpleMatrix.wrap(moments.a(cell.projected())).extractMatrix(0, n, 0, cell.columns());
    SimpleMatrix b = SimpleMatrix.wrap(moments.b(cell.projected())).extractMatrix(0, n, 0, n);
    SimpleMatrix inverse = b.solve(SimpleMatrix.identity(n));
    SimpleMatrix kappa = inverse.getColumn(n - 1).divide(inverse.get(n - 1, n - 1));
    double extra =
        IntStream.rangeClosed(1, cell.tested())
            .mapToDouble(k -> Math.pow(moments.increment(cell.projected() - k, 0), 2))
            .sum();
    double chiSquared =
        IntStream.range(1, n).mapToDouble(i -> Math.pow(moments.increment(0, i), 2)).sum();
    return switch (cell.form()) {
      case TAU -> form(kappa, a) / Math.sqrt(form(kappa, b) * kappa.dot(kappa));
      case Z -> form(kappa, a) / form(kappa, b);
      case NORMAL -> moments.increment(1, 0);
      case WALD -> form(a, inverse);
      case F_LOWER ->
          (a.get(0, 0) * a.get(0, 0) / b.get(0, 0) + chiSquared + extra) / cell.restrictions();
      case OTHERS_LOWER -> chiSquared / (n - 1);
      case OTHERS_UPPER ->
          form(
                  inverse.mult(a).extractMatrix(1, n, 0, 1),
                  inverse.extractMatrix(1, n, 1, n).invert())
              / (n - 1);
      case PU -> inverse.get(0, 0);
      case PZ -> inverse.trace();
      case F_UPPER -> (form(a, inverse) + extra) / cell.restrictions();
      case T_UPPER -> inverse.mult(a).get(0, 0) / Math.sqrt(inverse.get(0, 0));
    };
  }

  /** The trace of X' M X. */
  private static double form(SimpleMatrix x, SimpleMatrix middle) {
    return x.transpose().mult(middle).mult(x).trace();
  }
}
