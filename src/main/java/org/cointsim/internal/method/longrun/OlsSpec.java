package org.cointsim.internal.method.longrun;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.internal.linalg.Regression;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.EquationSample;
import org.cointsim.internal.regression.EquationTerms;
import org.cointsim.internal.regression.Extents;
import org.cointsim.internal.regression.LagOrder;
import org.cointsim.internal.regression.LeastSquares;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.SeriesChecks;
import org.cointsim.internal.regression.Variables;
import org.jspecify.annotations.Nullable;

/**
 * A plain regression among series, their lags, leads and differences, with textbook errors.
 *
 * @param terms the fixed terms
 * @param dependent what is explained; by default the first series
 * @param regressors what explains it beside the fixed terms; by default every other series
 */
public record OlsSpec(
    EquationTerms terms, @Nullable Term dependent, @Nullable List<Term> regressors)
    implements EquationModel {
  /**
   * A series or its difference, at a lag.
   *
   * @param series its name
   * @param differenced whether it is the difference
   * @param lag the periods back; a lead is negative
   */
  public record Term(String series, boolean differenced, int lag) implements Serializable {
    private static final Pattern DIFFERENCE = Pattern.compile("d\\((.+)\\)");
    private static final Pattern SHIFT = Pattern.compile("(.+)\\(([-+]\\d{1,3})\\)");

    /**
     * Reads {@code y}, {@code y(-1)}, {@code y(+1)}, {@code d(y)}, {@code d(y(-1))} or {@code
     * d(y)(-1)}.
     */
    public static Term parse(String text) {
      Matcher shift = SHIFT.matcher(text.strip());
      if (shift.matches()) {
        Term inner = parse(shift.group(1));
        return new Term(
            inner.series, inner.differenced, inner.lag - Integer.parseInt(shift.group(2)));
      }
      Matcher difference = DIFFERENCE.matcher(text.strip());
      if (!difference.matches()) {
        return new Term(text.strip(), false, 0);
      }
      Term inner = parse(difference.group(1));
      if (inner.differenced) {
        throw new InvalidInputException(
            "'"
                + text
                + "' is a second difference; give the first difference as a column of the data");
      }
      return new Term(inner.series, true, inner.lag);
    }

    private Regressor at(int index) {
      return differenced ? Regressor.difference(index, lag) : Regressor.level(index, lag);
    }
  }

  @Override
  public int extraRows() {
    List<Regressor> given =
        Stream.concat(
                Stream.ofNullable(dependent), Stream.ofNullable(regressors).flatMap(List::stream))
            .map(term -> term.at(0))
            .toList();
    return LeastSquares.presample(given) + LeastSquares.leads(given);
  }

  @Override
  public Optional<Regression> regression(Series data) {
    Variables variables = terms.variables(data);
    Series series = data.select(variables.names.toArray(String[]::new));
    Function<Term, Regressor> column =
        term -> term.at(variables.names.indexOf(series.select(term.series).names().get(0)));
    Regressor y = dependent == null ? Regressor.level(0, 0) : column.apply(dependent);
    List<Regressor> x =
        regressors == null
            ? Regressor.levels(0, variables.size(), 0).stream()
                .filter(other -> other.index() != y.index())
                .toList()
            : regressors.stream().map(column).toList();
    Extents.Margins reach = Extents.WHOLE.of(Regressor.join(x, List.of(y)));
    List<Regressor> columns =
        Regressor.join(
            Regressor.join(variables.fixed(terms.deterministic()), x),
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
    Variables variables = regression.like();
    Design design = regression.search().all();
    Regressor y = design.dependent().get(0);
    List<Regressor> all =
        Regressor.join(
            List.of(y), design.given().stream().filter(Regressor::isStochastic).toList());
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
