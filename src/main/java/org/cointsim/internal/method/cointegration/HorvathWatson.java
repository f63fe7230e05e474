package org.cointsim.internal.method.cointegration;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.analysis.equation.Batch;
import org.cointsim.internal.analysis.equation.Combinations;
import org.cointsim.internal.analysis.equation.Computed;
import org.cointsim.internal.analysis.equation.Correction;
import org.cointsim.internal.analysis.equation.EquationDefinition;
import org.cointsim.internal.analysis.equation.EquationSpec;
import org.cointsim.internal.analysis.equation.Subject;
import org.cointsim.internal.inference.Sieve;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.linalg.Triangular;
import org.cointsim.internal.model.EquationCases;
import org.cointsim.internal.model.Tail;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.Formula;
import org.cointsim.internal.regression.LagSearch;
import org.cointsim.internal.regression.LeastSquares;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.SolvedDesign;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.finite.FiniteSamples;
import org.cointsim.internal.simulate.finite.RegressionsOnWalks;
import org.cointsim.internal.simulate.finite.WalkRegression;
import org.cointsim.internal.simulate.limit.Functional;
import org.cointsim.internal.simulate.limit.Limit;
import org.cointsim.internal.table.TableKey;
import org.cointsim.internal.table.TestStatistic;
import org.cointsim.model.EquationCase;
import org.cointsim.model.Lags;

/** Horvath and Watson's (1995) Wald test that a VECM does not adjust to some known relations. */
public record HorvathWatson() implements EquationDefinition {
  private static final String WALD = "wald";

  /** Vectors that others explain to this share of their length are dependent. */
  private static final double DEPENDENT = 1e-9;

  @Override
  public String name() {
    return "horvath-watson";
  }

  @Override
  public String title() {
    return "Horvath-Watson test of no cointegration, against known vectors";
  }

  @Override
  public String nullHypothesis() {
    return "no cointegration";
  }

  @Override
  public List<String> examples() {
    return List.of(
        "test horvath-watson examples/us-macro.csv --columns consumption,gdp --vectors 1,-1 --case trend");
  }

  @Override
  public Subject subject() {
    return Subject.KNOWN_RELATIONS;
  }

  @Override
  public List<EquationCase> cases() {
    return List.of(EquationCase.NONE, EquationCase.CONST, EquationCase.TREND);
  }

  @Override
  public List<TestStatistic> statistics() {
    return List.of(TestStatistic.of(WALD, Tail.UPPER, title() + ": " + WALD));
  }

  @Override
  public Correction correction() {
    return Correction.byLags(Lags.inLevels(2));
  }

  @Override
  public Computed compute(EquationSpec spec, Variables variables) {
    Combinations.requireFit(spec.vectors(), variables.names);
    int n = variables.size();
    int r = spec.vectors().size();
    // Each weight is measured in its series' steps, so that units do not matter.
    double[] units =
        Matrices.columnLengths(LeastSquares.table(variables, Regressor.differences(0, n, 0, 0)));
    if (r > n
        || Triangular.firstDependence(
                    Triangular.of(n, r, (i, j) -> units[i] * spec.vectors().get(j)[i]), DEPENDENT)
                .length
            > 0) {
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
    Variables extended =
        variables.withSeries(
            Stream.concat(variables.names.stream(), relations.keySet().stream()).toList(),
            Stream.concat(Arrays.stream(variables.levels), relations.values().stream())
                .toArray(double[][]::new));
    SolvedDesign solved = search(spec, variables).solve(extended);
    return Computed.of(solved.order(), Map.of(WALD, solved.value(Formula.WALD)))
        .about(relations, Map.of());
  }

  @Override
  public Optional<Batch> batch(EquationSpec spec, Variables like) {
    return Batch.of(search(spec, like), like, Formula.WALD)
        .map(batch -> batch.after(like.size(), spec.vectors(), like));
  }

  /** The relations follow the series. */
  private static LagSearch search(EquationSpec spec, Variables variables) {
    int n = variables.size();
    return new LagSearch(
        spec.lags(variables.rows),
        variables.rows,
        lags ->
            Design.errorCorrection(variables.fixed(spec.deterministic()), n, n, lags)
                .testing(Regressor.levels(n, n + spec.vectors().size(), 1)));
  }

  @Override
  public Optional<Limit> limit() {
    return Optional.of(
        Limit.of(
            List.of(name() + ".h5"),
            name(),
            subject()::series,
            key ->
                new Functional(
                    Functional.Form.WALD,
                    polynomials(key),
                    key.get(Subject.VECTORS),
                    subject().series(key),
                    false)));
  }

  /** The first walks stand for the relations. */
  @Override
  public FiniteSamples finite() {
    return new RegressionsOnWalks(
        key -> {
          int n = subject().series(key);
          return WalkRegression.of(
              Design.errorCorrection(Regressor.polynomials(polynomials(key)), n, n, key.lags())
                  .testing(Regressor.levels(0, key.get(Subject.VECTORS), 1)),
              n);
        },
        key -> Formula.WALD);
  }

  @Override
  public Optional<NullEstimator> nullProcess() {
    return Optional.of(
        (spec, variables, lags) ->
            Sieve.of(variables, variables.size(), spec.deterministic(), lags));
  }

  @Override
  public boolean takesBreaks() {
    return true;
  }

  private static int polynomials(TableKey key) {
    return EquationCases.polynomials((EquationCase) key.deterministic());
  }
}
