package org.cointsim.internal.method.cointegration;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.cointsim.internal.analysis.equation.Computed;
import org.cointsim.internal.analysis.equation.Correction;
import org.cointsim.internal.analysis.equation.EquationDefinition;
import org.cointsim.internal.analysis.equation.EquationSpec;
import org.cointsim.internal.analysis.equation.Statement;
import org.cointsim.internal.analysis.equation.Subject;
import org.cointsim.internal.inference.Sieve;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.method.unitroot.UnitRootStatistics;
import org.cointsim.internal.model.EquationCases;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.KnownBreaks;
import org.cointsim.internal.regression.LeastSquares;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Solved;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.plan.Plan;
import org.cointsim.internal.simulate.plan.Run;
import org.cointsim.internal.simulate.plan.Slot;
import org.cointsim.internal.text.Lists;
import org.ejml.simple.SimpleMatrix;

/**
 * What the tests of a regression's residuals for a unit root have in common. The residuals jump at
 * a break or an impulse, by an amount of the order of their whole range, so the steps across those
 * rows must be left out. The limit would otherwise depend on the serial correlation.
 */
final class ResidualTest {
  private ResidualTest() {}

  /** The start of a definition. */
  static EquationDefinition.Builder builder(
      EquationDefinition.Source source, String title, Correction correction) {
    return new EquationDefinition.Builder(
            source,
            title,
            "no cointegration",
            Subject.RESIDUALS,
            EquationCases.POLYNOMIAL,
            correction)
        .describe(deterministic -> UnitRootStatistics.describe(deterministic, 3))
        .takesBreaks()
        .nullProcess(
            (plan, spec, lags) -> {
              Variables jumping = KnownBreaks.withJumps(plan.like());
              Sieve sieve = new Sieve(plan, jumping, jumping.size(), spec.deterministic());
              return correction.hasBandwidth() ? sieve.byBic() : sieve.at(lags);
            });
  }

  /** Those of the regression in levels: the fixed terms, and every series but the first. */
  static List<Regressor> regressors(EquationSpec spec, Variables variables) {
    return Lists.joined(
        variables.fixed(spec.deterministic()), Regressor.levels(1, variables.size(), 0));
  }

  /** A test of the residuals, which is given them and the variables that know of their jumps. */
  static Statement state(
      Plan plan, EquationSpec spec, BiFunction<Regressor, Variables, Statement> test) {
    List<Regressor> regressors = regressors(spec, plan.like());
    Slot<Solved> first = plan.regress(Design.of(Regressor.level(0, 0), regressors));
    return test.apply(plan.residuals(first), KnownBreaks.withJumps(plan.like()))
        .details(relation(regressors, first));
  }

  /** Adds the relation that the first regressors of a fit make, in every row of the data. */
  static BiFunction<Run, Computed, Computed> relation(
      List<Regressor> regressors, Slot<Solved> fit) {
    return (run, computed) -> {
      double[] b = run.get(fit).coefficients();
      Map<String, Double> coefficients = new LinkedHashMap<>();
      IntStream.range(0, regressors.size())
          .forEach(i -> coefficients.put(run.variables().name(regressors.get(i)), b[i]));
      SimpleMatrix table =
          LeastSquares.table(run.variables(), Lists.joined(regressors, Regressor.levels(0, 1, 0)));
      return computed.about(
          Map.of(
              "residual",
              LeastSquares.residuals(table, Matrices.of(regressors.size(), 1, (i, j) -> b[i]))
                  .getDDRM()
                  .data),
          coefficients);
    };
  }
}
