package org.cointsim.internal.method.roots;

import java.util.List;
import java.util.Locale;
import org.cointsim.inference.RootBoundsTest;

/**
 * The rules of thumb of Phillips and Ouliaris (1988), which hold bounds against a fixed cut-off.
 */
public enum RootRule {
  /** The one that they recommend: the unit-free ratio against 0.10/n. */
  RATIO_RULE,
  /** The unit-free roots against 0.05. */
  ROOT_RULE,
  /** The ratio of Σ's roots against 0.10/n, for series in the same units. */
  SIGMA_RATIO_RULE;

  /** The rules that exist for m of n roots, the recommended one first. */
  public static List<RootRule> of(int m, int n) {
    return m < n ? List.of(values()) : List.of(ROOT_RULE);
  }

  /** Its decision for the sample whose roots were last found, where {@code spread} is z/√k. */
  public RootBoundsTest.Decision decide(LatentRoots roots, int m, double spread) {
    double[] values = this == SIGMA_RATIO_RULE ? roots.sigma() : roots.unitFree();
    RootFormula upper = this == ROOT_RULE ? RootFormula.ROOT_UPPER : RootFormula.RATIO_UPPER;
    return new RootBoundsTest.Bounds(0, upper.of(values, m, -spread), upper.of(values, m, spread))
        .against(cutoff(values.length));
  }

  /** The cut-off for n series. */
  public double cutoff(int n) {
    return this == ROOT_RULE ? 0.05 : 0.10 / n;
  }

  /** The statistic whose bounds it judges. */
  public RootStatistic statistic(int m) {
    return new RootStatistic(
        this != SIGMA_RATIO_RULE, this == ROOT_RULE ? RootFormula.ROOT : RootFormula.RATIO, m);
  }

  /** Its name in the output. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
