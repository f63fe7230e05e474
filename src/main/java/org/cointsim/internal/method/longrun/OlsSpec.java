package org.cointsim.internal.method.longrun;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.internal.linalg.Regression;
import org.cointsim.internal.option.Values;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.EquationSample;
import org.cointsim.internal.regression.EquationTerms;
import org.cointsim.internal.regression.Extents;
import org.cointsim.internal.regression.LagOrder;
import org.cointsim.internal.regression.LeastSquares;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.SeriesChecks;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.text.Expression;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * A plain regression among series, their lags, leads and differences, with textbook errors.
 *
 * @param terms the fixed terms
 * @param dependent what is explained; by default the first series
 * @param regressors what explains it beside the fixed terms; by default every other series
 */
public record OlsSpec(
    EquationTerms terms, @Nullable String dependent, @Nullable List<String> regressors)
    implements EquationModel {
  /** The column of a series, of its difference, or of a lag or a lead of either. */
  private static Regressor column(Expression term, ToIntFunction<String> series) {
    if (term instanceof Expression.Binary) {
      throw new InvalidInputException(
          "'"
              + term
              + "' is not a series, a lag or a difference; correct the name, or give it as a column of the data");
    }
    if (!(term instanceof Expression.Call call)) {
      return Regressor.level(series.applyAsInt(term.toString()), 0);
    }
    if (call.only() instanceof Expression.Literal shift
        && (shift.number() <= 0 || !call.function().equals("d"))) {
      Regressor inner = column(call.target(), series);
      return new Regressor(
          inner.kind(), inner.index(), inner.lag() - Values.integer(shift.toString()));
    }
    Spelling.oneOf("function", call.target().toString(), List.of("d"));
    Regressor inner = column(call.only(), series);
    if (inner.kind() == Regressor.Kind.DIFFERENCE) {
      throw new InvalidInputException(
          "'"
              + term
              + "' is a second difference; give the first difference as a column of the data");
    }
    return Regressor.difference(inner.index(), inner.lag());
  }

  @Override
  public int extraRows() {
    List<Regressor> given =
        Stream.concat(
                Stream.ofNullable(dependent), Stream.ofNullable(regressors).flatMap(List::stream))
            .map(term -> column(Expression.parse(term), name -> 0))
            .toList();
    return LeastSquares.presample(given) + LeastSquares.leads(given);
  }

  @Override
  public Optional<Regression> regression(Series data) {
    Variables variables = terms.variables(data);
    Series series = data.select(variables.names.toArray(String[]::new));
    Function<String, Regressor> column =
        term ->
            column(
                Expression.parse(term, variables.names),
                name -> variables.names.indexOf(series.select(name).names().get(0)));
    Regressor y = dependent == null ? Regressor.level(0, 0) : column.apply(dependent);
    List<Regressor> x =
        regressors == null
            ? Regressor.levels(0, variables.size(), 0).stream()
                .filter(other -> other.index() != y.index())
                .toList()
            : regressors.stream().map(column).toList();
    Extents.Margins reach = Extents.WHOLE.of(Lists.joined(x, List.of(y)));
    List<Regressor> columns =
        Lists.joined(
            variables.fixed(terms.deterministic()),
            x,
            variables.impulses(reach.before(), reach.after()));
    if (columns.isEmpty()) {
      throw new InvalidInputException(
          "the regression has no regressors; name some, or choose another case");
    }
    List<String> names = columns.stream().map(variables::name).toList();
    return Optional.of(
        Regression.of(
            y,
            columns,
            variables,
            fit ->
                new EquationFit.Terms(
                    names, fit.coefficients(), fit.classicalRoot(), fit.freedom())));
  }

  @Override
  public EquationFit fit(Series data) {
    Regression regression = regression(data).orElseThrow();
    Variables variables = regression.plan().like();
    Design design = regression.all();
    Regressor y = design.dependent().get(0);
    List<Regressor> all =
        Lists.joined(List.of(y), design.given().stream().filter(Regressor::isStochastic).toList());
    List<String> used =
        all.stream().map(each -> variables.names.get(each.index())).distinct().toList();
    used.forEach(name -> SeriesChecks.requireVarying(name, data.column(name)));
    LeastSquares fit = LeastSquares.of(variables, y, design.given());
    EquationFit.Terms estimates = regression.main().apply(fit);
    return new EquationFit(
        "OLS",
        variables.name(y),
        new EquationSample(
            terms,
            data,
            used,
            variables.dummyNames,
            LagOrder.fixed(0),
            LeastSquares.presample(all),
            fit.observations()),
        Map.of(),
        estimates,
        () -> estimates.between(0, 0),
        fit,
        () ->
            Stream.concat(
                    Stream.of(
                        "these are the textbook standard errors and tests, which do not hold for most coefficients on integrated series"),
                    fit.caution("add lags").stream())
                .toList(),
        List::of);
  }
}
