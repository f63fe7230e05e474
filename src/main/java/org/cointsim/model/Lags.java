package org.cointsim.model;

import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.cointsim.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * The order of a VAR, or how to choose it. Programs count lags in two ways, so each factory names
 * its own: a VAR of order p in levels has p − 1 lagged differences.
 */
public final class Lags implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int MOST = 1000;

  private final @Nullable Criterion criterion;

  /** The order, or 0 if it was not given. */
  private final int order;

  private Lags(@Nullable Criterion criterion, OptionalInt order) {
    this.criterion = criterion;
    this.order = order.orElse(0);
  }

  /** A VAR of an order in levels. Throws {@link InvalidInputException} unless it is 1 or more. */
  public static Lags inLevels(int order) {
    return new Lags(null, checked(order));
  }

  /** A VAR with some lagged differences. Throws {@link InvalidInputException} if negative. */
  public static Lags inDifferences(int count) {
    if (count < 0 || count >= MOST) {
      throw new InvalidInputException(
          "the lagged differences must be from 0 to " + (MOST - 1) + ", not " + count);
    }
    return inLevels(count + 1);
  }

  /** The order that minimises a criterion, up to 12 or as many as the sample comfortably allows. */
  public static Lags chosenBy(Criterion criterion) {
    return new Lags(Objects.requireNonNull(criterion), OptionalInt.empty());
  }

  /** The order that minimises a criterion, from 1 up to an order in levels. */
  public static Lags chosenBy(Criterion criterion, int maxOrder) {
    return new Lags(Objects.requireNonNull(criterion), checked(maxOrder));
  }

  /** The criterion, if the order is to be chosen. */
  public Optional<Criterion> criterion() {
    return Optional.ofNullable(criterion);
  }

  /** The order in levels or, with a criterion, the largest to try if that was given. */
  public OptionalInt order() {
    return order == 0 ? OptionalInt.empty() : OptionalInt.of(order);
  }

  private static OptionalInt checked(int order) {
    if (order < 1 || order > MOST) {
      throw new InvalidInputException(
          "the VAR order in levels must be from 1 to "
              + MOST
              + ", not "
              + order
              + "; order 1 has no lagged differences");
    }
    return OptionalInt.of(order);
  }
}
