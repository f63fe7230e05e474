package org.cointsim.internal.method.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.text.Numbers;
import org.ejml.simple.SimpleMatrix;

/**
 * The highest of the maxima that climbs from several starts reach.
 *
 * @param best the climb that reached it
 * @param notices a notice if the others ended somewhere that matters
 */
public record Maxima(Ascent best, List<String> notices) {
  /** Log-likelihoods that are closer than this belong to one maximum. */
  private static final double SAME = 1e-4;

  /** The data cannot tell the best maximum from one whose log-likelihood is within this of it. */
  private static final double RIVAL = 3;

  /** The most starts, times the cube of the rows of β, which is what each costs. */
  private static final double MOST_WORK = 4e5;

  private static final int MOST_STARTS = 70;
  private static final int FEWEST_STARTS = 3;

  /**
   * Compares the usual climb with one from each other start. The usual one is kept unless another
   * is clearly higher.
   *
   * @param climb throws {@link InvalidInputException} if it does not converge; that start is then
   *     passed over
   * @param what whose likelihood it is, for the notice
   */
  public static Maxima of(
      Ascent usual,
      List<SimpleMatrix> starts,
      Function<SimpleMatrix, Ascent> climb,
      ToDoubleFunction<Ascent> logLikelihood,
      String what) {
    Ascent best = usual;
    double first = logLikelihood.applyAsDouble(usual);
    double top = first;
    double second = Double.NEGATIVE_INFINITY;
    for (SimpleMatrix start : starts) {
      try {
        Ascent other = climb.apply(start);
        double height = logLikelihood.applyAsDouble(other);
        // A climb that stops at a wide tolerance is still short of its maximum.
        if (Math.abs(height - top)
            > SAME + 10 * Math.pow(Math.max(best.gradient(), other.gradient()), 2)) {
          second = Math.max(second, Math.min(height, top));
          best = height > top ? other : best;
          top = Math.max(height, top);
        }
      } catch (InvalidInputException | ArithmeticException e) {
        // A poor start may lose rank on the way, which says nothing about the maximum.
      }
    }
    double gap = top > first ? top - first : top - second;
    return new Maxima(
        best,
        top > first || gap < RIVAL
            ? List.of(
                "the likelihood of "
                    + what
                    + " has more than one local maximum; the highest that "
                    + (starts.size() + 1)
                    + " starts found is reported, and "
                    + (top > first ? "the one nearest to Johansen's estimate" : "the next")
                    + " has a log-likelihood lower by "
                    + Numbers.significant(gap, 4)
                    + ", so beta may be less certain than its standard errors say")
            : List.of());
  }

  /**
   * Other sets of some eigenvectors than the first {@code rank}: as many as time allows, the most
   * promising first.
   */
  public static List<SimpleMatrix> otherSubsets(SimpleMatrix vectors, int rank) {
    int most =
        (int)
            Math.max(
                FEWEST_STARTS,
                Math.min(MOST_STARTS, MOST_WORK / Math.pow(vectors.getNumRows(), 3)));
    List<List<Integer>> sets = new ArrayList<>(List.of(IntStream.range(0, rank).boxed().toList()));
    // Each set leads to those with one vector moved to the next, so the sums of the places rise.
    for (int at = 0; at < sets.size() && sets.size() <= most; at++) {
      for (int i = rank - 1; i >= 0; i--) {
        List<Integer> next = new ArrayList<>(sets.get(at));
        int moved = next.get(i) + 1;
        if (moved < vectors.getNumCols() && !next.contains(moved)) {
          next.set(i, moved);
          if (!sets.contains(next)) {
            sets.add(next);
          }
        }
      }
    }
    return sets.stream()
        .skip(1)
        .limit(most)
        .map(
            set ->
                Matrices.orthonormal(
                    Matrices.of(vectors.getNumRows(), rank, (i, j) -> vectors.get(i, set.get(j)))))
        .toList();
  }
}
