package org.cointsim.internal.method.ardl;

import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.model.EquationCases;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.Extents;
import org.cointsim.internal.regression.LagOrder;
import org.cointsim.internal.regression.LagSearch;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.SolvedDesign;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.plan.Plan;
import org.cointsim.internal.simulate.plan.Slot;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Numbers;
import org.cointsim.internal.text.Remedy;
import org.cointsim.model.EquationCase;
import org.cointsim.model.Lags;

/** The regressions of an ARDL model at the orders that it may have, and the choice among them. */
final class ArdlDesigns {
  private final ArdlOrders.Rule rule;
  private final EquationCase deterministic;
  private final Variables like;

  /** The regressions at the given orders, or at the common ones that a criterion tries. */
  private final LagSearch common;

  ArdlDesigns(ArdlOrders.Rule rule, Lags lags, EquationCase deterministic, Variables like) {
    this.rule = rule;
    this.deterministic = deterministic;
    this.like = like;
    int count = rule.at(like.size(), 1).size();
    if (count != like.size()) {
      throw new InvalidInputException(
          Numbers.counted(count, "order")
              + " cannot serve "
              + like.size()
              + " series; give one for each of "
              + String.join(", ", like.names)
              + ", or "
              + Remedy.CHOOSE_SERIES);
    }
    common = new LagSearch(lags, like.rows, order -> design(rule.at(count, order)));
  }

  /** The orders for some data. */
  ArdlOrders choose(Variables data) {
    LagOrder order = common.choose(data);
    if (!rule.chosen()) {
      return at(order);
    }
    OrderSearch search = search(order.values().size());
    ArdlOrders found = search.best(new SolvedDesign(search.design, data, Extents.WHOLE));
    return new ArdlOrders(
        found.each(),
        new LagOrder(found.order().order(), order.values(), order.asked()),
        found.exhaustive());
  }

  /** The same, as a step of a plan. */
  Slot<ArdlOrders> choose(Plan plan) {
    if (!common.searches()) {
      return plan.constant(choose(like));
    }
    return rule.chosen()
        ? plan.choose(
            search(common.most()).design.columns(), this::choose, () -> search(common.most())::best)
        : plan.choose(
            common.nested(), this::choose, () -> common.chooser(like.rows).andThen(this::at));
  }

  private ArdlOrders at(LagOrder order) {
    return new ArdlOrders(rule.at(like.size(), order.order()), order, true);
  }

  /** The regression at some orders. */
  Design at(ArdlOrders orders) {
    return design(orders.each());
  }

  /** The regression that has the columns of all the orders. */
  Design all() {
    Design all = common.all();
    return all.testing(
        all.tested().stream()
            .flatMap(
                column ->
                    rule.chosen() && column.isStochastic() && column.index() > 0
                        ? Stream.of(Regressor.level(column.index(), 0), column)
                        : Stream.of(column))
            .toList());
  }

  private OrderSearch search(int most) {
    int t = like.rows - most;
    return new OrderSearch(
        like.size(), like.fixed(deterministic, most), most, common.penalty(t) / t);
  }

  /**
   * The error-correction form. Any restricted term is tested with the levels, of which the
   * dependent series' own comes last. A regressor of order 0 has its current level and no
   * difference.
   */
  private Design design(List<Integer> orders) {
    List<Regressor> fixed = like.fixed(deterministic, Collections.max(orders));
    int n = orders.size();
    Predicate<Regressor> restricted =
        term ->
            EquationCases.hasRestrictedTerm(deterministic)
                && term.isTrend()
                && term.degree() == EquationCases.polynomials(deterministic) - 1;
    Design common =
        Design.errorCorrection(
            fixed.stream().filter(restricted.negate()).toList(), 1, n, Collections.max(orders));
    return new Design(
        common.given().stream()
            .filter(column -> !column.isStochastic() || column.lag() < orders.get(column.index()))
            .toList(),
        Lists.joined(
            fixed.stream().filter(restricted).toList(),
            IntStream.rangeClosed(1, n)
                .mapToObj(i -> Regressor.level(i % n, Math.min(1, orders.get(i % n))))
                .toList()),
        common.dependent());
  }
}
