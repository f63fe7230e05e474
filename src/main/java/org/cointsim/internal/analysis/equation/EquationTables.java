package org.cointsim.internal.analysis.equation;

import java.util.ArrayList;
import java.util.List;
import org.cointsim.InvalidInputException;
import org.cointsim.inference.Method;
import org.cointsim.internal.inference.TableSource;
import org.cointsim.internal.regression.EquationSample;
import org.cointsim.internal.simulate.TabulatedTest;
import org.cointsim.model.EquationStatistic;
import org.cointsim.model.internal.EquationKind;
import org.cointsim.table.internal.Distribution;
import org.cointsim.table.internal.TableKey;

/**
 * Finds the null distributions of single-equation statistics.
 *
 * @param method asymptotic or finite
 * @param source where tables come from
 */
public record EquationTables(Method method, TableSource source) {
  public EquationTables {
    checked(method);
  }

  /**
   * Returns a method if these tests have it, and throws {@link InvalidInputException} otherwise.
   */
  public static Method checked(Method method) {
    if (method != Method.ASYMPTOTIC && method != Method.FINITE) {
      throw new InvalidInputException(
          "the single-equation tests have no "
              + method
              + " method; use asymptotic, or finite for a table at the data's T and lags");
    }
    return method;
  }

  /** Some statistics beside their tables, which must be able to answer for {@code levels}. */
  public EquationOutcomes test(SampleStatistics statistics, List<Double> levels) {
    TabulatedTest test = new TabulatedEquation(statistics.kind());
    EquationSample sample = statistics.sample();
    List<TableKey> keys =
        test.statistics().stream()
            .map(
                statistic ->
                    sized(
                        TableKey.limit(
                            test.name(),
                            sample.deterministic(),
                            statistics.trends(),
                            statistics.exogenous(),
                            statistic),
                        sample.observations(),
                        sample.lags()))
            .filter(key -> test.gap(key).isEmpty())
            .toList();
    List<String> notices = new ArrayList<>(statistics.cautions(method == Method.ASYMPTOTIC));
    notices.addAll(cautions(sample));
    keys.stream()
        .map(TableKey::equationStatistic)
        .filter(statistics.unusable()::contains)
        .forEach(
            statistic ->
                notices.add(
                    statistic
                        + " of '"
                        + String.join("; ", statistics.relations().keySet())
                        + "' has no p-value or decision: the coefficients of the lagged differences add up to 1 or more, which turns its sign; use tau, or fewer lags"));
    return new EquationOutcomes(
        statistics, method, source.get(test, keys, levels), List.copyOf(notices));
  }

  /** The table of Engle and Granger's tau for a pair of the series of a sample, at an order. */
  public Distribution ofPair(EquationSample sample, int lags, List<Double> levels) {
    TabulatedTest test = new TabulatedEquation(EquationKind.ENGLE_GRANGER);
    TableKey limit =
        TableKey.limit(test.name(), sample.deterministic(), 2, 0, EquationStatistic.TAU);
    return source
        .get(test, List.of(sized(limit, sample.observations() - lags, lags)), levels)
        .get(0);
  }

  /** What the tables leave out of a sample's specification. */
  public List<String> cautions(EquationSample sample) {
    List<String> cautions = new ArrayList<>();
    if (!sample.dummies().isEmpty()) {
      cautions.add(
          "the tables hold for impulse or centred dummies, but not for a shift in level or trend");
    }
    if (method == Method.FINITE && (sample.seasons() > 1 || !sample.dummies().isEmpty())) {
      cautions.add(
          "the finite-sample tables are for a regression without seasonals and dummies, which cost observations too");
    }
    if (method == Method.FINITE && sample.criterion().isPresent()) {
      cautions.add("the finite-sample tables take the chosen lags as if they had been fixed");
    }
    return cautions;
  }

  private TableKey sized(TableKey limit, int observations, int lags) {
    return method == Method.ASYMPTOTIC
        ? limit
        : new TableKey(
            limit.test(),
            limit.deterministic(),
            limit.trends(),
            limit.exogenous(),
            observations,
            lags,
            limit.statistic());
  }
}
