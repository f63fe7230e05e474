package org.cointsim.internal.study;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cointsim.internal.engine.ExactSum;
import org.cointsim.internal.engine.Histogram;
import org.cointsim.internal.engine.Ledger;
import org.cointsim.internal.engine.Probit;
import org.cointsim.internal.study.procedure.CellFacts;
import org.cointsim.internal.study.procedure.Findings;
import org.cointsim.internal.study.procedure.Quantity;

/** Enters a procedure's findings in its ledger, and so decides where each number lies there. */
final class Recorder {
  /** With values spread evenly inside a bin, this leaves no error beside the Monte Carlo one. */
  static final int BITS = 9;

  /** The fourth power of a larger value would overflow. */
  private static final double LARGEST = 1e70;

  /** An entry that a restriction fixes has no standard error, and is right but for rounding. */
  private static final double ROUNDING = 1e-12;

  /** The sums of a quantity: of its distance from its centre and of its error, to these powers. */
  enum Sum {
    FIRST(0),
    SECOND(1),
    ERROR_SECOND(2),
    ERROR_FOURTH(3);

    private static final int COUNT = 4;
    private final int place;

    Sum(int place) {
      this.place = place;
    }

    ExactSum of(Ledger ledger, int quantity) {
      return ledger.sum(quantity * COUNT + place);
    }
  }

  private final Quantity[] quantities;
  private final double[] centres;
  private final double[][] numbers;
  private final List<Double> counted;
  private final double[] countedLevels;
  private final double[] normalPoints;

  /** For each of the user's levels, its place among the counted ones. */
  private final int[] asked;

  /** Whether each quantity starts a sequence of tests. */
  private final boolean[] starts;

  private final boolean[] selects;

  Recorder(StudyLayout.Part part, List<Double> levels) {
    quantities = part.quantities().toArray(Quantity[]::new);
    centres = unboxed(part.centres());
    numbers =
        part.quantities().stream()
            .map(quantity -> unboxed(quantity.numbers()))
            .toArray(double[][]::new);
    counted = CellFacts.counted(levels);
    countedLevels = unboxed(counted);
    normalPoints = Arrays.stream(countedLevels).map(level -> -Probit.of(level / 2)).toArray();
    asked = levels.stream().mapToInt(counted::indexOf).toArray();
    starts = new boolean[quantities.length];
    selects = new boolean[quantities.length];
    for (int q = 0; q < quantities.length; q++) {
      starts[q] = q == 0 || !quantities[q].continues(quantities[q - 1]);
      selects[q] = part.selects(q);
    }
  }

  Ledger newLedger() {
    int[] bits = new int[2 * quantities.length];
    Arrays.fill(bits, BITS);
    return new Ledger(bits, Sum.COUNT * quantities.length, bucket(quantities.length, 0));
  }

  /**
   * The count of a decision, or of samples that are first rejected at a counted level or at none.
   */
  int bucket(int quantity, int level) {
    return quantity * (countedLevels.length + 1 + asked.length) + level;
  }

  /** The replications that a quantity was entered for: each is in one of its buckets. */
  long entered(Ledger ledger, int quantity) {
    return IntStream.rangeClosed(0, countedLevels.length)
        .mapToLong(level -> ledger.count(bucket(quantity, level)))
        .sum();
  }

  /**
   * The count of samples in which a test is the first of its sequence to accept, at a user's level.
   */
  int selections(int quantity, int level) {
    return bucket(quantity, countedLevels.length + 1 + level);
  }

  List<Double> countedLevels() {
    return counted;
  }

  /** The histogram of a quantity, less its centre. */
  static Histogram values(Ledger ledger, int quantity) {
    return ledger.histogram(2 * quantity);
  }

  /**
   * The histogram of 1 − log p, for a test that gives p-values; at warp speed, that of its
   * bootstrap statistics less the centre.
   */
  static Histogram surprises(Ledger ledger, int quantity) {
    return ledger.histogram(2 * quantity + 1);
  }

  /** Throws {@link ArithmeticException} unless all that is kept of some findings can be entered. */
  static void check(Findings findings, int[] kept, List<Quantity> all) {
    for (int i : kept) {
      if (!(Math.abs(findings.values[i]) < LARGEST && Math.abs(findings.companions[i]) < LARGEST)) {
        throw new ArithmeticException(
            all.get(i).statistic() + " is not a finite number of a usable size");
      }
    }
  }

  /** Enters the findings at the places {@code kept}. */
  void enter(Findings findings, int[] kept, Ledger ledger) {
    int rejectedFrom = 0;
    for (int q = 0; q < quantities.length; q++) {
      double value = findings.values[kept[q]];
      Quantity quantity = quantities[q];
      if (findings.leftOut[kept[q]]) {
        continue;
      }
      if (quantity.kind() == Quantity.Kind.DECISION) {
        ledger.increment(bucket(q, (int) value));
        continue;
      }
      double companion = findings.companions[kept[q]];
      enterValue(q, value, companion, ledger);
      int first = firstRejecting(q, value, companion);
      ledger.increment(bucket(q, first));
      rejectedFrom = starts[q] ? 0 : rejectedFrom;
      for (int l = 0; selects[q] && l < asked.length; l++) {
        if (asked[l] >= rejectedFrom && asked[l] < first) {
          ledger.increment(selections(q, l));
        }
      }
      rejectedFrom = Math.max(rejectedFrom, first);
    }
  }

  private void enterValue(int q, double value, double companion, Ledger ledger) {
    double distance = value - centres[q];
    values(ledger, q).add(distance);
    Sum.FIRST.of(ledger, q).add(distance);
    Sum.SECOND.of(ledger, q).add(distance * distance);
    if (quantities[q].kind() == Quantity.Kind.P_VALUE) {
      surprises(ledger, q).add(1 - StrictMath.log(Math.max(companion, Double.MIN_NORMAL)));
    } else if (quantities[q].kind() == Quantity.Kind.WARP) {
      surprises(ledger, q).add(companion - centres[q]);
    } else if (quantities[q].hasTruth()) {
      double square = (value - numbers[q][0]) * (value - numbers[q][0]);
      Sum.ERROR_SECOND.of(ledger, q).add(square);
      Sum.ERROR_FOURTH.of(ledger, q).add(square * square);
    }
  }

  /** The lowest counted level at which a test rejects or an interval misses, or their number. */
  private int firstRejecting(int q, double value, double companion) {
    int level = countedLevels.length;
    while (level > 0 && rejects(q, level - 1, value, companion)) {
      level--;
    }
    return level;
  }

  private boolean rejects(int q, int level, double value, double companion) {
    return switch (quantities[q].kind()) {
      case TABULATED -> quantities[q].tail().rejects(value, numbers[q][level]);
      case P_VALUE -> companion <= countedLevels[level];
      case INTERVAL ->
          numbers[q].length > 0
              && Math.abs(value - numbers[q][0])
                  > (companion > 0
                      ? normalPoints[level] * companion
                      : ROUNDING * (1 + Math.abs(value)));
      default -> false;
    };
  }

  private static double[] unboxed(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
