package org.cointsim.internal.method.breaks;

import java.util.List;
import java.util.function.Function;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.analysis.equation.Correction;
import org.cointsim.internal.analysis.equation.EquationDefinition;
import org.cointsim.internal.analysis.equation.Subject;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Values;
import org.cointsim.internal.simulate.cell.Coded;
import org.cointsim.internal.simulate.cell.Dimension;
import org.cointsim.internal.simulate.limit.Limit;
import org.cointsim.internal.table.Parameter;
import org.cointsim.internal.text.Numbers;
import org.cointsim.internal.text.Spelling;
import org.cointsim.model.BreakModel;
import org.cointsim.model.Criterion;
import org.cointsim.model.EquationCase;
import org.cointsim.model.Lags;

/** What the tests that take a minimum over the dates of a break have in common. */
public final class UnknownDate {
  /** The share of the rows at each end that cannot be the date. */
  public static final Coded<Double> TRIM =
      new Coded<>(
          new Dimension(
              Parameter.own("trim"),
              List.of("0.15"),
              List.of(
                  Option.of(
                      "trim",
                      "SHARE",
                      "the share of the sample at each end where no break is sought (default 0.15)",
                      text -> Values.list(text, item -> trim(Values.number(item)))))),
          Double::valueOf,
          UnknownDate::trim);

  /** What changes at the break, in either test. */
  static final Coded<BreakModel> MODEL = model(BreakModel.values());

  private UnknownDate() {}

  /** What changes at the break, in a test with some models. The first is the default. */
  static Coded<BreakModel> model(BreakModel... models) {
    List<BreakModel> all = List.of(models);
    Function<String, BreakModel> decoder = name -> Spelling.constant("model", name, all);
    Option<List<String>> option =
        Option.of(
            "model",
            "NAME",
            "what changes at the break: " + Spelling.listed(all) + " (default " + models[0] + ")",
            text -> Values.list(text, item -> decoder.apply(item).toString()));
    return new Coded<>(
        new Dimension(Parameter.own("model"), List.of(models[0].toString()), List.of(option)),
        decoder,
        model -> decoder.apply(model.toString()).toString());
  }

  /** A trimming as tables spell it. Throws {@link InvalidInputException} if it is out of range. */
  private static String trim(double share) {
    if (!(share >= 0.01 && share <= 0.45)) {
      throw new InvalidInputException(
          "the trimming must be a share from 0.01 to 0.45, such as 0.15, not "
              + Numbers.exact(share));
    }
    return Numbers.exact(share);
  }

  /** The whole rows in a share of some, whatever the share's rounding error. */
  public static int part(double share, int rows) {
    return (int) (share * rows + 1e-7);
  }

  /** The start of a definition. */
  static EquationDefinition.Builder builder(
      EquationDefinition.Source source,
      String title,
      String nullHypothesis,
      Subject subject,
      Coded<BreakModel> model) {
    return new EquationDefinition.Builder(
            source,
            title,
            nullHypothesis,
            subject,
            List.of(EquationCase.CONST),
            Correction.byLags(Lags.chosenBy(Criterion.AIC)))
        .parameter(model)
        .parameter(TRIM)
        .ownDrift()
        .fewObservations(series -> subject == Subject.RESIDUALS ? 90 * series : 150)
        .limit(
            new Limit(
                List.of(source.name() + ".h5"),
                source.name(),
                subject::series,
                1,
                (keys, expansion, route) ->
                    new BreakLimits(
                        keys, subject, expansion.increments(), route != Limit.Route.PLAIN),
                Limit.Kind.DATES));
  }
}
