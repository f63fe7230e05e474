package org.cointsim.internal.method.cointegration;

import java.util.List;
import java.util.OptionalInt;
import org.cointsim.internal.analysis.equation.Correction;
import org.cointsim.internal.analysis.equation.EquationDefinition;
import org.cointsim.internal.analysis.equation.EquationSpec;
import org.cointsim.internal.analysis.equation.NullDraws;
import org.cointsim.internal.analysis.equation.Statement;
import org.cointsim.internal.analysis.equation.Subject;
import org.cointsim.internal.method.unitroot.Kpss;
import org.cointsim.internal.model.Tail;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Values;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.Extents;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Solved;
import org.cointsim.internal.simulate.cell.Coded;
import org.cointsim.internal.simulate.cell.Dimension;
import org.cointsim.internal.simulate.limit.Limit;
import org.cointsim.internal.simulate.plan.Plan;
import org.cointsim.internal.simulate.plan.Slot;
import org.cointsim.internal.table.TestStatistic;
import org.cointsim.internal.text.Complaints;
import org.cointsim.internal.text.Lists;
import org.cointsim.model.EquationCase;

/** Shin's (1994) test, whose null is cointegration: KPSS of the residuals of dynamic OLS. */
public record Shin() implements EquationDefinition.Source {
  private static final String TITLE = "Shin test of cointegration";
  private static final int USUAL_LEADS = 2;
  private static final int MOST_LEADS = 999;
  private static final String NONE = "none";

  /** Its leads and lags, if it has any differences. A table spells one of each as {@code 1+1}. */
  public static final Coded<OptionalInt> LEADS =
      new Coded<>(
          Dimension.optional(
              Option.of(
                  "leads_lags",
                  "P",
                  "the leads and the lags of the regressors' differences (default 2), or none for OLS in levels",
                  text -> List.of(spell(parse(text))))),
          text -> text.equals(Dimension.ABSENT) ? OptionalInt.of(USUAL_LEADS) : parse(text),
          Shin::spell);

  @Override
  public String name() {
    return "shin";
  }

  @Override
  public EquationDefinition define() {
    return new EquationDefinition.Builder(
            this,
            TITLE,
            "cointegration",
            Subject.RESIDUALS,
            List.of(EquationCase.NONE, EquationCase.CONST, EquationCase.TREND),
            Correction.byBandwidth(0))
        .examples(
            "examples/denmark.csv",
            "examples/us-macro.csv --columns consumption,gdp --case trend --leads-lags 4")
        .parameter(LEADS)
        .margins((spec, lags) -> margins(spec))
        .limit(
            new Limit(
                List.of("shin.h5", "shin-large.h5"),
                name(),
                Subject.RESIDUALS::series,
                6,
                (keys, expansion, route) ->
                    new ShinLimit(keys, expansion, route != Limit.Route.PLAIN),
                Limit.Kind.DOUBLE))
        .of(
            List.of(TestStatistic.of(Kpss.ETA, Tail.UPPER, TITLE + ": eta")),
            NullDraws.noise(20),
            Shin::state);
  }

  private static OptionalInt parse(String text) {
    return text.strip().equalsIgnoreCase(NONE)
        ? OptionalInt.empty()
        : OptionalInt.of(Values.integer(text.replaceFirst("^(\\d+)\\+\\1$", "$1")));
  }

  private static String spell(OptionalInt leads) {
    int count = leads.orElse(0);
    Complaints.requireWithin("the leads and lags", count, 0, MOST_LEADS);
    return leads.isEmpty() ? NONE : count == USUAL_LEADS ? Dimension.ABSENT : count + "+" + count;
  }

  private static Extents.Margins margins(EquationSpec spec) {
    OptionalInt leads = LEADS.in(spec.own());
    return new Extents.Margins(leads.orElse(-1) + 1, leads.orElse(0));
  }

  private static Statement state(Plan plan, EquationSpec spec) {
    List<Regressor> relation = ResidualTest.regressors(spec, plan.like());
    Extents.Margins reach = margins(spec);
    Slot<Solved> fit =
        plan.regress(
            Design.of(
                Regressor.level(0, 0),
                Lists.joined(
                    relation,
                    Regressor.differences(
                        1, plan.like().size(), -reach.after(), reach.before() - 1))));
    return Kpss.ofResiduals(plan, spec, fit).details(ResidualTest.relation(relation, fit));
  }
}
