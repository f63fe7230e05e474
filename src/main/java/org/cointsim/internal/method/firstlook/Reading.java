package org.cointsim.internal.method.firstlook;

import java.util.List;
import org.cointsim.data.Series;
import org.cointsim.inference.TestOutcome;
import org.cointsim.internal.analysis.Context;
import org.cointsim.internal.analysis.DataOptions;
import org.cointsim.internal.analysis.RegressionOptions;
import org.cointsim.internal.analysis.equation.EquationAnalysis;
import org.cointsim.internal.analysis.equation.EquationDefinition;
import org.cointsim.internal.analysis.equation.EquationOutcomes;
import org.cointsim.internal.analysis.equation.SampleStatistics;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.regression.EquationSample;
import org.cointsim.model.Criterion;
import org.cointsim.model.EquationCase;
import org.cointsim.model.Lags;

/**
 * One single-equation test of a first look.
 *
 * @param subject what was tested
 * @param test the test's name
 * @param statistic the name of its statistic
 * @param sample its terms and lags
 * @param outcome the statistic and its limit
 */
record Reading(
    String subject, String test, String statistic, EquationSample sample, TestOutcome outcome) {
  /** The level of every decision. */
  static final double LEVEL = 0.05;

  /** Applies a test to some data, with the seasons and dummies of some settings. */
  static Reading of(
      String subject,
      EquationDefinition.Source source,
      String statistic,
      EquationCase deterministic,
      Series data,
      Settings settings,
      Context context) {
    EquationAnalysis analysis = new EquationAnalysis(source);
    EquationDefinition test = analysis.test();
    Settings own =
        Settings.NONE
            .with(RegressionOptions.equationCase(test.cases()), deterministic)
            .with(RegressionOptions.SEASONS, settings.get(RegressionOptions.SEASONS).orElse(1))
            .with(DataOptions.DUMMIES, settings.list(DataOptions.DUMMIES));
    EquationOutcomes outcomes =
        EquationOutcomes.of(
            SampleStatistics.of(
                    analysis.spec(
                        test.correction().usual() == null
                            ? own
                            : own.with(RegressionOptions.LAGS, Lags.chosenBy(Criterion.BIC))),
                    data)
                .get(0),
            analysis.inference(own, context),
            List.of(LEVEL));
    return new Reading(
        subject, test.name(), statistic, outcomes.sample(), outcomes.outcome(statistic));
  }

  boolean rejects() {
    return outcome.rejects(LEVEL);
  }
}
