package org.cointsim.internal.method.johansen.sampler;

/**
 * The columns of a reduced-rank regression among those of a larger matrix.
 *
 * <p>With L the Cholesky factor of their sums of products, and N = L₀₀⁻¹ L₀₁, the eigenvalues μ of
 * N N' are λ / (1 − λ) for Johansen's λ. So −log(1 − λ) is log(1 + μ).
 */
final class Columns {
  /** Those of Z2, Z1 and Z0, in that order. */
  final int[] indices;

  final int z2;
  final int z1;
  final int z0;

  Columns(int[] indices, int z1, int z0) {
    this.indices = indices;
    this.z2 = indices.length - z1 - z0;
    this.z1 = z1;
    this.z0 = z0;
  }
}
