package org.cointsim.internal.method.pairs;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Predicate;
import org.cointsim.internal.method.pairs.PairScreen.Tested;
import org.cointsim.internal.method.pairs.PairStatistics.Pair;
import org.cointsim.table.PValue;

/**
 * The pairs that have a statistic, by rising p-value once they are ranked. They are held as plain
 * numbers, because the collector would spend longer on millions of objects than their tests take.
 */
final class TestedPairs extends AbstractList<Tested> {
  private static final PValue.Bound[] BOUNDS = PValue.Bound.values();

  /** A pair's numbers are those of its record, and then these. */
  private static final int P = 9;

  private static final int BOUND = 10;
  private static final int Q = 11;
  private static final int NUMBERS = 12;

  private static final Comparator<Tested> RANK =
      Comparator.comparingDouble(Tested::p)
          .thenComparingDouble(each -> each.pair().tau())
          .thenComparing(Tested::pair, Pair.IN_ORDER);

  private final double[] numbers;

  /** For each rank, the leading bits of the p-value, and in the others the pair's place. */
  private final long[] keys;

  private final long places;
  private int size;

  /** Makes room for some pairs. */
  TestedPairs(int most) {
    numbers = new double[most * NUMBERS];
    keys = new long[most];
    places = 2L * Integer.highestOneBit(most) - 1;
  }

  void enter(Pair pair) {
    double[] own = {
      pair.y(),
      pair.x(),
      pair.rows(),
      pair.slope(),
      pair.intercept(),
      pair.root(),
      pair.lags(),
      pair.cut() ? 1 : 0,
      pair.tau()
    };
    System.arraycopy(own, 0, numbers, NUMBERS * size++, P);
  }

  /** Finds the p-values, the order and the q-values. */
  void rank(PairTables tables) {
    for (int i = 0; i < size; i++) {
      Pair pair = at(i).pair();
      PValue p = tables.of(pair).pValue(pair.tau());
      numbers[i * NUMBERS + P] = p.value();
      numbers[i * NUMBERS + BOUND] = p.bound().ordinal();
      keys[i] = (Double.doubleToLongBits(p.value()) & ~places) | i;
    }
    Arrays.sort(keys, 0, size);
    for (int from = 0, to = 1; to <= size; to++) {
      if (to == size || (keys[to] ^ keys[from]) > places) {
        if (to - from > 1) {
          breakTie(from, to);
        }
        from = to;
      }
    }
    double q = 1;
    for (int i = size - 1; i >= 0; i--) {
      int at = (int) (keys[i] & places) * NUMBERS;
      q = Math.min(q, numbers[at + P] * size / (i + 1));
      numbers[at + Q] = q;
    }
  }

  private void breakTie(int from, int to) {
    Long[] tied = Arrays.stream(keys, from, to).boxed().toArray(Long[]::new);
    Arrays.sort(tied, Comparator.comparing(this::at, RANK));
    for (int i = from; i < to; i++) {
      keys[i] = tied[i - from];
    }
  }

  /** How many pass a test. It reads them as they lie in memory. */
  long count(Predicate<Tested> test) {
    long count = 0;
    for (int i = 0; i < size; i++) {
      count += test.test(at(i)) ? 1 : 0;
    }
    return count;
  }

  @Override
  public Tested get(int rank) {
    return at(keys[rank]);
  }

  @Override
  public int size() {
    return size;
  }

  private Tested at(long key) {
    int i = (int) (key & places) * NUMBERS;
    double[] n = numbers;
    return new Tested(
        new Pair(
            (int) n[i],
            (int) n[i + 1],
            (int) n[i + 2],
            n[i + 3],
            n[i + 4],
            n[i + 5],
            (int) n[i + 6],
            n[i + 7] > 0,
            n[i + 8],
            ""),
        n[i + P],
        BOUNDS[(int) n[i + BOUND]],
        n[i + Q]);
  }
}
