package org.cointsim.data;

import java.nio.file.Path;
import java.util.List;
import org.cointsim.internal.data.DataFile;
import org.cointsim.internal.data.Derived;
import org.cointsim.internal.data.Frame;
import org.cointsim.internal.data.ReadOptions;

/**
 * Named time series of one length, oldest first, with no missing values. Instances are immutable.
 * This interface is for use, not for implementing.
 *
 * <p>Names are matched exactly if possible, and otherwise in any letter case. On bad input, methods
 * throw {@link org.cointsim.InvalidInputException}, naming the column and the row.
 */
public interface Series {
  /**
   * Reads CSV or other text, xlsx, xls, dta or gdt, perhaps in gzip, as docs/reference/data.md
   * describes.
   *
   * @param columns the series, in order; none means every numeric column but a date or an index
   */
  static Series read(Path file, String... columns) {
    return DataFile.read(file, ReadOptions.DEFAULTS).select(List.of(columns), List.of());
  }

  /** Copies series from an array with one row for each observation and one column for each name. */
  static Series of(List<String> names, double[][] rows) {
    return Frame.ofRows(names, rows);
  }

  /** The series' names. */
  List<String> names();

  /** The number of observations. */
  int length();

  /** A copy of one series. */
  double[] column(String name);

  /** An observation's date as the file has it, or else its number from 1. The index is from 0. */
  String label(int index);

  /** What was assumed, left out or reordered in reading the file. */
  List<String> notices();

  /** Some of the series, in the order given. */
  Series select(String... columns);

  /** The observations from index {@code from} up to, but not including, {@code to}. */
  Series slice(int from, int to);

  /** The same data with some series, or all if none is named, in natural logarithms. */
  Series log(String... columns);

  /**
   * The same data with some series, or all if none is named, as their differences of some order.
   * Every series loses that many of its first observations, and the rest keep their dates.
   */
  default Series differences(int order, String... columns) {
    List<String> chosen = columns.length == 0 ? names() : select(columns).names();
    return Derived.differences(
        this, order, names().stream().filter(name -> !chosen.contains(name)).toList());
  }
}
