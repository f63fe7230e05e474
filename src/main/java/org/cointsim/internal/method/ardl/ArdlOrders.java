package org.cointsim.internal.method.ardl;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.analysis.RegressionOptions;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.option.Values;
import org.cointsim.internal.regression.LagOrder;
import org.cointsim.internal.simulate.cell.Coded;
import org.cointsim.internal.simulate.cell.Dimension;
import org.cointsim.internal.table.Parameter;
import org.cointsim.internal.text.Spelling;
import org.cointsim.model.Criterion;
import org.cointsim.model.Lags;

/**
 * The orders in levels of an ARDL model.
 *
 * @param each those of the dependent series and then of each regressor
 * @param order the largest, and how they came about
 * @param exhaustive whether any search ruled out all other orders
 */
public record ArdlOrders(List<Integer> each, LagOrder order, boolean exhaustive) {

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

  /** That, once it is {@link #complete}, as a parameter of finite-sample tables. */
  public static final Coded<Rule> TABLES =
      new Coded<>(
          Dimension.optional(OPTION),
          Rule::parse,
          rule -> rule.chosen ? Parameter.CHOSEN : spell(rule.given).get(0));

  /**
   * How the orders come about.
   *
   * @param given each series' order; none if they are common to all, or chosen
   * @param chosen whether the criterion chooses each
   */
  public record Rule(List<Integer> given, boolean chosen) implements Serializable {
    private static Rule parse(String value) {
      boolean listed = !value.equals(Dimension.ABSENT) && Character.isDigit(value.charAt(0));
      return new Rule(
          listed ? Stream.of(value.split(" ", -1)).map(Integer::valueOf).toList() : List.of(),
          !Character.isDigit(value.charAt(0)));
    }

    /** The given orders, or else a common one for some series. */
    List<Integer> at(int series, int common) {
      return given.isEmpty() ? Collections.nCopies(series, common) : given;
    }
  }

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
                      RegressionOptions.LAGS,
                      Lags.inLevels(Collections.max(Rule.parse(value).given)))
                  : settings
                      .with(RegressionOptions.LAGS, Lags.chosenBy(Criterion.valueOf(value)))
                      .with(OPTION, List.of(Parameter.CHOSEN));
            })
        .orElse(settings);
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
