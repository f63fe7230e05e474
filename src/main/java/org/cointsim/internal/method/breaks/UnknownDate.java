package org.cointsim.internal.method.breaks;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.analysis.equation.Correction;
import org.cointsim.internal.analysis.equation.EquationDefinition;
import org.cointsim.internal.analysis.equation.StatisticOnDraws;
import org.cointsim.internal.analysis.equation.Subject;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Values;
import org.cointsim.internal.simulate.cell.Dimension;
import org.cointsim.internal.simulate.finite.FiniteSamples;
import org.cointsim.internal.simulate.limit.Limit;
import org.cointsim.internal.table.Parameter;
import org.cointsim.internal.text.Numbers;
import org.cointsim.internal.text.Spelling;
import org.cointsim.model.BreakModel;
import org.cointsim.model.Criterion;
import org.cointsim.model.EquationCase;
import org.cointsim.model.Lags;

/** What the tests that take a minimum over the dates of a break have in common. */
public interface UnknownDate extends EquationDefinition {
  /** What changes at the break. */
  Parameter MODEL = Parameter.own("model");

  /** The share of the rows at each end that cannot be the date. */
  Dimension TRIM =
      new Dimension(
          Parameter.own("trim"),
          List.of("0.15"),
          List.of(
              Option.of(
                  "trim",
                  "SHARE",
                  "the share of the sample at each end where no break is sought (default 0.15)",
                  text -> Values.list(text, item -> trim(Values.number(item))))));

  /** Its models, with the default first. */
  List<BreakModel> models();

  /** A trimming as tables spell it. Throws {@link InvalidInputException} if it is out of range. */
  static String trim(double share) {
    if (!(share >= 0.01 && share <= 0.45)) {
      throw new InvalidInputException(
          "the trimming must be a share from 0.01 to 0.45, such as 0.15, not "
              + Numbers.exact(share));
    }
    return Numbers.exact(share);
  }

  /** The model among some parameters. */
  static BreakModel model(Map<Parameter, String> parameters) {
    return BreakModel.valueOf(
        parameters.getOrDefault(MODEL, "").toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  /** The trimming among them. */
  static double trim(Map<Parameter, String> parameters) {
    return Double.parseDouble(parameters.getOrDefault(TRIM.parameter(), ""));
  }

  /** The whole rows in a share of some, whatever the share's rounding error. */
  static int part(double share, int rows) {
    return (int) (share * rows + 1e-7);
  }

  /** The option that names its model. */
  default Option<List<String>> modelOption() {
    return Option.of(
        MODEL.name(),
        "NAME",
        "what changes at the break: "
            + Spelling.listed(models())
            + " (default "
            + models().get(0)
            + ")",
        text ->
            Values.list(
                text,
                item ->
                    Spelling.oneOf(
                        "model", item, models().stream().map(Object::toString).toList())));
  }

  /** That option's value for a model. Throws {@link InvalidInputException} if the test lacks it. */
  default List<String> value(BreakModel model) {
    return modelOption().parser().apply(model.toString());
  }

  @Override
  default List<Dimension> ownParameters() {
    return List.of(
        new Dimension(MODEL, List.of(models().get(0).toString()), List.of(modelOption())), TRIM);
  }

  @Override
  default List<EquationCase> cases() {
    return List.of(EquationCase.CONST);
  }

  @Override
  default String describe(EquationCase deterministic) {
    return "constant, and the terms of the model";
  }

  @Override
  default boolean driftsByCase() {
    return false;
  }

  @Override
  default int fewObservations(int series) {
    return subject() == Subject.RESIDUALS ? 200 * series : 200;
  }

  @Override
  default Correction correction() {
    return Correction.byLags(Lags.chosenBy(Criterion.AIC));
  }

  @Override
  default Optional<Limit> limit() {
    return Optional.of(
        new Limit(
            List.of(name() + ".h5"),
            name(),
            subject()::series,
            1,
            (keys, expansion, route) ->
                new BreakLimits(
                    keys, subject(), expansion.increments(), route != Limit.Route.PLAIN),
            Limit.Kind.DATES));
  }

  @Override
  default FiniteSamples finite() {
    return new StatisticOnDraws(this, series -> false, 40);
  }
}
