package org.cointsim.cli;

import com.beust.jcommander.Parameter;
import java.util.List;
import java.util.function.Function;
import org.cointsim.internal.method.longrun.EquationFit;
import org.cointsim.internal.method.longrun.EquationFitReport;
import org.cointsim.internal.method.longrun.EquationModel;
import org.cointsim.internal.method.longrun.RegressionProcedure;
import org.cointsim.internal.method.longrun.Restriction;
import org.cointsim.internal.regression.EquationTerms;
import org.cointsim.internal.study.procedure.Procedure;
import org.cointsim.model.Lags;
import org.cointsim.model.internal.EquationCases;
import org.jspecify.annotations.Nullable;

/** {@code fit} of a single equation, with tests of its coefficients. */
abstract class RegressionAnalysis implements Analysis {
  private static final String RESTRICTIONS = "--restrictions";

  static final class RestrictionFlags {
    @Parameter(
        names = RESTRICTIONS,
        description =
            "EQUATIONS test these, each by t and all by Wald, such as \"s = 1; s - pstar = 0\" (default: that each coefficient is 0, by t)")
    @Nullable String restrictions;
  }

  /** Checks the options that specify the model, and returns it as a function of its fixed terms. */
  abstract Function<EquationTerms, EquationModel> model(Settings settings, Terminal terminal);

  @Override
  public void run(Settings settings, Terminal terminal, Output output) {
    Function<EquationTerms, EquationModel> model = model(settings, terminal);
    EquationTerms terms = terms(settings);
    ModelFlags.Problem problem = ModelFlags.read(terms.roles(), settings, terminal);
    EquationFit fit = model.apply(terms.withDummies(problem.spec().dummies())).fit(problem.data());
    List<Restriction> restrictions =
        settings.get(RESTRICTIONS, text -> Restriction.of(text, fit.main())).orElse(List.of());
    output.show(
        new EquationFitReport(name(), fit, restrictions, problem.notices(fit.notices())),
        fit.notices());
  }

  @Override
  public Procedure procedure(Settings settings, Terminal terminal) {
    return new RegressionProcedure(
        model(settings, terminal).apply(terms(settings)), settings.text(RESTRICTIONS));
  }

  private static EquationTerms terms(Settings settings) {
    return EquationFlags.terms(settings, EquationCases.POLYNOMIAL, Lags.inLevels(1));
  }
}
