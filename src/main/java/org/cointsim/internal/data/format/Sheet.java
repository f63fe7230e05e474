package org.cointsim.internal.data.format;

import java.io.IOException;
import java.util.Map;
import java.util.function.Predicate;
import org.cointsim.internal.data.cell.Row;

/**
 * A table in a file that is not plain text.
 *
 * @param name its name in a workbook, or empty where the format has one table, whose first row
 *     holds the names
 * @param visible whether the workbook shows it
 * @param rows reads it
 */
public record Sheet(String name, boolean visible, Rows rows) {
  /** Reads a sheet, any number of times. */
  @FunctionalInterface
  public interface Rows {
    /** Sends rows to a sink for as long as it returns true, and returns its last answer. */
    boolean send(Predicate<Row> sink) throws IOException;

    /** The words that stand for a column's numbers. */
    default Map<String, String> valueLabels(int column) {
      return Map.of();
    }
  }
}
