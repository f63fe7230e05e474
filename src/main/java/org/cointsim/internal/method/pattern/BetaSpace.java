package org.cointsim.internal.method.pattern;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.linalg.Pivots;
import org.cointsim.internal.text.Lists;
import org.ejml.simple.SimpleMatrix;

/**
 * A linear space in which β moves while it is estimated in a pattern.
 *
 * <p>A pattern's normalisation is a poor guide. The climb crawls where a normalising entry is
 * small, and cannot pass through zero, beyond which the maximum may lie. So the iterations keep
 * only the restrictions on β's span, and the pattern is put back at the end.
 *
 * @param directions a basis of the space, each in the shape of β
 * @param parameters how many ways there are for β's span to change within it
 */
public record BetaSpace(List<SimpleMatrix> directions, int parameters) {
  /**
   * Widens a pattern by adding multiples of one vector to another, or to itself, wherever that
   * reaches no new spans and the wider basis is {@code allowed}.
   */
  public static BetaSpace of(LinearPattern pattern, Predicate<List<SimpleMatrix>> allowed) {
    int rank = pattern.fixed().getNumCols();
    int parameters = pattern.directions().size();
    List<SimpleMatrix> basis = Lists.led(pattern.fixed(), pattern.directions());
    for (int pair = 0; pair < rank * rank; pair++) {
      int from = pair % rank;
      int to = (from + pair / rank) % rank;
      SimpleMatrix move = Matrices.of(rank, rank, (i, j) -> i == from && j == to ? 1 : 0);
      List<SimpleMatrix> wider =
          independent(Stream.concat(basis.stream(), basis.stream().map(one -> one.mult(move))));
      SimpleMatrix outside =
          Matrices.complement(LinearPattern.generic(wider, pattern.fixed().createLike()))
              .transpose();
      if (Arrays.stream(changes(wider, outside).svd(true).getSingularValues())
                  .filter(size -> size > 1e-9)
                  .count()
              == parameters
          && allowed.test(wider)) {
        basis = wider;
      }
    }
    return new BetaSpace(basis, parameters);
  }

  /** The same space for Tβ, with an orthonormal basis. */
  public BetaSpace transformed(SimpleMatrix t) {
    return new BetaSpace(
        new LinearPattern(directions.get(0), directions).transformed(t).orthonormalDirections(),
        parameters);
  }

  /** As many directions as parameters: those that change the span of a β the most. */
  public List<SimpleMatrix> identifiedAt(SimpleMatrix beta) {
    if (parameters == 0) {
      return List.of();
    }
    List<SimpleMatrix> unit = directions.stream().map(one -> one.divide(one.normF())).toList();
    SimpleMatrix weights = changes(unit, Matrices.complement(beta).transpose()).svd(true).getV();
    return IntStream.range(0, parameters)
        .mapToObj(j -> LinearPattern.combine(unit, weights.getColumn(j), beta.createLike()))
        .toList();
  }

  /** A column for each direction: its part outside a span, for a step of length 1. */
  private static SimpleMatrix changes(List<SimpleMatrix> directions, SimpleMatrix outside) {
    return Matrices.flattened(
        outside.getNumRows() * directions.get(0).getNumCols(),
        directions.stream().map(one -> outside.mult(one).divide(one.normF())).toList());
  }

  private static List<SimpleMatrix> independent(Stream<SimpleMatrix> matrices) {
    List<SimpleMatrix> all = matrices.toList();
    return Arrays.stream(
            Pivots.independentColumns(Matrices.flattened(all.get(0).getNumElements(), all)))
        .mapToObj(all::get)
        .toList();
  }
}
