package org.cointsim.internal.data;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.data.cell.Cells;
import org.cointsim.internal.data.cell.Column;
import org.cointsim.internal.data.format.Delimiter;
import org.cointsim.internal.text.Numbers;
import org.cointsim.internal.text.Remedy;

/**
 * Settles whether 1.234 and 1,234 are decimals or thousands, from the numbers that leave no doubt.
 */
final class DecimalMarks {
  private static final int THOUSAND = 1000;

  private final RawTable table;
  private final List<Column> series;
  private final ReadOptions.Decimal given;

  DecimalMarks(RawTable table, List<Column> series, ReadOptions.Decimal given) {
    this.table = table;
    this.series = series;
    this.given = given;
  }

  /** A column's numbers in some of its rows, with NaN where it has none. */
  double[] values(Column column, int[] rows) {
    boolean comma = usesComma(column);
    Cells.Kind thousands = comma ? Cells.Kind.POINT_OR_THOUSANDS : Cells.Kind.COMMA_OR_THOUSANDS;
    Cells.Kind wrong = comma ? Cells.Kind.POINT : Cells.Kind.COMMA;
    double[] values = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      Cells.Kind kind = column.kind(rows[i]);
      if (kind == wrong) {
        throw table.error(
            column,
            rows[i],
            "this number has a decimal "
                + (comma ? "point" : "comma")
                + ", but the column is read with a decimal "
                + (comma ? "comma" : "point")
                + "; use one decimal mark throughout");
      }
      if (kind == thousands && !isPlausibleThousands(column, kind)) {
        throw doubt(column, rows[i]);
      }
      values[i] =
          kind == thousands ? Math.rint(column.value(rows[i]) * THOUSAND) : column.value(rows[i]);
    }
    return values;
  }

  /** A lone 1,234 among decimals such as 1.233 is more likely a slip than a thousand. */
  private boolean isPlausibleThousands(Column column, Cells.Kind kind) {
    return given != ReadOptions.Decimal.DETECT
        || column.count(kind) > 1
        || IntStream.range(0, column.size())
            .anyMatch(
                row -> column.kind(row) != kind && Math.abs(column.value(row)) >= THOUSAND / 2.0);
  }

  private boolean usesComma(Column column) {
    if (given != ReadOptions.Decimal.DETECT) {
      return given == ReadOptions.Decimal.COMMA;
    }
    if (column.count(Cells.Kind.POINT) + column.count(Cells.Kind.COMMA) > 0) {
      return column.count(Cells.Kind.COMMA) > column.count(Cells.Kind.POINT);
    }
    boolean points = series.stream().anyMatch(other -> other.count(Cells.Kind.POINT) > 0);
    boolean commas = series.stream().anyMatch(other -> other.count(Cells.Kind.COMMA) > 0);
    if (points != commas) {
      return commas;
    }
    if (column.count(Cells.Kind.COMMA_OR_THOUSANDS) > 0) {
      throw doubt(column, column.first(Cells.Kind.COMMA_OR_THOUSANDS));
    }
    if (column.count(Cells.Kind.POINT_OR_THOUSANDS) > 0
        && (commas || table.delimiter == Delimiter.SEMICOLON || crossesAThousand(column))) {
      throw doubt(column, column.first(Cells.Kind.POINT_OR_THOUSANDS));
    }
    return false;
  }

  /** Whether a column has both 987 and 1.012, as one with thousands separators would. */
  private static boolean crossesAThousand(Column column) {
    double[] doubtful = magnitudes(column, Cells.Kind.POINT_OR_THOUSANDS);
    double largest = Arrays.stream(doubtful).max().orElseThrow();
    return Arrays.stream(magnitudes(column, Cells.Kind.WHOLE))
        .anyMatch(value -> value < THOUSAND && value > 2 * largest);
  }

  private static double[] magnitudes(Column column, Cells.Kind kind) {
    return IntStream.range(0, column.size())
        .filter(row -> column.kind(row) == kind)
        .mapToDouble(row -> Math.abs(column.value(row)))
        .toArray();
  }

  private InvalidInputException doubt(Column column, int row) {
    String spelled =
        Numbers.fixed(column.value(row), 3)
            .replace('.', column.kind(row) == Cells.Kind.COMMA_OR_THOUSANDS ? ',' : '.');
    return table.error(
        column,
        row,
        "'"
            + spelled
            + "' is ambiguous: its mark may be a decimal one or a thousands separator; "
            + Remedy.DECIMAL_MARK);
  }
}
