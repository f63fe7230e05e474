package org.cointsim.internal.method.cointegration;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.cointsim.internal.analysis.equation.Subject;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.linalg.SmallFactor;
import org.cointsim.internal.model.EquationCases;
import org.cointsim.internal.simulate.cell.Sampler;
import org.cointsim.internal.simulate.limit.Coordinates;
import org.cointsim.internal.simulate.limit.Expansion;
import org.cointsim.internal.simulate.limit.Legendre;
import org.cointsim.internal.table.TableKey;
import org.cointsim.model.EquationCase;
import org.jspecify.annotations.Nullable;

/**
 * The limit of Shin's statistic: ∫ Q², where Q is the integral of dW's residual on the case's
 * polynomials and on other Brownian motions. What the expansion leaves out of each motion is one
 * more coordinate of its own, in which dW has an independent draw.
 */
final class ShinLimit implements Sampler {
  /** The columns are the constant, the trend, the motions and dW. */
  static final int POWERS = 2;

  private final int[] powers;
  private final int[] motions;
  private final int last;
  private final Coordinates space;
  private final double[][] columns;
  private final double[][] integrals;
  private final double[][] products;
  private final double[][] integralProducts;
  private final SmallFactor factor;
  private final double[] weights;
  private final @Nullable LaneShinProducts lanes;

  ShinLimit(List<TableKey> keys, Expansion expansion, boolean vector) {
    space = new Coordinates(expansion);
    powers =
        keys.stream()
            .mapToInt(key -> EquationCases.polynomials((EquationCase) key.deterministic()))
            .toArray();
    motions = keys.stream().mapToInt(key -> key.get(Subject.VARIABLES) - 1).toArray();
    last = POWERS + Arrays.stream(motions).max().orElseThrow();
    columns = new double[last + 1][space.length];
    integrals = new double[last + 1][space.length];
    products = new double[last + 1][last + 1];
    integralProducts = new double[last + 1][last + 1];
    factor = new SmallFactor(last + 1);
    weights = new double[last + 1];
    columns[0] = space.constant();
    space.integrate(columns[0], columns[1]);
    lanes = vector && expansion instanceof Legendre ? new LaneShinProducts(columns) : null;
  }

  @Override
  public void sample(Block block, Sink sink) {
    NormalizedGaussianSampler[] normals =
        IntStream.rangeClosed(POWERS, last)
            .mapToObj(i -> ZigguratSampler.NormalizedGaussian.of(block.stream(i == last ? 0 : i)))
            .toArray(NormalizedGaussianSampler[]::new);
    double[] eta = new double[1];
    if (lanes != null) {
      lanes.restart();
    }
    for (int left = block.size(); left > 0; left--) {
      double[] rests =
          lanes == null ? draw(normals) : lanes.next(normals, products, integralProducts);
      for (int i = POWERS; i < last; i++) {
        products[i][i] += space.remainder;
        products[last][i] += Math.sqrt(space.remainder) * rests[i];
      }
      for (int cell = 0; cell < powers.length; cell++) {
        int fixed = powers[cell];
        if (cell == 0 || fixed != powers[cell - 1]) {
          factor(fixed);
        }
        eta[0] = statistic(fixed, fixed + motions[cell]);
        sink.accept(cell, eta, 0, 1);
      }
    }
  }

  /** Sums the products, and returns dW's draws in the motions' own coordinates. */
  private double[] draw(NormalizedGaussianSampler[] normals) {
    double[] rests = new double[last];
    for (int i = POWERS; i < last; i++) {
      space.integrate(space.draw(normals[i - POWERS], columns[last]), columns[i]);
      rests[i] = normals[i - POWERS].sample();
    }
    space.draw(normals[last - POWERS], columns[last]);
    for (int i = 0; i <= last; i++) {
      space.integrate(columns[i], integrals[i]);
      for (int j = 0; j <= i; j++) {
        products[i][j] = space.product(columns[i], columns[j]);
        integralProducts[i][j] = space.product(integrals[i], integrals[j]);
      }
    }
    return rests;
  }

  /** The column at a place among those of a case with some powers of time. */
  private static int column(int place, int fixed) {
    return place < fixed ? place : place + POWERS - fixed;
  }

  private void factor(int fixed) {
    int count = last + 1 - POWERS + fixed;
    for (int i = 0; i < count; i++) {
      for (int j = 0; j <= i; j++) {
        factor.lower[i][j] = products[column(i, fixed)][column(j, fixed)];
      }
    }
    factor.factor(count);
  }

  private double statistic(int fixed, int regressors) {
    factor.residual(last - POWERS + fixed, regressors, weights);
    double sum = space.remainder;
    for (int i = 0; i <= regressors; i++) {
      int own = i == regressors ? last : column(i, fixed);
      double[] row = integralProducts[own];
      double cross = 0;
      for (int j = 0; j < i; j++) {
        cross += weights[j] * row[column(j, fixed)];
      }
      sum += weights[i] * (2 * cross + weights[i] * row[own]);
    }
    return sum;
  }
}
