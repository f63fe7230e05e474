package org.cointsim.internal.method.johansen;

import static org.cointsim.internal.simulate.lanes.Lanes.WIDTH;

import java.util.List;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.simulate.lanes.Arena;
import org.cointsim.internal.simulate.lanes.Cholesky;
import org.cointsim.internal.simulate.lanes.Lanes;
import org.cointsim.internal.simulate.lanes.Rows;

/**
 * A reduced-rank regression in each lane. With L the Cholesky factor of a design's sums of
 * products, and N = L₀₀⁻¹ L₀₁, the eigenvalues μ of N N' are λ / (1 − λ) for Johansen's λ. So
 * −log(1 − λ) is log(1 + μ).
 */
final class LaneReducedRank {
  private final int residual;
  private final int explained;
  private final int whitened;

  /** Reserves room for the largest of some designs. */
  LaneReducedRank(Arena arena, List<Design> designs) {
    int block =
        designs.stream()
            .mapToInt(design -> design.dependent().size() * design.tested().size())
            .max()
            .orElseThrow();
    residual = arena.reserve(block);
    explained = arena.reserve(block);
    whitened = arena.reserve(block);
  }

  /** Sets the packed matrix {@code to} to N N', from the packed L at {@code factor}. */
  void solve(double[] m, int to, int factor, Design design) {
    int z0 = design.dependent().size();
    int z1 = design.tested().size();
    for (int i = 0; i < z0; i++) {
      int row = factor + Lanes.packed(design.regressors() + i);
      System.arraycopy(
          m, row + design.given().size() * WIDTH, m, explained + i * z1 * WIDTH, z1 * WIDTH);
      System.arraycopy(
          m, row + design.regressors() * WIDTH, m, residual + Lanes.packed(i), (i + 1) * WIDTH);
    }
    Cholesky.solve(m, whitened, residual, explained, z0, z1);
    Rows.gram(m, to, whitened, z0, z1);
  }
}
