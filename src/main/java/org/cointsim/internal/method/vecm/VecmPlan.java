package org.cointsim.internal.method.vecm;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cointsim.data.Series;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.LagOrder;
import org.cointsim.internal.regression.LagSearch;
import org.cointsim.internal.regression.Solved;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.cell.Road;
import org.cointsim.internal.simulate.plan.Plan;
import org.cointsim.internal.simulate.plan.Roots;
import org.cointsim.internal.simulate.plan.Run;
import org.cointsim.internal.simulate.plan.Slot;
import org.cointsim.internal.study.procedure.CellFacts;
import org.cointsim.internal.study.procedure.FitPlan;
import org.cointsim.model.Case;
import org.cointsim.model.Lags;

/** A VECM's regression as a plan, for the samples of a study or a bootstrap. */
public final class VecmPlan {
  public final Plan plan;
  public final Slot<LagOrder> order;
  public final Slot<Solved> fit;

  /** The order, or the largest that a criterion tries. */
  public final int most;

  private final VecmSpec spec;

  /** Prepares for samples like some data. */
  public VecmPlan(VecmSpec spec, Series data) {
    this(spec, data, design -> design);
  }

  /** The same, with the columns in another order. */
  VecmPlan(VecmSpec spec, Series data, UnaryOperator<Design> arranged) {
    this(spec, data, spec.variables(data), arranged, Variables::checked);
  }

  private VecmPlan(
      VecmSpec spec,
      Series data,
      Variables like,
      UnaryOperator<Design> arranged,
      Consumer<Variables> check) {
    this.spec = spec;
    plan = new Plan(like);
    plan.check(check);
    LagSearch search = VecmDesign.search(spec, data, like, arranged);
    most = search.most();
    order = plan.choose(search);
    fit = plan.regress(search, order);
  }

  /** Prepares for a model's bootstrap, in which its criterion may choose the lags again. */
  public static VecmPlan of(VecmTerms terms, boolean chooseLags) {
    VecmSpec spec = terms.spec;
    return new VecmPlan(
        chooseLags ? spec : spec.with(spec.deterministic(), Lags.inLevels(terms.lags())),
        terms.data,
        terms.variables,
        design -> design,
        drawn -> {});
  }

  /** Makes the fitters of a study's cell. */
  public static FitPlan.Fitters<VecmDesign> of(VecmSpec spec, CellFacts cell) {
    List<String> names = List.copyOf(cell.names());
    int rows = cell.sampleSize() + spec.presample();
    return () -> {
      VecmPlan vecm = new VecmPlan(spec, CellFacts.probe(names, rows));
      return new FitPlan.Fitter<>(
          vecm.plan, names, (run, sample) -> vecm.design(run, sample.series()));
    };
  }

  /** The model at an order, on the variables that the plan was made for. */
  public VecmTerms terms(Series data, LagOrder lags) {
    return new VecmTerms(spec, data, plan.like(), lags);
  }

  /** The regression of one sample, whose rows some data label. */
  public VecmDesign design(Run run, Series data) {
    return new VecmTerms(spec, data, run.variables(), run.get(order))
        .solvedAs(run.get(fit).factor());
  }

  /** Adds the eigenvalues, which do not depend on the origins where there is a constant. */
  public Slot<Roots> roots() {
    if (spec.deterministic() != Case.NONE) {
      plan.ignoreOrigins();
    }
    return plan.roots(fit);
  }

  /** Some numbers that are computed together from each sample's regression. */
  public Road.Leg reading(Series data, int count, Function<VecmDesign, double[]> numbers) {
    Slot<double[]> all = plan.compute(run -> numbers.apply(design(run, data)));
    return new Road.Leg(
        plan,
        IntStream.range(0, count).<Run.Reading>mapToObj(i -> run -> run.get(all)[i]).toList());
  }
}
