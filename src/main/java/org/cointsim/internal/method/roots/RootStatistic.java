package org.cointsim.internal.method.roots;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.text.Complaints;

/**
 * One statistic of the bounds test. Small values speak against the null of rank m − 1.
 *
 * @param unitFree whether it is of the roots of R, or else of the estimate of Σ
 * @param formula what it makes of them
 * @param m how many of the smallest it looks at
 */
public record RootStatistic(boolean unitFree, RootFormula formula, int m) implements Serializable {
  /**
   * Every statistic that exists for each m, where {@code spread} is z/√k.
   *
   * @throws InvalidInputException if an m is outside 1 to n
   */
  public static List<RootStatistic> all(List<Integer> counts, int n, double spread) {
    List<RootStatistic> all = new ArrayList<>();
    for (int m : counts) {
      requireCount(m, n);
      for (boolean unitFree : List.of(true, false)) {
        Arrays.stream(RootFormula.values())
            .filter(formula -> formula.exists(m, n, spread))
            .forEach(formula -> all.add(new RootStatistic(unitFree, formula, m)));
      }
    }
    return List.copyOf(all);
  }

  static void requireCount(int m, int most) {
    Complaints.requireWithin("the number of smallest roots", m, 1, most, " for these series");
  }

  /** Its name in the output. */
  public String name() {
    return (unitFree ? "" : "sigma_") + formula.name().toLowerCase(Locale.ROOT);
  }

  /** The cointegrating rank under its null. */
  public int hypothesis() {
    return m - 1;
  }

  /** Its value for the sample whose roots were last found, where {@code spread} is z/√k. */
  public double of(LatentRoots roots, double spread) {
    return formula.of(unitFree ? roots.unitFree() : roots.sigma(), m, spread);
  }
}
