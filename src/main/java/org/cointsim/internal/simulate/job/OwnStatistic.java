package org.cointsim.internal.simulate.job;

import java.util.List;
import java.util.Optional;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.model.Tail;
import org.cointsim.internal.simulate.cell.Dimension;
import org.cointsim.internal.simulate.finite.FiniteSamples;
import org.cointsim.internal.simulate.limit.Limit;
import org.cointsim.internal.table.Parameter;
import org.cointsim.internal.table.TableKey;
import org.cointsim.internal.table.TestStatistic;
import org.cointsim.internal.text.Spelling;

/**
 * The table of a statistic that a Java caller wrote. A file can hold it, but only that caller can
 * simulate it.
 *
 * @param name its name in the file and on the command line
 */
public record OwnStatistic(String name) implements TabulatedTest {
  /** The one case. The caller's process and statistic decide what it means. */
  public enum Source {
    OWN;

    @Override
    public String toString() {
      return "own";
    }
  }

  private static final Dimension SERIES =
      Dimension.counted(
          Parameter.counting("variable", Parameter.TRENDS),
          "1",
          "the series of its process",
          "trends");

  public OwnStatistic {
    if (!name.matches("[a-z][a-z0-9_-]{0,39}")) {
      throw new InvalidInputException(
          "a table's name has up to 40 small letters, digits and hyphens, and starts with a letter; '"
              + name
              + "' does not");
    }
  }

  /** The key of its table. */
  public TableKey key(Tail tail, int series, int sampleSize) {
    return key(Source.OWN, statistics().get(tail == Tail.UPPER ? 0 : 1), List.of(series))
        .at(sampleSize, 0);
  }

  @Override
  public List<Source> cases() {
    return List.of(Source.OWN);
  }

  @Override
  public List<TestStatistic> statistics() {
    return List.of(
        TestStatistic.of("upper", Tail.UPPER, name), TestStatistic.of("lower", Tail.LOWER, name));
  }

  @Override
  public Source parseCase(String given) {
    return Spelling.constant("case", given, cases());
  }

  @Override
  public String describeCase(Enum<?> deterministic) {
    return "its author's process";
  }

  @Override
  public List<Source> casesWithBreaks() {
    return List.of();
  }

  @Override
  public List<Dimension> dimensions() {
    return List.of(SERIES);
  }

  @Override
  public int usualLags() {
    return 0;
  }

  /** Whatever a file holds exists. */
  @Override
  public void require(TableKey key) {}

  @Override
  public Optional<Limit> limit() {
    return Optional.empty();
  }

  @Override
  public FiniteSamples finite() {
    throw new InvalidInputException(
        "only the program that made the table of " + name + " can simulate it");
  }

  @Override
  public int histogramBits(TableKey key) {
    return 12;
  }
}
