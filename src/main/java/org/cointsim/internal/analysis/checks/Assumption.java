package org.cointsim.internal.analysis.checks;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.cointsim.internal.text.Remedy;

/**
 * Something that a method may assume of the data. Each has what is seen where it fails, and the
 * advice of a method that has none better.
 */
public enum Assumption {
  NO_EXPLOSIVE_ROOT(
      each(Signs::explodes, "'%s' seems to be explosive"),
      ", and no method here allows for that; take logarithms if it grows in proportion, or end the sample before the rise"),
  NO_SECOND_UNIT_ROOT(
      each(Signs::isIntegratedTwice, "'%s' seems to be I(2)"),
      ", and no method here allows for that; test its differences for a unit root, and if they have one, use them instead"),
  NO_SEASONAL_ROOTS(
      Checks::seasonalRoots,
      ", which seasonal dummies do not remove, and no method here allows for that; use its sums over each year instead"),
  NO_SEASONS(Checks::seasons, ""),
  NO_DRIFT(each(Signs::drifts, "'%s' seems to drift"), ", and no method here allows for that"),
  NO_DRIFT_IN_REGRESSORS(Checks::driftingRegressor, ", and no method here allows for that"),
  DRIFT(Checks::noDrift, ", and no method here allows for that"),
  DOMINANT_DRIFT(Checks::weakDrift, ", and no method here allows for that"),
  CONSTANT_VARIANCE(
      Checks::changingVariance,
      ", which distorts tests and standard errors, and no method here allows for that"),
  NO_STRONG_MOVING_AVERAGE(
      checks -> checks.movingAverage(true),
      ", as with a strong negative moving average; the test then rejects far too often, and no method here allows for that"),
  NO_MODERATE_MOVING_AVERAGE(
      checks -> checks.movingAverage(false),
      ", as with a negative moving average; the test then rejects too often, and no method here allows for that"),
  /** For a null of stationarity. */
  SHORT_MEMORY(
      Checks::persistence,
      "; no method here allows for that, so compare other bandwidths, and a test of the opposite null"),
  /** For a long-run variance of the differences. */
  MILD_CORRELATION(
      each(Signs::hasPersistentSteps, "the differences of '%s' are autocorrelated"),
      ", which distorts the test's size, and no method here allows for that"),
  COINTEGRATION(
      Checks::noRelation,
      ", and without that no method's estimates or standard errors mean anything; see the tests johansen and engle-granger"),
  NO_FEEDBACK(
      Checks::feedback,
      ", and this method assumes that only the first series does; model them all, with johansen and vecm");

  /** Those that no method can do without. */
  static final Set<Assumption> OF_ROOTS = EnumSet.range(NO_EXPLOSIVE_ROOT, NO_SEASONAL_ROOTS);

  /** Those that a table of Gaussian samples needs too. */
  static final Set<Assumption> OF_SHOCKS = EnumSet.range(CONSTANT_VARIANCE, MILD_CORRELATION);

  /** Those of which a test makes one at least, and a fit none. */
  static final Set<Assumption> OF_NULLS = EnumSet.range(NO_STRONG_MOVING_AVERAGE, SHORT_MEMORY);

  final Function<Checks, Optional<String>> finding;
  final String advice;

  Assumption(Function<Checks, Optional<String>> finding, String advice) {
    this.finding = finding;
    this.advice = advice;
  }

  /** A notice of the faults that may be hidden in a short sample, if there are any. */
  static List<String> unseen(Set<Assumption> assumed, Checks checks, boolean hasWild) {
    Set<Assumption> hidden = new HashSet<>(assumed);
    assumed.stream()
        .filter(checks::fails)
        .forEach(
            each ->
                hidden.remove(
                    each == NO_MODERATE_MOVING_AVERAGE ? NO_STRONG_MOVING_AVERAGE : each));
    String none = "no method here allows for that";
    String clauses = "";
    if (hidden.contains(CONSTANT_VARIANCE)) {
      clauses +=
          "; if the variance changes, "
              + (hasWild ? Remedy.WILD + " allows for most of that" : none);
    }
    if (hidden.contains(NO_STRONG_MOVING_AVERAGE)) {
      clauses += "; if the differences have a negative moving average, " + none;
    }
    if (hidden.contains(SHORT_MEMORY)) {
      clauses += "; if the errors are autoregressive, " + none;
    }
    return clauses.isEmpty()
        ? List.of()
        : List.of(
            "the sample is too short for the checks to see faults that distort this test"
                + clauses);
  }

  private static Function<Checks, Optional<String>> each(Predicate<Signs> shows, String words) {
    return checks -> checks.first(shows).map(signs -> words.replace("%s", signs.name));
  }
}
