package org.cointsim.internal.method.johansen;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.estimate.VecmSample;
import org.cointsim.inference.Method;
import org.cointsim.internal.Numbers;
import org.cointsim.internal.inference.Resampler;
import org.cointsim.internal.inference.TableSource;
import org.cointsim.internal.method.vecm.VecmDesign;
import org.cointsim.model.Statistic;
import org.cointsim.table.internal.Distribution;
import org.cointsim.table.internal.TableKey;

/**
 * How the rank is tested.
 *
 * @param method where the null distributions come from
 * @param chosen the ranks to test, rising; none means all
 * @param draws the samples of a bootstrap
 */
public record RankMethod(Method method, List<Integer> chosen, int draws) implements Serializable {
  /** The draws of a bootstrap when none are given. */
  private static final int USUAL_DRAWS = 999;

  /** The statistics, in the order of the output. */
  public static final List<Statistic> STATISTICS = List.of(Statistic.TRACE, Statistic.MAXEIG);

  /** With fewer draws, no p-value could reach 1%. */
  private static final int FEWEST_DRAWS = 99;

  private static final int MOST_DRAWS = 1_000_000_000;

  /** A method with the user's replications, which are a bootstrap's draws. */
  public static RankMethod of(Method method, List<Integer> chosen, OptionalLong replications) {
    RankMethod usual = new RankMethod(method, chosen, USUAL_DRAWS);
    return usual.resamples() && replications.isPresent()
        ? new RankMethod(method, chosen, requireDraws(replications.getAsLong()))
        : usual;
  }

  private static int requireDraws(long draws) {
    if (draws < FEWEST_DRAWS || draws > MOST_DRAWS) {
      throw new InvalidInputException(
          "a bootstrap's replications must be from "
              + FEWEST_DRAWS
              + " to "
              + Numbers.grouped(MOST_DRAWS)
              + ", not "
              + draws);
    }
    return (int) draws;
  }

  /** −T log(1 − λ) for each eigenvalue, from the largest down. */
  public static double[] increments(VecmDesign design) {
    return increments(design.eigenvalues(), design.terms());
  }

  static double[] increments(double[] eigenvalues, VecmSample sample) {
    return Arrays.stream(eigenvalues)
        .map(lambda -> -sample.observations() * Math.log1p(-lambda))
        .toArray();
  }

  /** A statistic of a rank, from the increments. */
  public static double value(Statistic statistic, double[] increments, int rank) {
    double sum = increments[rank];
    for (int i = rank + 1; statistic == Statistic.TRACE && i < increments.length; i++) {
      sum += increments[i];
    }
    return sum;
  }

  /**
   * Throws {@link InvalidInputException} if a bootstrap has too few draws ever to reject at a
   * level.
   */
  public void requireLevel(double level) {
    if (Resampler.pValue(0, draws) > level) {
      throw new InvalidInputException(
          "a bootstrap of "
              + draws
              + " draws cannot reject at "
              + Numbers.exact(level)
              + "; give it "
              + (long) Math.ceil(1 / level - 1)
              + " replications or more");
    }
  }

  /** Whether it is a bootstrap. */
  public boolean resamples() {
    return method == Method.BOOTSTRAP || method == Method.WILD;
  }

  /** The ranks to test in a system of n modelled series. */
  public List<Integer> ranks(int n) {
    if (!chosen.isEmpty() && Collections.max(chosen) >= n) {
      throw new InvalidInputException(
          "the rank under the null must be from 0 to "
              + (n - 1)
              + ", not "
              + Collections.max(chosen));
    }
    return chosen.isEmpty() ? IntStream.range(0, n).boxed().toList() : chosen;
  }

  /**
   * The table of each statistic and then each rank, which must be able to answer for some levels.
   */
  public List<Distribution> lookUp(VecmSample sample, TableSource tables, List<Double> levels) {
    int n = sample.series().size();
    boolean finite = method == Method.FINITE;
    List<TableKey> keys = new ArrayList<>();
    for (Statistic statistic : STATISTICS) {
      for (int rank : ranks(n)) {
        keys.add(
            new TableKey(
                TabulatedJohansen.NAME,
                sample.deterministic(),
                n - rank,
                sample.weaklyExogenous().size(),
                finite ? sample.observations() : 0,
                finite ? sample.lags() : 0,
                statistic));
      }
    }
    return tables.get(new TabulatedJohansen(), keys, levels);
  }
}
