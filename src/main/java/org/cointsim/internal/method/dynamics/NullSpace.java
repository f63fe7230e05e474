package org.cointsim.internal.method.dynamics;

import java.util.Arrays;
import java.util.List;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.linalg.Pivots;
import org.cointsim.internal.method.vecm.RankErrors;
import org.cointsim.internal.method.vecm.VecmTerms;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.regression.Estimates;
import org.cointsim.internal.text.Numbers;
import org.ejml.simple.SimpleMatrix;

/**
 * The combinations of the series from which a reduced-rank term drops out: the factors' weights, or
 * the co-features.
 *
 * @param terms the model, whose modelled series are the rows
 * @param column what a column is called, such as {@code factor}
 * @param basis any basis
 * @param span the span to which it is confined
 * @param errors the regression, with what is left of Ω under any restriction on the term
 * @param units each series' size
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and nobody changes the array.
public record NullSpace(
    VecmTerms terms,
    String column,
    SimpleMatrix basis,
    SimpleMatrix span,
    RankErrors errors,
    double[] units) {
  /** The option that names the series to normalise on. */
  public static final Option<List<String>> NORMALISE_ON = Option.names("normalise_on", "");

  /** The rows of some named series, if they can carry the identity; with no name, good rows. */
  public int[] rows(List<String> names) {
    List<String> series = terms.series();
    int columns = basis.getNumCols();
    int[] required =
        names.isEmpty()
            ? new int[0]
            : terms.data.select(names.toArray(String[]::new)).names().stream()
                .mapToInt(series::indexOf)
                .toArray();
    if (!names.isEmpty()
        && (required.length != columns || Arrays.stream(required).anyMatch(row -> row < 0))) {
      throw new InvalidInputException(
          "the model has "
              + Numbers.counted(columns, column)
              + ", so normalise on "
              + columns
              + " of "
              + String.join(", ", series)
              + ", not on "
              + String.join(", ", names));
    }
    return Pivots.choose(basis, units, required)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "the "
                        + column
                        + "s cannot be normalised on "
                        + String.join(", ", names)
                        + ", whose block of them is singular; name other series, or none"));
  }

  /** The basis with the identity in some rows. */
  public Estimates normalised(int[] rows) {
    return estimates(
        Estimates.numbered(column, rows.length),
        Pivots.withIdentity(basis, rows, units),
        Matrices.unitVectors(units.length, rows));
  }

  /** A basis W with its errors, for the normalisation that holds c'W fixed. */
  public Estimates estimates(List<String> columns, SimpleMatrix normalised, SimpleMatrix c) {
    return new Estimates(
        terms.series(),
        columns,
        normalised,
        errors.ofNullSpace(normalised, Pivots.freeDirections(span, c, units)));
  }
}
