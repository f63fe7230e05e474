package org.cointsim.internal.simulate.cell;

import java.util.List;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.option.Values;
import org.cointsim.internal.table.Distribution;
import org.cointsim.internal.text.Numbers;

/**
 * The largest standard error that a user accepts.
 *
 * @param error that error; in percent of the value, if it is relative
 * @param relative whether it is
 */
public record Precision(double error, boolean relative) {
  /**
   * Reads {@code 0.05%} or {@code 0.01}. Throws {@link InvalidInputException} for anything else.
   */
  public static Precision parse(String text) {
    boolean relative = text.strip().endsWith("%");
    double error = Values.number(text.strip().replaceFirst("\\s*%$", ""));
    if (!(error > 0)) {
      throw new InvalidInputException(
          "a precision must be positive; give a standard error such as 0.01, or a relative one such as 0.05%");
    }
    return new Precision(error, relative);
  }

  /** The replications that a distribution needs at some levels, judged by those that it has. */
  public double needed(Distribution row, List<Double> levels) {
    double worst =
        levels.stream()
            .mapToDouble(
                level ->
                    row.standardError(level)
                        / (relative ? error / 100 * Math.abs(row.criticalValue(level)) : error))
            .max()
            .orElseThrow();
    return row.replications() * worst * worst;
  }

  @Override
  public String toString() {
    return Numbers.exact(error) + (relative ? "%" : "");
  }
}
