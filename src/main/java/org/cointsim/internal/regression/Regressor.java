package org.cointsim.internal.regression;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One column of a single-equation regression.
 *
 * @param kind what it is made from
 * @param index the power of time, or the number from 0 of the season, dummy, break or series; a
 *     shift has both a break and a power, and an impulse has a row
 * @param lag how many periods back it is taken; a lead is negative
 */
public record Regressor(Kind kind, int index, int lag) implements Serializable {
  private static final int POWERS = 3;

  /** What a column is made from. */
  public enum Kind {
    POLYNOMIAL,
    SEASON,
    DUMMY,
    SHIFT,
    IMPULSE,
    LEVEL,
    DIFFERENCE
  }

  /** A power of time, which is 1 in the data's first row. */
  public static Regressor polynomial(int degree) {
    return new Regressor(Kind.POLYNOMIAL, degree, 0);
  }

  /** A power of time that is 0 before a break, and 1 in the first row after it. */
  public static Regressor shift(int number, int degree) {
    return new Regressor(Kind.SHIFT, number * POWERS + degree, 0);
  }

  /** The power of time of a polynomial or a shift. */
  public int degree() {
    return index % POWERS;
  }

  /** The number of a shift's break. */
  public int breakNumber() {
    return index / POWERS;
  }

  /** Whether it is a power of time, or a shift in one. */
  public boolean isTrend() {
    return kind == Kind.POLYNOMIAL || kind == Kind.SHIFT;
  }

  /** An impulse in a row at some distance from the one in which the data jump. */
  public static Regressor impulse(int jump, int distance) {
    return new Regressor(Kind.IMPULSE, jump, distance);
  }

  /** The same column a period back. */
  public Regressor lagged() {
    return new Regressor(kind, index, lag + 1);
  }

  /** A series at a lag. */
  public static Regressor level(int series, int lag) {
    return new Regressor(Kind.LEVEL, series, lag);
  }

  public static Regressor difference(int series, int lag) {
    return new Regressor(Kind.DIFFERENCE, series, lag);
  }

  /** The first powers of time, from the constant up. */
  public static List<Regressor> polynomials(int count) {
    return IntStream.range(0, count).mapToObj(Regressor::polynomial).toList();
  }

  /** The levels at a lag of the series from one up to, but not including, another. */
  public static List<Regressor> levels(int from, int to, int lag) {
    return IntStream.range(from, to).mapToObj(i -> level(i, lag)).toList();
  }

  /** Their differences, at the lags from {@code first} to {@code last}. */
  public static List<Regressor> differences(int from, int to, int first, int last) {
    List<Regressor> all = new ArrayList<>();
    for (int lag = first; lag <= last; lag++) {
      for (int i = from; i < to; i++) {
        all.add(difference(i, lag));
      }
    }
    return Collections.unmodifiableList(all);
  }

  /** Whether it is made from one of the series. */
  public boolean isStochastic() {
    return kind == Kind.LEVEL || kind == Kind.DIFFERENCE;
  }
}
