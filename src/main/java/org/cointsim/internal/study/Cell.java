package org.cointsim.internal.study;

import java.io.Serializable;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.dgp.Dgp;
import org.cointsim.internal.text.Numbers;

/**
 * One scenario at one point of the grid.
 *
 * @param scenario the scenario's name
 * @param grid its values on the axes that affect it, in the axes' order
 * @param dgp the process
 * @param sampleSize T
 * @param nullScenario the scenario that its power is adjusted by, or empty
 */
public record Cell(
    String scenario, Map<String, String> grid, Dgp dgp, int sampleSize, String nullScenario)
    implements Serializable {
  /** The name of the only scenario of a study that names none. */
  public static final String DEFAULT_SCENARIO = "default";

  /** The axis of T. */
  public static final String SAMPLE_SIZE = "sample_size";

  private static final int LARGEST = 10_000_000;

  public Cell {
    requireSampleSize(sampleSize);
  }

  /** Returns a number of observations if a sample can have it, and throws otherwise. */
  public static int requireSampleSize(int size) {
    if (size < 1 || size > LARGEST) {
      throw new InvalidInputException(
          "a sample size must be 1 or more, and at most "
              + Numbers.grouped(LARGEST)
              + ", not "
              + size);
    }
    return size;
  }

  /**
   * The number of its random stream. It comes from the cell's name, so cells are independent, and
   * one keeps its digits when others are added. The high bit keeps it from the tables' streams.
   */
  long stream() {
    Map<String, String> point = new TreeMap<>(grid);
    point.put(SAMPLE_SIZE, Integer.toString(sampleSize));
    return 1L << 40 | Integer.toUnsignedLong((scenario + point).hashCode());
  }

  /** The cell in words, such as {@code null, sample_size = 50}. */
  public String label() {
    return label(scenario, grid);
  }

  static String label(String scenario, Map<String, String> grid) {
    return Stream.concat(
            Stream.of(scenario).filter(name -> grid.isEmpty() || !name.equals(DEFAULT_SCENARIO)),
            grid.entrySet().stream().map(axis -> axis.getKey() + " = " + axis.getValue()))
        .collect(Collectors.joining(", "));
  }
}
