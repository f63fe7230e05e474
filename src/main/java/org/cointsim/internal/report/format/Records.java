package org.cointsim.internal.report.format;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/** A flat table of strings and numbers. A null is an empty field. */
public final class Records {
  private final List<String> columns;
  private final List<List<@Nullable Object>> rows;

  /** Takes the column names, parted by commas. */
  public Records(String header) {
    this(List.of(header.split(",", -1)));
  }

  public Records(List<String> columns) {
    this(columns, new ArrayList<>());
  }

  /** Takes rows that are not copied, and so may be made as they are read. */
  public Records(List<String> columns, List<List<@Nullable Object>> rows) {
    this.columns = columns;
    this.rows = rows;
  }

  /** Some series after a column of their dates. A function gives the values of each row. */
  public static Records dated(
      List<String> dates,
      List<String> names,
      IntFunction<List<? extends @Nullable Object>> values) {
    return new Records(
        Lists.led("date", names),
        Lists.view(dates.size(), t -> Lists.<@Nullable Object>led(dates.get(t), values.apply(t))));
  }

  public void add(List<@Nullable Object> row) {
    if (row.size() != columns.size()) {
      throw new IllegalArgumentException(row + " does not fit " + columns);
    }
    rows.add(row);
  }

  /** Adds a row of some fields. */
  public void put(@Nullable Object... fields) {
    add(Arrays.asList(fields));
  }

  public List<String> columns() {
    return columns;
  }

  public List<List<@Nullable Object>> rows() {
    return rows;
  }

  /** A number at full precision. One that is not finite is a fault, never a result. */
  public static String spell(Number number) {
    if (!(number instanceof BigDecimal) && !Double.isFinite(number.doubleValue())) {
      throw new ArithmeticException("a result is " + number);
    }
    return number instanceof Double value ? Numbers.exact(value) : number.toString();
  }
}
