package org.cointsim.internal.simulate.limit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.cointsim.internal.regression.LaggedProducts;

/**
 * Functions on [0, 1] in an expansion's orthonormal basis, for limits that need more than the
 * moment matrices.
 */
public final class Coordinates {
  /** The coordinates of a function. A Legendre expansion has room to integrate its draws twice. */
  public final int length;

  /** The mean of what the expansion leaves out of ∫ W². */
  public final double remainder;

  private final int increments;
  private final double[] links;

  public Coordinates(Expansion expansion) {
    increments = expansion.increments();
    if (expansion instanceof Legendre legendre) {
      length = increments + 2;
      links = IntStream.range(0, length).mapToDouble(Legendre::link).toArray();
      remainder = 2 * legendre.degreesOfFreedom() * legendre.realWeight();
    } else {
      length = increments;
      links = new double[0];
      remainder = 0;
    }
  }

  /** The function 1. */
  public double[] constant() {
    double[] one = new double[length];
    Arrays.fill(
        one, 0, links.length > 0 ? 1 : length, links.length > 0 ? 1 : 1 / Math.sqrt(length));
    return one;
  }

  /** Draws dW, and returns it. */
  public double[] draw(NormalizedGaussianSampler normal, double[] into) {
    for (int k = 0; k < increments; k++) {
      into[k] = normal.sample();
    }
    return into;
  }

  /** Writes a function's integral from 0, and returns that. */
  public double[] integrate(double[] f, double[] into) {
    if (links.length == 0) {
      double sum = 0;
      for (int t = 0; t < length; t++) {
        sum += f[t];
        into[t] = sum / length;
      }
      return into;
    }
    into[0] = f[0] / 2 - links[0] * f[1];
    for (int k = 1; k < length - 1; k++) {
      into[k] = links[k - 1] * f[k - 1] - links[k] * f[k + 1];
    }
    into[length - 1] = links[length - 2] * f[length - 2];
    return into;
  }

  /** The integral of a product. */
  public double product(double[] f, double[] g) {
    return LaggedProducts.dot(f, 0, g, 0, length);
  }
}
