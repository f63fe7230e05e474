package org.cointsim.internal.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.internal.linalg.Columns;
import org.cointsim.internal.text.Remedy;
import org.cointsim.model.Shift;

/** Recognises steps and broken trends among dummies and series, which belong among the breaks. */
public final class KnownBreaks {
  /** A change that is this share of a column's range is rounding. */
  private static final double ROUNDING = 1e-9;

  /** A dummy whose running sum stays within this many of its values is a few impulses at most. */
  private static final double IMPULSES = 3;

  /** T times von Neumann's ratio of a random walk passes this in about one sample in 50. */
  private static final double STATIONARY = 35;

  /** This many median changes are about three standard deviations. */
  private static final double SPIKE = 4.5;

  private KnownBreaks() {}

  /**
   * Throws {@link InvalidInputException} if a dummy is a step or a broken trend at the breaks
   * alone.
   */
  static void requireNoRepeats(Variables variables) {
    Segments segments = variables.segments;
    for (int i = 0; segments.any() && i < variables.dummies.length; i++) {
      List<Integer> steps = changes(variables.dummies[i], 1);
      List<Integer> kinks =
          segments.shift() == Shift.ALL ? changes(variables.dummies[i], 2) : List.of();
      if ((!steps.isEmpty() && segments.starts().containsAll(steps))
          || (steps.isEmpty()
              && !kinks.isEmpty()
              && kinks.stream()
                  .allMatch(
                      row ->
                          segments.starts().contains(row)
                              || segments.starts().contains(row - 1)))) {
        throw new InvalidInputException(
            "dummy '"
                + variables.dummyNames.get(i)
                + "' repeats the break at "
                + segments
                    .labels()
                    .get(Math.max(0, segments.of((steps.isEmpty() ? kinks : steps).get(0)) - 1))
                + ", whose terms the regression already has; leave that dummy out");
      }
    }
  }

  /**
   * A notice for each series that is a step or a broken trend, and if asked for each dummy that is
   * neither a few impulses nor centred.
   *
   * @param takesBreaks whether the method could be given breaks in its place
   * @param otherCase the case that it would then need, if not its own
   */
  public static List<String> notices(
      Variables variables,
      Series data,
      boolean ofDummies,
      boolean takesBreaks,
      Optional<?> otherCase) {
    List<String> notices = new ArrayList<>();
    Function<double[], Optional<String>> advice =
        values ->
            advice(values, data, takesBreaks)
                .map(
                    words ->
                        words
                            + otherCase
                                .map(other -> " " + Remedy.AND_CASE + " " + other)
                                .orElse(""));
    for (int i = 0; i < variables.size(); i++) {
      String name = variables.names.get(i);
      advice
          .apply(variables.levels[i])
          .ifPresent(
              words ->
                  notices.add("'" + name + "' is taken for a random series, but it is " + words));
    }
    for (int i = 0; i < variables.dummies.length; i++) {
      if (ofDummies && accumulates(variables.dummies[i])) {
        notices.add(
            "dummy '"
                + variables.dummyNames.get(i)
                + "' is "
                + advice
                    .apply(variables.dummies[i])
                    .orElse(
                        fluctuates(variables.dummies[i])
                            ? "a stationary regressor; if it moves the series, its running sum enters their levels, which the asymptotic tables do not allow for; "
                                + Remedy.BOOTSTRAP
                                + " does, where a test has one"
                            : "neither a few impulses nor centred, so it adds a trend or a break to the levels, which may invalidate the asymptotic tables"));
      }
    }
    return notices;
  }

  /**
   * A notice for each impulse whose jump the next row undoes. Such an outlier enters the lags too.
   *
   * @param lags the order in levels
   */
  public static List<String> outliers(Variables variables, Series data, int lags) {
    List<String> notices = new ArrayList<>();
    for (double[] dummy : variables.dummies) {
      int[] rows = IntStream.range(0, dummy.length).filter(t -> dummy[t] != 0).limit(2).toArray();
      int t = rows.length == 1 ? rows[0] : 0;
      if (t > 0
          && t + 1 < dummy.length
          && Arrays.stream(variables.dummies).allMatch(other -> other[t + 1] == 0)
          && Arrays.stream(variables.levels).anyMatch(series -> isSpike(series, t))) {
        notices.add(
            "the jump at "
                + data.label(t)
                + " is undone at once, like an outlier, which enters the lags and makes the test reject too often; give a dummy of its own to the "
                + (lags == 1 ? "next row" : "next " + lags + " rows, one each,")
                + " too");
      }
    }
    return notices;
  }

  private static boolean isSpike(double[] series, int t) {
    double[] steps = Columns.steps(series);
    double usual = Arrays.stream(steps).map(Math::abs).sorted().toArray()[steps.length / 2];
    return steps[t - 1] * steps[t] < 0
        && Math.min(Math.abs(steps[t - 1]), Math.abs(steps[t])) > SPIKE * usual;
  }

