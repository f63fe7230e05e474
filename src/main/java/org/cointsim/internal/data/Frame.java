package org.cointsim.internal.data;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Numbers;
import org.cointsim.internal.text.Remedy;

/**
 * Series in arrays, which frames share and nobody changes. Only those of {@link
 * DataFile#selectRagged} have missing values, as NaN, and they never reach the API.
 */
public final class Frame implements Series {
  private final List<String> names;
  private final Names index;
  private final double[][] columns;
  private final IntFunction<String> labels;
  private final ToIntBiFunction<String, Integer> rowNumbers;
  private final List<String> notices;

  /** The functions give an observation's date and, for a series, its row in the file. */
  Frame(
      List<String> names,
      double[][] columns,
      IntFunction<String> labels,
      ToIntBiFunction<String, Integer> rowNumbers,
      List<String> notices) {
    Names.requireDistinct(names);
    this.names = List.copyOf(names);
    index = new Names(this.names);
    this.columns = columns;
    this.labels = labels;
    this.rowNumbers = rowNumbers;
    this.notices = List.copyOf(notices);
  }

  /** Copies an array with a row for each observation. */
  public static Frame ofRows(List<String> names, double[][] rows) {
    if (names.isEmpty() || rows.length == 0) {
      throw new InvalidInputException("there are no data; give one name and one row or more");
    }
    double[][] columns = new double[names.size()][rows.length];
    for (int t = 0; t < rows.length; t++) {
      if (rows[t].length != names.size()) {
        throw new InvalidInputException(
            "row "
                + (t + 1)
                + " has "
                + Numbers.counted(rows[t].length, "value")
                + " for "
                + Numbers.counted(names.size(), "name")
                + "; give a row for each observation and a column for each name");
      }
      for (int c = 0; c < columns.length; c++) {
        columns[c][t] = rows[t][c];
      }
    }
    return ofColumns(names, columns);
  }

  /** Keeps some columns of one length, which must be finite. */
  public static Frame ofColumns(List<String> names, double[][] columns) {
    for (int t = 0; t < columns[0].length; t++) {
      for (int c = 0; c < columns.length; c++) {
        if (!Double.isFinite(columns[c][t])) {
          throw new InvalidInputException(
              "column '"
                  + names.get(c)
                  + "', row "
                  + (t + 1)
                  + ": "
                  + columns[c][t]
                  + " is not a finite number; fill it in, or shorten the sample");
        }
      }
    }
    return new Frame(names, columns, i -> Integer.toString(i + 1), (name, i) -> i + 1, List.of());
  }

  /** The rows in which every series has a value. */
  public Frame complete() {
    int[] rows = rowsWithValues(true);
    if (rows.length == 0) {
      throw Ragged.noOverlap("the sample", names);
    }
    return rows(rows);
  }

  /** Without the constant series, which a notice names, unless no other would be left. */
  public Frame varying(List<String> dummies) {
    List<String> constant =
        names.stream()
            .filter(name -> !dummies.contains(name) && isConstant(columns[index.find(name)]))
            .toList();
    if (constant.isEmpty() || constant.size() + dummies.size() == names.size()) {
      return this;
    }
    String notice =
        "left out " + Names.listed(constant) + ", because a constant series cannot be tested";
    return select(names.stream().filter(name -> !constant.contains(name)).toArray(String[]::new))
        .with(Lists.joined(notices, List.of(notice)));
  }

  private static boolean isConstant(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite).distinct().limit(2).count() < 2;
  }

  /** The rows in which every series has a value, or in which any has. */
  int[] rowsWithValues(boolean every) {
    int[] counts = new int[length()];
    for (double[] column : columns) {
      Arrays.setAll(counts, t -> counts[t] + (Double.isNaN(column[t]) ? 0 : 1));
    }
    return IntStream.range(0, counts.length)
        .filter(t -> counts[t] >= (every ? columns.length : 1))
        .toArray();
  }

  /** Some rows, in rising order. */
  Frame rows(int[] rows) {
    if (rows.length == length()) {
      return this;
    }
    double[][] kept =
        Arrays.stream(columns)
            .map(column -> Arrays.stream(rows).mapToDouble(t -> column[t]).toArray())
            .toArray(double[][]::new);
    return new Frame(
        names, kept, i -> labels.apply(rows[i]), (name, i) -> rowNumber(name, rows[i]), notices);
  }

  Frame with(List<String> told) {
    return new Frame(names, columns, labels, rowNumbers, told);
  }

  int rowNumber(String name, int index) {
    return rowNumbers.applyAsInt(name, index);
  }

  @Override
  public List<String> names() {
    return names;
  }

  @Override
  public int length() {
    return columns[0].length;
  }

  @Override
  public double[] column(String name) {
    return columns[index.find(name)].clone();
  }

  @Override
  public String label(int row) {
    return labels.apply(Objects.checkIndex(row, length()));
  }

  @Override
  public List<String> notices() {
    return notices;
  }

  @Override
  public Frame select(String... wanted) {
    if (wanted.length == 0) {
      throw new InvalidInputException("no series is named; select one or more");
    }
    List<Integer> indices = Arrays.stream(wanted).map(name -> index.find(name)).toList();
    return new Frame(
        indices.stream().map(names::get).toList(),
        indices.stream().map(i -> columns[i]).toArray(double[][]::new),
        labels,
        rowNumbers,
        notices);
  }

  @Override
  public Frame slice(int from, int to) {
    if (from < 0 || from >= to || to > length()) {
      throw new InvalidInputException(
          "cannot take observations "
              + from
              + " up to "
              + to
              + "; choose a range that is not empty, within 0 to "
              + length());
    }
    return rows(IntStream.range(from, to).toArray());
  }

  @Override
  public Frame log(String... wanted) {
    double[][] logged = columns.clone();
    for (String name : wanted.length == 0 ? names : List.of(wanted)) {
      int c = index.find(name);
      for (int t = 0; t < length(); t++) {
        if (columns[c][t] <= 0) {
          throw new InvalidInputException(
              "column '"
                  + names.get(c)
                  + "', row "
                  + rowNumber(names.get(c), t)
                  + ": "
                  + Numbers.exact(columns[c][t])
                  + " is not positive, so it has no logarithm; "
                  + Remedy.NO_LOGS
                  + ", or choose other series or another sample");
        }
      }
      logged[c] = Arrays.stream(columns[c]).map(StrictMath::log).toArray();
    }
    return new Frame(names, logged, labels, rowNumbers, notices);
  }
}
