package org.cointsim.inference;

import java.util.List;
import java.util.Objects;
import org.cointsim.data.Series;
import org.cointsim.estimate.Vecm;
import org.cointsim.estimate.VecmSample;
import org.cointsim.internal.analysis.Context;
import org.cointsim.internal.analysis.InferenceOptions;
import org.cointsim.internal.method.johansen.JohansenDefinition;
import org.cointsim.internal.method.johansen.RankTests;
import org.cointsim.internal.method.vecm.VecmDesign;
import org.cointsim.model.Case;
import org.cointsim.model.Lags;
import org.cointsim.model.Statistic;

/**
 * Johansen's tests of the cointegrating rank (Hamilton 1994, section 20.3), against null
 * distributions that match the model. Instances are immutable.
 *
 * <pre>{@code
 * Series data = Series.read(Path.of("examples/denmark.csv"));
 * JohansenTest.Result result =
 *     JohansenTest.withDefaults().with(Case.RCONST).with(Lags.inLevels(2)).test(data);
 * double p = result.trace(0).pValue();
 * }</pre>
 *
 * <p>With eigenvalues λ_1 ≥ … ≥ λ_n, the max-eigenvalue statistic of rank r is −T log(1 − λ_{r+1}),
 * and the trace statistic is the sum of those from r on.
 */
public final class JohansenTest {
  private final Vecm model;
  private final JohansenTables tables;

  private final Method method;

  private JohansenTest(Vecm model, JohansenTables tables, Method method) {
    this.method = method;
    this.model = model;
    this.tables = tables;
  }

  /** The test of {@link Vecm#withDefaults}, with {@link JohansenTables#withDefaults}. */
  public static JohansenTest withDefaults() {
    return new JohansenTest(Vecm.withDefaults(), JohansenTables.withDefaults(), Method.ASYMPTOTIC);
  }

  /** Sets the deterministic case, which decides both the regression and the table. */
  public JohansenTest with(Case deterministic) {
    return with(model.with(deterministic));
  }

  /** Sets the lags. */
  public JohansenTest with(Lags lags) {
    return with(model.with(lags));
  }

  /** Replaces the whole model, for seasonals, dummies or weakly exogenous series. */
  public JohansenTest with(Vecm other) {
    return new JohansenTest(Objects.requireNonNull(other), tables, method);
  }

  /** Sets where the null distributions come from. */
  public JohansenTest with(JohansenTables other) {
    return new JohansenTest(model, Objects.requireNonNull(other), method);
  }

  /**
   * Sets the method, which is otherwise asymptotic. The others simulate, with the seed, the threads
   * and the replications of the tables; a bootstrap makes 999 draws unless those are set.
   */
  public JohansenTest with(Method other) {
    return new JohansenTest(model, tables, Objects.requireNonNull(other));
  }

  /**
   * Tests every rank below the number of modelled series.
   *
   * @throws org.cointsim.InvalidInputException if the model cannot be estimated on the data, or if
   *     it has weakly exogenous series in a case that has no table for them
   */
  public Result test(Series data) {
    return new RankTests(
        VecmDesign.of(model.eigenvalues(data).sample()),
        List.of(),
        JohansenDefinition.inference(
            tables.settings().with(InferenceOptions.METHOD, method), Context.ofLibrary()),
        List.of());
  }

  /** The tests of every rank. For use, not for implementing. */
  public interface Result {
    /** The specification and the sample. */
    VecmSample sample();

    /** The eigenvalues, from the largest down. */
    double[] eigenvalues();

    /** The test of a rank, from 0 to n − 1, against full rank. */
    TestOutcome trace(int rank);

    /** The test of a rank, from 0 to n − 1, against the next. */
    TestOutcome maxEigenvalue(int rank);

    /**
     * The first rank, counting up from 0, that a statistic does not reject; n if it rejects all.
     */
    int selectedRank(Statistic statistic, double level);

    /** Why the tables may not fit these data. */
    List<String> notices();
  }
}