  /**
   * Some variables as the residuals of their regression in levels see them. Those residuals wander,
   * so a dummy that changes in a few rows makes them jump by about their whole range, as a break
   * does. Its jumps take its place. A seasonal dummy is spared, because its coefficient is small.
   */
  public static Variables withJumps(Variables variables) {
    SortedSet<Integer> jumps = new TreeSet<>();
    List<double[]> others = new ArrayList<>();
    for (double[] dummy : variables.dummies) {
      List<Integer> steps =
          IntStream.range(1, dummy.length).filter(t -> dummy[t] != dummy[t - 1]).boxed().toList();
      if (steps.size() <= dummy.length / 4 && !repeats(dummy, steps)) {
        jumps.addAll(steps);
      } else {
        others.add(dummy);
      }
    }
    Segments breaks = variables.segments;
    return jumps.isEmpty()
        ? variables
        : variables.withTerms(
            variables.seasons(),
            others.toArray(double[][]::new),
            new Segments(breaks.starts(), breaks.labels(), breaks.shift(), List.copyOf(jumps)));
  }

  /**
   * Those of some impulses that lie in the rows from one up to another. Where they cover all of a
   * dummy's rows, that dummy stands for the last of them.
   */
  static List<Regressor> needed(List<Regressor> impulses, double[][] dummies, int from, int to) {
    Map<Integer, Regressor> byRow = new LinkedHashMap<>();
    impulses.forEach(each -> byRow.put(each.index() + each.lag(), each));
    byRow.keySet().removeIf(row -> row < from || row >= to);
    List<Integer> covered = List.copyOf(byRow.keySet());
    for (int i = 0; i < dummies.length && !covered.isEmpty(); i++) {
      double[] dummy = dummies[i];
      if (IntStream.range(from, to).allMatch(t -> dummy[t] == 0 || covered.contains(t))) {
        covered.stream()
            .filter(t -> dummy[t] != 0 && byRow.containsKey(t))
            .reduce((a, b) -> b)
            .ifPresent(byRow::remove);
      }
    }
    return List.copyOf(byRow.values());
  }

  /** Whether a dummy goes through three equal periods or more. */
  private static boolean repeats(double[] dummy, List<Integer> steps) {
    int n = dummy.length;
    return steps.size() > 4
        && steps.stream()
            .map(step -> step - steps.get(0))
            .filter(period -> period > 0 && 3 * period <= n)
            .anyMatch(period -> Arrays.equals(dummy, period, n, dummy, 0, n - period));
  }

  private static Optional<String> advice(double[] values, Series data, boolean takesBreaks) {
    List<Integer> steps = changes(values, 1);
    List<Integer> kinks = changes(values, 2);
    // A jump in a trend changes two second differences.
    List<Integer> rows =
        steps.isEmpty() ? kinks.stream().filter(row -> !kinks.contains(row - 1)).toList() : steps;
    return Optional.of(rows)
        .filter(some -> !some.isEmpty())
        .map(
            some ->
                (steps.isEmpty() ? "a broken trend" : "a step")
                    + ", which the usual tables do not allow for; "
                    + (takesBreaks
                        ? "in its place "
                        : "leave it out, or choose a test that allows for known breaks and ")
                    + Remedy.BREAKS
                    + " "
                    + some.stream().map(data::label).collect(Collectors.joining(",")));
  }

  /** The rows in which a difference of some order is not zero, if they are few. */
  private static List<Integer> changes(double[] values, int order) {
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    double least = ROUNDING * (range.getMax() - range.getMin());
    int most = Math.min(order * Breaks.MOST, values.length / 4);
    List<Integer> rows =
        IntStream.range(order, values.length)
            .filter(
                t ->
                    Math.abs(
                            values[t]
                                - values[t - 1]
                                - (order == 1 ? 0 : values[t - 1] - values[t - 2]))
                        > least)
            .limit(most + 1L)
            .boxed()
            .toList();
    return rows.size() > most ? List.of() : rows;
  }

  /** Whether a dummy changes in most rows, by steps that are not small beside its spread. */
  private static boolean fluctuates(double[] dummy) {
    double mean = Arrays.stream(dummy).average().orElseThrow();
    double[] steps = new double[dummy.length - 1];
    Arrays.setAll(steps, t -> Math.pow(dummy[t + 1] - dummy[t], 2));
    double spread = Arrays.stream(dummy).map(value -> Math.pow(value - mean, 2)).sum();
    return Arrays.stream(steps).filter(step -> step > 0).count() > dummy.length / 2
        && Arrays.stream(steps).sum() * dummy.length > STATIONARY * spread;
  }

  private static boolean accumulates(double[] dummy) {
    double limit = IMPULSES * Arrays.stream(dummy).map(Math::abs).max().orElseThrow();
    double sum = 0;
    for (double value : dummy) {
      sum += value;
      if (Math.abs(sum) > limit) {
        return true;
      }
    }
    return false;
  }
}
