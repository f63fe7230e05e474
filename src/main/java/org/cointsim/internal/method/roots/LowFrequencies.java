package org.cointsim.internal.method.roots;

import java.util.Arrays;

/**
 * The finite Fourier transform of T values at the frequencies 2πs/T, for s from 1 to k.
 *
 * <p>It uses Goertzel's recurrence in Reinsch's form, which is stable at low frequencies. That
 * needs two sines for each frequency, takes any T, and runs across the frequencies in vector
 * registers. The transform's phase is shifted by an amount that is the same for every series.
 */
final class LowFrequencies {
  private final double[] stiffness;
  private final double[] sines;
  private final double[] sums;
  private final double[] steps;

  LowFrequencies(int observations, int ordinates) {
    stiffness = new double[ordinates];
    sines = new double[ordinates];
    sums = new double[ordinates];
    steps = new double[ordinates];
    for (int s = 0; s < ordinates; s++) {
      double half = StrictMath.sin(Math.PI * (s + 1) / observations);
      stiffness[s] = 4 * half * half;
      sines[s] = StrictMath.sin(2 * Math.PI * (s + 1) / observations);
    }
  }

  /**
   * Puts the k real and then the k imaginary parts, times a factor, at the start of {@code out}.
   */
  void transform(double[] u, double factor, double[] out) {
    Arrays.fill(sums, 0);
    Arrays.fill(steps, 0);
    // Zeros before the first value change nothing.
    for (int t = -Math.floorMod(-u.length, 4); t < u.length; t += 4) {
      advance(t < 0 ? 0 : u[t], t < -1 ? 0 : u[t + 1], t < -2 ? 0 : u[t + 2], u[t + 3]);
    }
    for (int s = 0; s < sums.length; s++) {
      double previous = sums[s] - steps[s];
      out[s] = factor * (steps[s] + stiffness[s] / 2 * previous);
      out[sums.length + s] = factor * sines[s] * previous;
    }
  }

  private void advance(double first, double second, double third, double fourth) {
    for (int s = 0; s < sums.length; s++) {
      double pull = stiffness[s];
      double sum = sums[s];
      double step = steps[s] + first - pull * sum;
      sum += step;
      step = step + second - pull * sum;
      sum += step;
      step = step + third - pull * sum;
      sum += step;
      step = step + fourth - pull * sum;
      steps[s] = step;
      sums[s] = sum + step;
    }
  }
}
