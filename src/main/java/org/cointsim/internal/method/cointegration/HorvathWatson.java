package org.cointsim.internal.method.cointegration;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.analysis.equation.Combinations;
import org.cointsim.internal.analysis.equation.Correction;
import org.cointsim.internal.analysis.equation.EquationDefinition;
import org.cointsim.internal.analysis.equation.EquationSpec;
import org.cointsim.internal.analysis.equation.NullDraws;
import org.cointsim.internal.analysis.equation.Statement;
import org.cointsim.internal.analysis.equation.Subject;
import org.cointsim.internal.inference.Sieve;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.linalg.Triangular;
import org.cointsim.internal.model.EquationCases;
import org.cointsim.internal.model.Tail;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.Formula;
import org.cointsim.internal.regression.LagOrder;
import org.cointsim.internal.regression.LagSearch;
import org.cointsim.internal.regression.LeastSquares;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Solved;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.limit.Functional;
import org.cointsim.internal.simulate.limit.Limit;
import org.cointsim.internal.simulate.plan.Plan;
import org.cointsim.internal.simulate.plan.Slot;
import org.cointsim.internal.table.TestStatistic;
import org.cointsim.model.EquationCase;
import org.cointsim.model.Lags;

/** Horvath and Watson's (1995) Wald test that a VECM does not adjust to some known relations. */
public record HorvathWatson() implements EquationDefinition.Source {
  private static final String TITLE =
      "Horvath-Watson test of no cointegration, against known vectors";
  private static final String WALD = "wald";

  /** Vectors that others explain to this share of their length are dependent. */
  private static final double DEPENDENT = 1e-9;

  @Override
  public String name() {
    return "horvath-watson";
  }

  @Override
  public EquationDefinition define() {
    return new EquationDefinition.Builder(
            this,
            TITLE,
            "no cointegration",
            Subject.KNOWN_RELATIONS,
            List.of(EquationCase.NONE, EquationCase.CONST, EquationCase.TREND),
            Correction.byLags(Lags.inLevels(2)))
        .examples("examples/us-macro.csv --columns consumption,gdp --vectors 1,-1 --case trend")
        .limit(
            Limit.of(
                List.of(name() + ".h5"),
                name(),
                Subject.KNOWN_RELATIONS::series,
                key ->
                    new Functional(
                        Functional.Form.WALD,
                        EquationCases.polynomials((EquationCase) key.deterministic()),
                        key.get(Subject.VECTORS),
                        Subject.KNOWN_RELATIONS.series(key),
                        false)))
        .nullProcess(
            (plan, spec, lags) -> {
              Sieve sieve = new Sieve(plan, plan.like(), plan.like().size(), spec.deterministic());
              return spec.terms().lags().criterion().isPresent()
                  ? sieve.predicting(lags)
                  : sieve.at(lags);
            })
        .takesBreaks()
        .of(
            List.of(TestStatistic.of(WALD, Tail.UPPER, TITLE + ": " + WALD)),
            NullDraws.NESTED,
            HorvathWatson::state);
  }

  private static Statement state(Plan plan, EquationSpec spec) {
    Variables like = plan.like();
    Combinations.requireFit(spec.vectors(), like.names);
    int n = like.size();
    plan.check(data -> relations(spec, data));
    List<Regressor> relations =
        spec.vectors().stream()
            .map(
                vector ->
                    plan.sum(
                            Combinations.spell(like.names, vector),
                            Regressor.levels(0, n, 0),
                            Arrays.stream(vector).boxed().toList())
                        .lagged())
            .toList();
    LagSearch search =
        new LagSearch(
            spec.lags(like.rows),
            like.rows,
            lags ->
                Design.errorCorrection(like.fixed(spec.deterministic(), lags), n, n, lags)
                    .testing(relations));
    Slot<LagOrder> order = plan.choose(search);
    Slot<Solved> fit = plan.regress(search, order);
    return new Statement(run -> run.get(order))
        .with(WALD, run -> run.get(fit).value(Formula.WALD))
        .details((run, computed) -> computed.about(relations(spec, like), Map.of()));
  }

  /**
   * The known relations by name. Throws {@link InvalidInputException} unless they are independent.
   */
  private static Map<String, double[]> relations(EquationSpec spec, Variables variables) {
    int n = variables.size();
    int r = spec.vectors().size();
    // Each weight is measured in its series' steps, so that units do not matter.
    double[] units =
        Matrices.columnLengths(LeastSquares.table(variables, Regressor.differences(0, n, 0, 0)));
    if (r > n
        || Triangular.isDeficient(
            Matrices.of(n, r, (i, j) -> units[i] * spec.vectors().get(j)[i]), DEPENDENT)) {
      throw new InvalidInputException(
          "the known vectors are linearly dependent; leave out one that the others make up");
    }
    Map<String, double[]> relations = new LinkedHashMap<>();
    spec.vectors()
        .forEach(
            vector ->
                relations.put(
                    Combinations.spell(variables.names, vector),
                    Combinations.of(variables, vector)));
    return relations;
  }
}
