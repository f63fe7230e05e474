package org.cointsim.cli;

import com.beust.jcommander.Parameter;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cointsim.internal.method.longrun.EquationModel;
import org.cointsim.internal.method.longrun.OlsSpec;
import org.cointsim.internal.regression.EquationTerms;
import org.jspecify.annotations.Nullable;

/** {@code fit ols}: a plain regression among series, their lags and their differences. */
final class OlsAnalysis extends RegressionAnalysis {
  private static final String DEPENDENT = "--dependent";
  private static final String REGRESSORS = "--regressors";

  static final class Flags {
    @Parameter(
        names = DEPENDENT,
        description =
            "TERM what is explained: a series y, a lag y(-1), a lead y(+1), or a difference d(y) or d(y(-1)) (default: the first series)")
    @Nullable String dependent;

    @Parameter(
        names = REGRESSORS,
        description = "LIST such terms, beside those of the case (default: every other series)")
    @Nullable String regressors;
  }

  @Override
  public String name() {
    return "ols";
  }

  @Override
  public String summary() {
    return "A plain regression with lags, differences and a trend, and textbook standard errors.";
  }

  @Override
  public List<String> examples() {
    return List.of(
        "fit ols examples/us-macro.csv --dependent \"d(consumption)\" --regressors \"d(gdp),consumption(-1)\"",
        "fit ols examples/us-macro.csv --columns consumption --case trend");
  }

  @Override
  public List<Object> flags() {
    return List.of(new Flags(), new RestrictionFlags(), new EquationFlags());
  }

  @Override
  Function<EquationTerms, EquationModel> model(Settings settings, Terminal terminal) {
    Optional<OlsSpec.Term> dependent = settings.get(DEPENDENT, OlsSpec.Term::parse);
    Optional<List<OlsSpec.Term>> regressors =
        settings.get(REGRESSORS, text -> Values.list(text, OlsSpec.Term::parse));
    return terms -> new OlsSpec(terms, dependent.orElse(null), regressors.orElse(null));
  }
}
