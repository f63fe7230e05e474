package org.cointsim.internal.study.procedure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.cointsim.inference.EquationTest;
import org.cointsim.inference.Method;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.inference.Bootstrap;
import org.cointsim.internal.inference.Hypothesis;
import org.cointsim.internal.inference.Inference;

/** What a procedure reports of one sample. An index is a place in its list of quantities. */
public final class Findings {

  /** A decision is kept as its place here. */
  public static final List<EquationTest.Decision> DECISIONS =
      List.of(EquationTest.Decision.values());

  public final double[] values;

  /** The p-value, the standard error or the bootstrap statistic, where a quantity has one. */
  public final double[] companions;

  public final boolean[] leftOut;

  private final boolean[] wanted;
  private final int lastWanted;
  private boolean warp;
  private long seed;
  private final Map<Method, Bootstrap> bootstraps;
  private final List<Runnable> pending = new ArrayList<>();

  /** Room for some quantities, of which those at some places are wanted. */
  public Findings(int quantities, List<Integer> wanted) {
    this(quantities, wanted, new HashMap<>());
  }

  /** The same for one sample of a batch, which shares its bootstraps with the others. */
  public Findings(int quantities, List<Integer> wanted, Map<Method, Bootstrap> bootstraps) {
    this.bootstraps = bootstraps;
    this.wanted = new boolean[quantities];
    wanted.forEach(index -> this.wanted[index] = true);
    lastWanted = wanted.stream().mapToInt(index -> index).max().orElse(-1);
    values = new double[quantities];
    companions = new double[quantities];
    leftOut = new boolean[quantities];
  }

  /** Whether a quantity is kept. One that is not need not be reported. */
  public boolean isWanted(int index) {
    return wanted[index];
  }

  /** Whether any quantity from a place on is kept. */
  boolean wantsFrom(int index) {
    return lastWanted >= index;
  }

  /** From now on, {@link #pValues} gives the statistics of one bootstrap sample instead. */
  public void warp() {
    warp = true;
  }

  /** Reports a statistic, a tabulated test, or an estimate that has no standard error. */
  public void value(int index, double value) {
    values[index] = value;
    companions[index] = 0;
  }

  /** Reports a test with its p-value. It rejects where that is at most the level. */
  public void test(int index, double value, double pValue) {
    values[index] = value;
    companions[index] = pValue;
  }

  /** Reports an estimate with its standard error. Intervals use the normal distribution. */
  public void estimate(int index, double value, double standardError) {
    values[index] = value;
    companions[index] = standardError;
  }

  /** Reports a decision. */
  public void decision(int index, EquationTest.Decision decision) {
    value(index, DECISIONS.indexOf(decision));
  }

  /** Counts the replication as failed for one reported number, and for that alone. */
  public void leaveOut(int index) {
    leftOut[index] = true;
  }

  /**
   * The p-values of a bootstrap of this replication's sample, from a seed of its own.
   *
   * @param number tells apart the bootstraps of one sample that have the same stream
   */
  public double[] pValues(Hypothesis hypothesis, Inference.Resampling how, int number) {
    return bootstrapped(hypothesis, how, number).get();
  }

  /**
   * Reports the tests of such a bootstrap, from a place on and some places apart, once the findings
   * are {@link #complete}.
   */
  public void tests(
      int first, int apart, Hypothesis hypothesis, Inference.Resampling how, int number) {
    Supplier<double[]> found = bootstrapped(hypothesis, how, number);
    pending.add(
        () -> {
          double[] p = found.get();
          for (int s = 0; s < p.length; s++) {
            test(first + s * apart, hypothesis.observed()[s], p[s]);
          }
        });
  }

  /** Whether a bootstrap gives the statistics of one draw, in place of p-values. */
  public boolean isWarped() {
    return warp;
  }

  /** Runs the bootstraps that are due. At warp speed, those of a whole batch are solved at once. */
  public void complete() {
    pending.forEach(Runnable::run);
  }

  private Supplier<double[]> bootstrapped(
      Hypothesis hypothesis, Inference.Resampling how, int number) {
    Bootstrap bootstrap = bootstraps.computeIfAbsent(how.method(), Bootstrap::new);
    return warp
        ? bootstrap.single(hypothesis, new Block(seed, number, 1))
        : () -> bootstrap.pValues(hypothesis, new Block(seed, number, how.draws()));
  }

  /** Sets that seed. */
  public void seed(long value) {
    seed = value;
  }

  /** Forgets the last sample, so that a quantity that is not reported is noticed. */
  public void clear() {
    Arrays.fill(values, Double.NaN);
    Arrays.fill(leftOut, false);
    pending.clear();
  }
}
