package org.cointsim.internal.simulate.plan;

import static org.cointsim.internal.simulate.lanes.Lanes.WIDTH;

import org.cointsim.internal.regression.Design;
import org.cointsim.internal.simulate.lanes.Cholesky;
import org.cointsim.internal.simulate.lanes.Jacobi;
import org.cointsim.internal.simulate.lanes.Lanes;
import org.cointsim.internal.simulate.lanes.Rows;
import org.cointsim.internal.simulate.lanes.TopEigenvalue;

/**
 * A reduced-rank regression in each lane. With L the Cholesky factor of a design's sums of
 * products, and N = L₀₀⁻¹ L₀₁, the eigenvalues μ of N N' are λ / (1 − λ) for Johansen's λ. The
 * largest and the trace cost far less than all of them, so each is found when it is first read.
 */
final class LaneRoots implements Roots {
  /** What may be left off the diagonal, relative to the trace. */
  private static final double CONVERGED = 1e-10;

  private final LaneRun run;
  private final LaneFit fit;
  private final Design shape;
  private final int n;
  private final int square;
  private final int copy;
  private final int diagonal;
  private final int explained;
  private final int whitened;
  private final int result;
  private final TopEigenvalue top;
  private final double[] increments;
  private boolean hasLargest;
  private boolean hasTrace;
  private boolean hasAll;

  /** The lane whose increments are in the array, or −1. */
  private int sorted;

  LaneRoots(LaneRun run, LaneFit fit) {
    this.run = run;
    this.fit = fit;
    shape = fit.design();
    n = shape.dependent().size();
    LaneMemory memory = run.memory;
    square = memory.scratch(n * (n + 1) / 2);
    copy = memory.scratch(n * (n + 1) / 2);
    diagonal = memory.scratch(n * (n + 1) / 2);
    explained = memory.scratch(n * shape.tested().size());
    whitened = memory.scratch(n * shape.tested().size());
    result = memory.scratch(3);
    top = memory.topEigenvalue(n);
    increments = new double[n];
  }

  /** Forms N N'. */
  void solve() {
    double[] m = run.memory.m;
    int levels = shape.tested().size();
    for (int i = 0; i < n; i++) {
      int row = fit.factor + Lanes.packed(shape.regressors() + i);
      System.arraycopy(
          m, row + shape.given().size() * WIDTH, m, explained + i * levels * WIDTH, levels * WIDTH);
      System.arraycopy(
          m, row + shape.regressors() * WIDTH, m, copy + Lanes.packed(i), (i + 1) * WIDTH);
    }
    Cholesky.solve(m, whitened, copy, explained, n, levels);
    Rows.gram(m, square, whitened, n, levels);
    for (int lane = 0; lane < WIDTH; lane++) {
      for (int k = 0; !run.sound[lane] && k < Lanes.packed(n); k += WIDTH) {
        // The iterations must not meet what a singular sample leaves.
        m[square + k + lane] = 1 + k;
      }
    }
    hasLargest = false;
    hasTrace = false;
    hasAll = false;
    sorted = -1;
  }

  @Override
  public double largest() {
    double[] m = run.memory.m;
    if (!hasLargest && n > 1) {
      System.arraycopy(m, square, m, top.matrix(0), Lanes.packed(n));
      top.reduce(m, n);
      top.solve(m, result, n, false);
      hasLargest = true;
    }
    return fit.observations() * StrictMath.log1p(m[(n > 1 ? result : square) + run.lane]);
  }

  /** T log det(I + N N'). */
  @Override
  public double trace() {
    if (n == 1) {
      return largest();
    }
    double[] m = run.memory.m;
    if (!hasTrace) {
      System.arraycopy(m, square, m, copy, Lanes.packed(n));
      for (int i = 1; i <= n; i++) {
        for (int lane = 0; lane < WIDTH; lane++) {
          m[copy + Lanes.packed(i) - WIDTH + lane] += 1;
        }
      }
      Cholesky.factor(m, copy, n);
      hasTrace = true;
    }
    double reciprocal = 1;
    for (int i = 1; i <= n; i++) {
      reciprocal *= m[copy + Lanes.packed(i) - WIDTH + run.lane];
    }
    return -2.0 * fit.observations() * StrictMath.log(reciprocal);
  }

  @Override
  public double[] increments() {
    if (sorted == run.lane) {
      return increments;
    }
    double[] m = run.memory.m;
    if (!hasAll) {
      System.arraycopy(m, square, m, diagonal, Lanes.packed(n));
      Jacobi.diagonalise(m, diagonal, n, result + WIDTH);
      hasAll = true;
    }
    double trace = 0;
    double off = 0;
    for (int i = 0, at = diagonal + run.lane; i < n; i++, at += WIDTH) {
      for (int j = 0; j < i; j++, at += WIDTH) {
        off += Math.abs(m[at]);
      }
      trace += m[at];
      double increment = fit.observations() * StrictMath.log1p(Math.max(0, m[at]));
      int place = i;
      for (; place > 0 && increments[place - 1] < increment; place--) {
        increments[place] = increments[place - 1];
      }
      increments[place] = increment;
    }
    if (!(off <= CONVERGED * trace)) {
      System.arraycopy(Roots.of(fit).increments(), 0, increments, 0, n);
    }
    sorted = run.lane;
    return increments;
  }
}
