package org.cointsim.internal.table;

import java.io.Serializable;
import org.cointsim.internal.model.Tail;

/**
 * A statistic that has tables.
 *
 * @param name its name in tables and on the command line
 * @param tail the side on which it rejects
 * @param caption the heading of its table
 * @param label what a report on data calls it
 * @param onData its name in the results on data. Two statistics that share one are its lower and
 *     then its upper bound
 * @param bound which bound it is, in words, or empty
 * @param usual whether tables and studies have it without being asked
 * @param hypothesis its null in words, if that is not the test's
 */
public record TestStatistic(
    String name,
    Tail tail,
    String caption,
    String label,
    String onData,
    String bound,
    boolean usual,
    String hypothesis)
    implements Serializable {
  /** A statistic with one distribution. */
  public static TestStatistic of(String name, Tail tail, String caption) {
    return new TestStatistic(name, tail, caption, name, name, "", true, "");
  }

  /** The same, under another label. */
  public TestStatistic labelled(String other) {
    return new TestStatistic(name, tail, caption, other, onData, bound, usual, hypothesis);
  }

  /** The same, as one bound of a statistic on data. */
  public TestStatistic bounding(String statistic, String which) {
    return new TestStatistic(name, tail, caption, statistic, statistic, which, usual, hypothesis);
  }

  /** The same, with a null of its own. */
  public TestStatistic testing(String own) {
    return new TestStatistic(name, tail, caption, label, onData, bound, usual, own);
  }

  /** Its null in words, in a test that has another. */
  public String hypothesis(String usualOne) {
    return hypothesis.isEmpty() ? usualOne : hypothesis;
  }

  /** The same, which tables and studies have only by name. */
  public TestStatistic byName() {
    return new TestStatistic(name, tail, caption, label, onData, bound, false, hypothesis);
  }

  @Override
  public String toString() {
    return name;
  }
}
