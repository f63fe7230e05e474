package org.cointsim.internal.study.procedure;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.cointsim.internal.model.Tail;

/**
 * One thing that a procedure reports of each sample.
 *
 * @param statistic its name in the output
 * @param hypothesis the rank or the like under the null, or empty
 * @param kind what is measured of it
 * @param tail where it rejects, if it is a test statistic
 * @param numbers the critical values at the counted levels of a tabulated test; the true value of
 *     an estimate, if known; the level of a decision, if it has one
 * @param sequential whether it is one of a sequence of tests, with one name and consecutive whole
 *     hypotheses, whose first that is not rejected is selected
 * @param wording its hypotheses in words, by which a study also tells whether a process meets them
 */
public record Quantity(
    String statistic,
    String hypothesis,
    Kind kind,
    Tail tail,
    List<Double> numbers,
    boolean sequential,
    Wording wording)
    implements Serializable {
  /**
   * What a test's hypotheses are called in a table for people. Each is empty where there are no
   * words for it.
   *
   * @param tested the null, such as "rank 0" or "a unit root"
   * @param next in a sequence, what is selected when this test is the last and all reject
   */
  public record Wording(String tested, String next) implements Serializable {
    /** No words. */
    public static final Wording NONE = new Wording("", "");
  }

  /** One with no words for its hypotheses. */
  public Quantity(
      String statistic,
      String hypothesis,
      Kind kind,
      Tail tail,
      List<Double> numbers,
      boolean sequential) {
    this(statistic, hypothesis, kind, tail, numbers, sequential, Wording.NONE);
  }

  /** What is measured of a quantity, besides the mean and the quantiles of any number. */
  public enum Kind {
    /** Nothing more. */
    NUMBER,
    /** Critical values and size-adjusted power. */
    STATISTIC,
    /** Those, and rejection rates against critical values that are known beforehand. */
    TABULATED,
    /** Those, and rejection rates by the p-value of each sample. */
    P_VALUE,
    /** Bias and RMSE. */
    ESTIMATE,
    /** Those, and coverage. */
    INTERVAL,
    /** How often each decision is reached. */
    DECISION,
    /** As a tabulated test, but against the pooled statistics of one bootstrap sample of each. */
    WARP,
    /** Nothing more, and only if it is asked for by name. */
    CHOICE;

    public boolean hasTail() {
      return this == STATISTIC || rejects();
    }

    /** Whether it has rejection rates. */
    public boolean rejects() {
      return this == TABULATED || this == P_VALUE || this == WARP;
    }

    public boolean estimates() {
      return this == ESTIMATE || this == INTERVAL;
    }
  }

  /** A number that tests and estimates nothing. */
  public static Quantity number(String name) {
    return new Quantity(name, "", Kind.NUMBER, Tail.UPPER, List.of(), false);
  }

  /** A test statistic with no null distribution. */
  public static Quantity statistic(String name, String hypothesis, Tail tail) {
    return new Quantity(name, hypothesis, Kind.STATISTIC, tail, List.of(), false);
  }

  /** A test whose critical value at each level is the same for every sample. */
  public static Quantity tabulated(
      String name,
      String hypothesis,
      Tail tail,
      DoubleUnaryOperator criticalValue,
      CellFacts setting) {
    List<Double> values =
        setting.countedLevels().stream().map(criticalValue::applyAsDouble).toList();
    return new Quantity(name, hypothesis, Kind.TABULATED, tail, values, false);
  }

  /** A test that gives a p-value for each sample. */
  public static Quantity withPValue(String name, String hypothesis, Tail tail) {
    return new Quantity(name, hypothesis, Kind.P_VALUE, tail, List.of(), false);
  }

  /** An estimate. The user may give or replace its true value. */
  public static Quantity estimate(String name, Optional<Double> truth, boolean hasStandardError) {
    return new Quantity(
        name,
        "",
        hasStandardError ? Kind.INTERVAL : Kind.ESTIMATE,
        Tail.UPPER,
        truth.stream().toList(),
        false);
  }

  /** A three-way decision, at a level or by a rule that has none. */
  public static Quantity decision(String name, String hypothesis, Optional<Double> level) {
    return new Quantity(
        name, hypothesis, Kind.DECISION, Tail.UPPER, level.stream().toList(), false);
  }

  /** This test as one of a sequence. */
  public Quantity inSequence() {
    return new Quantity(statistic, hypothesis, kind, tail, numbers, true, wording);
  }

  /** This test, with its null in words. */
  public Quantity testing(String words) {
    return worded(new Wording(words, ""));
  }

  /** This test, whose hypothesis is a count, with the words for any count. */
  public Quantity counting(IntFunction<String> words) {
    int count = Integer.parseInt(hypothesis);
    return worded(new Wording(words.apply(count), words.apply(count + 1)));
  }

  public Quantity worded(Wording words) {
    return new Quantity(statistic, hypothesis, kind, tail, numbers, sequential, words);
  }

  public Quantity withTruth(double truth) {
    return new Quantity(statistic, hypothesis, kind, tail, List.of(truth), sequential, wording);
  }

  /** Whether its hypothesis is a count, such as a rank. */
  public boolean isCount() {
    return !wording.next().isEmpty();
  }

  public boolean hasTruth() {
    return kind.estimates() && !numbers.isEmpty();
  }

  /** Whether this and another are tests of one sequence, or of a part of one. */
  public boolean continues(Quantity other) {
    return (sequential || isCount()) && statistic.equals(other.statistic);
  }

  /** Whether another is the same quantity, perhaps of another cell. */
  public boolean isLike(Quantity other) {
    return statistic.equals(other.statistic)
        && hypothesis.equals(other.hypothesis)
        && kind == other.kind;
  }
}
