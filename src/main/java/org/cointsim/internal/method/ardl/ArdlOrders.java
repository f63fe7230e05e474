package org.cointsim.internal.method.ardl;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.analysis.RegressionOptions;
import org.cointsim.internal.model.EquationCases;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.option.Values;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.LagOrder;
import org.cointsim.internal.regression.LagSearch;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.cell.Dimension;
import org.cointsim.internal.text.Numbers;
import org.cointsim.internal.text.Remedy;
import org.cointsim.internal.text.Spelling;
import org.cointsim.model.Criterion;
import org.cointsim.model.EquationCase;
import org.cointsim.model.Lags;

/**
 * The orders in levels of an ARDL model.
 *
 * @param each those of the dependent series and then of each regressor
 * @param order the largest, and how they came about
 * @param exhaustive whether any search ruled out all other orders
 */
public record ArdlOrders(List<Integer> each, LagOrder order, boolean exhaustive) {
  /** What a criterion's name stands for, once the lags have that criterion. */
  public static final String CHOSEN = "chosen";

  /** The option. Its value has the orders parted by spaces, or is a criterion's name. */
  public static final Option<List<String>> OPTION =
      Option.of(
          "orders",
          "LIST",
          "each series' order in levels, the dependent one first, such as 3,1,3,2; or aic, bic or hq to choose each",
          text ->
              text.matches("(?s)\\s*\\p{Alpha}.*")
                  ? List.of(
                      Spelling.constant("criterion", text, List.of(Criterion.values())).name())
                  : spell(
                      Stream.of(text.strip().split(" *, *| +", -1)).map(Values::integer).toList()));

  /** That, as a parameter of finite-sample tables. */
  public static final Dimension TABLES = Dimension.optional(OPTION);

  /**
   * The option's value for some orders. Throws {@link InvalidInputException} if they cannot be
   * orders.
   */
  public static List<String> spell(List<Integer> orders) {
    if (orders.isEmpty() || orders.get(0) < 1 || Collections.min(orders) < 0) {
      throw new InvalidInputException(
          "the dependent series' order must be 1 or more, and each regressor's 0 or more, not "
              + orders);
    }
    return List.of(orders.stream().map(Object::toString).collect(Collectors.joining(" ")));
  }

  /** The orders in such a value, or else a common one for some series. */
  public static List<Integer> given(String value, int series, int common) {
    return value.equals(Dimension.ABSENT)
        ? Collections.nCopies(series, common)
        : Stream.of(value.split(" ", -1)).map(Integer::valueOf).toList();
  }

  /** Some settings, with the lags that any orders in them imply. */
  public static Settings complete(Settings settings) {
    return settings
        .get(OPTION)
        .map(values -> values.get(0))
        .map(
            value -> {
              if (settings.has(RegressionOptions.LAGS)
                  || settings.has(RegressionOptions.DIFF_LAGS)) {
                throw new InvalidInputException(
                    "the orders and the lags set the same thing; give only one of them");
              }
              return Character.isDigit(value.charAt(0))
                  ? settings.with(
                      RegressionOptions.LAGS, Lags.inLevels(Collections.max(given(value, 0, 0))))
                  : settings
                      .with(RegressionOptions.LAGS, Lags.chosenBy(Criterion.valueOf(value)))
                      .with(OPTION, List.of(CHOSEN));
            })
        .orElse(settings);
  }

  /** The orders for some data, from the completed option's value and the lags. */
  public static ArdlOrders of(
      String value, Lags lags, EquationCase deterministic, Variables variables) {
    int n = variables.size();
    LagSearch common =
        search(value.equals(CHOSEN) ? Dimension.ABSENT : value, lags, deterministic, variables);
    LagOrder order = common.choose(variables);
    if (!value.equals(CHOSEN)) {
      return new ArdlOrders(given(value, n, order.order()), order, true);
    }
    int most = order.values().size();
    OrderSearch search =
        new OrderSearch(
            variables, variables.fixed(deterministic), most, common.penalty(variables.rows - most));
    return new ArdlOrders(
        search.best(),
        new LagOrder(Collections.max(search.best()), order.values(), order.asked()),
        search.isExhaustive());
  }

  /** The regressions at given orders, or at the common ones that a criterion tries. */
  public static LagSearch search(
      String value, Lags lags, EquationCase deterministic, Variables variables) {
    int count = given(value, variables.size(), 1).size();
    if (count != variables.size()) {
      throw new InvalidInputException(
          Numbers.counted(count, "order")
              + " cannot serve "
              + variables.size()
              + " series; give one for each of "
              + String.join(", ", variables.names)
              + ", or "
              + Remedy.CHOOSE_SERIES);
    }
    return new LagSearch(
        lags,
        variables.rows,
        order -> design(deterministic, variables.fixed(deterministic), given(value, count, order)));
  }

  /**
   * The error-correction form. Any restricted term is tested with the levels, of which the
   * dependent series' own comes last. A regressor of order 0 has its current level and no
   * difference.
   */
  public static Design design(
      EquationCase deterministic, List<Regressor> fixed, List<Integer> orders) {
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
        Regressor.join(
            fixed.stream().filter(restricted).toList(),
            IntStream.rangeClosed(1, n)
                .mapToObj(i -> Regressor.level(i % n, Math.min(1, orders.get(i % n))))
                .toList()),
        common.dependent());
  }

  /** A notice if the search was cut short. */
  public Optional<String> caution() {
    return Optional.of(
            "there are too many orders to compare them all, and these are the best that were found; use a smaller maximum order or fewer series")
        .filter(notice -> !exhaustive);
  }

  /** The orders, parted by spaces. */
  @Override
  public String toString() {
    return spell(each).get(0);
  }
}
