package org.cointsim.internal.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;

/**
 * Picks one basis of a span, by putting the identity in some of its rows. Each method works in the
 * units in which row i is multiplied by {@code units[i]}, so the data's scales do not matter.
 */
public final class Pivots {
  /** An earlier row is preferred to the best one if it has this share of that one's length. */
  private static final double GOOD_ENOUGH = 0.5;

  /** A row that keeps less than this of an orthonormal basis is zero or repeats other rows. */
  private static final double NEGLIGIBLE = 1e-7;

  /** What rounding leaves of a row of zeros in an orthonormal basis. */
  private static final double ROUNDING = 1e-13;

  private static final double DEPENDENT = 1e-10;

  private Pivots() {}

  /** The columns that do not depend on those before them. */
  public static int[] independentColumns(SimpleMatrix matrix) {
    double[][] columns = Matrices.toRows(matrix.transpose());
    List<Integer> kept = new ArrayList<>();
    double[] lengths = Matrices.columnLengths(matrix);
    for (int j = 0; j < columns.length; j++) {
      for (int i = 0; i < columns[j].length && lengths[j] > 0; i++) {
        columns[j][i] /= lengths[j];
      }
      // Gram-Schmidt needs two passes to be accurate.
      for (int k = 0; k < 2 * kept.size(); k++) {
        Columns.sweep(columns[j], columns[kept.get(k % kept.size())]);
      }
      if (Columns.dot(columns[j], columns[j]) > DEPENDENT * DEPENDENT) {
        kept.add(j);
      }
    }
    return kept.stream().mapToInt(j -> j).toArray();
  }

  /** The first rows that can carry the identity at all. */
  public static int[] first(SimpleMatrix basis, double[] units) {
    SimpleMatrix unit = Matrices.orthonormal(Matrices.scaleRows(basis, i -> units[i]));
    int[] chosen = new int[0];
    for (int i = 0; i < unit.getNumRows() && chosen.length < unit.getNumCols(); i++) {
      int[] tried = Arrays.copyOf(chosen, chosen.length + 1);
      tried[chosen.length] = i;
      SimpleMatrix factor = Triangular.of(Matrices.rows(unit, tried).transpose());
      if (Math.abs(factor.get(chosen.length, chosen.length)) > NEGLIGIBLE) {
        chosen = tried;
      }
    }
    return chosen;
  }

  /**
   * Rows that carry the identity well: the {@code required} ones, and then the earliest good ones.
   *
   * @return the chosen rows, rising, and then the required ones; nothing if those cannot carry it
   */
  public static Optional<int[]> choose(SimpleMatrix basis, double[] units, int[] required) {
    SimpleMatrix left = Matrices.orthonormal(Matrices.scaleRows(basis, i -> units[i]));
    int[] rows = new int[basis.getNumCols()];
    for (int j = 0; j < rows.length; j++) {
      double[] lengths = Matrices.rowLengths(left);
      double best = Arrays.stream(lengths).max().orElseThrow();
      rows[j] =
          j < required.length
              ? required[j]
              : IntStream.range(0, lengths.length)
                  .filter(i -> lengths[i] >= GOOD_ENOUGH * best)
                  .findFirst()
                  .orElse(0);
      if (!(lengths[rows[j]] > NEGLIGIBLE)) {
        return Optional.empty();
      }
      left = left.mult(Matrices.complement(Matrices.rows(left, rows[j], rows[j] + 1).transpose()));
    }
    return Optional.of(
        IntStream.concat(
                Arrays.stream(rows).skip(required.length).sorted(), Arrays.stream(required))
            .toArray());
  }

  /** The basis of the same span whose column j is 1 in {@code rows[j]} and 0 in the other rows. */
  public static SimpleMatrix withIdentity(SimpleMatrix basis, int[] rows, double[] units) {
    double[] carrying = Arrays.stream(rows).mapToDouble(row -> units[row]).toArray();
    SimpleMatrix solved =
        basis.mult(Matrices.dual(Matrices.rows(basis, rows), carrying).transpose());
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < rows.length; j++) {
        solved.set(rows[i], j, i == j ? 1 : 0);
      }
    }
    return solved;
  }

  /**
   * The directions in which a basis B can move, if it stays in a span and keeps c'B as it is. A row
   * that cannot move is exactly zero.
   */
  public static SimpleMatrix freeDirections(SimpleMatrix span, SimpleMatrix c, double[] units) {
    SimpleMatrix unit = span.mult(Triangular.inverseRoot(Matrices.scaleRows(span, i -> units[i])));
    SimpleMatrix free = unit.mult(Matrices.complement(unit.transpose().mult(c)));
    double[] lengths = Matrices.rowLengths(free);
    return Matrices.scaleRows(free, i -> lengths[i] * units[i] < ROUNDING ? 0 : 1);
  }
}
