package org.cointsim.internal.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.internal.text.Remedy;
import org.cointsim.model.Shift;

/** Recognises steps and broken trends among dummies and series, which belong among the breaks. */
public final class KnownBreaks {
  /** A change that is this share of a column's range is rounding. */
  private static final double ROUNDING = 1e-9;

  /** A dummy whose running sum stays within this many of its values is a few impulses at most. */
  private static final double IMPULSES = 3;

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
   */
  public static List<String> notices(
      Variables variables, Series data, boolean ofDummies, boolean takesBreaks) {
    List<String> notices = new ArrayList<>();
    for (int i = 0; i < variables.size(); i++) {
      String name = variables.names.get(i);
      advice(variables.levels[i], data, takesBreaks)
          .ifPresent(
              advice ->
                  notices.add("'" + name + "' is taken for a random series, but it is " + advice));
    }
    for (int i = 0; i < variables.dummies.length; i++) {
      if (ofDummies && accumulates(variables.dummies[i])) {
        notices.add(
            "dummy '"
                + variables.dummyNames.get(i)
                + "' is "
                + advice(variables.dummies[i], data, takesBreaks)
                    .orElse(
                        "neither a few impulses nor centred, so it adds a trend or a break to the levels, which may invalidate the asymptotic tables"));
      }
    }
    return notices;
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
