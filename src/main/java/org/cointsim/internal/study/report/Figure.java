package org.cointsim.internal.study.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cointsim.internal.study.Measure;
import org.cointsim.internal.study.StudyResult;
import org.cointsim.internal.study.Tallied;
import org.cointsim.internal.study.procedure.Quantity;
import org.cointsim.internal.text.Numbers;
import org.cointsim.study.Measurement;

/**
 * One result of a study, for a reader.
 *
 * @param cell the index of its cell
 * @param hypothesis its hypothesis in words, or empty
 * @param ofTest whether it describes a test
 * @param row the result
 */
record Figure(int cell, String hypothesis, boolean ofTest, Measurement row) {
  /** What stands before the number of a hypothesis that has no words. */
  static final String NUMBERED = "no. ";

  private static final int MOST_DECIMALS = 12;
  private static final Set<Measure> NOT_SHARES =
      Set.of(
          Measure.BIAS,
          Measure.RMSE,
          Measure.MEAN,
          Measure.QUANTILE,
          Measure.STANDARD_DEVIATION,
          Measure.MEDIAN_BIAS);

  /** Every result of a study, in order. */
  static List<Figure> all(StudyResult result) {
    List<Figure> figures = new ArrayList<>();
    for (int cell = 0; cell < result.layout().cells().size(); cell++) {
      Map<List<String>, String> words = new HashMap<>();
      Map<List<String>, Quantity> last = new HashMap<>();
      for (Tallied tallied : result.tallied(cell)) {
        Quantity quantity = tallied.quantity();
        words.put(
            List.of(tallied.procedure(), quantity.statistic(), quantity.hypothesis()),
            words(quantity));
        last.put(List.of(tallied.procedure(), quantity.statistic()), quantity);
      }
      for (Measurement row : result.measurements(cell)) {
        Quantity quantity =
            Objects.requireNonNull(last.get(List.of(row.procedure(), row.statistic())));
        String hypothesis =
            words.getOrDefault(
                List.of(row.procedure(), row.statistic(), row.hypothesis()),
                orNumbered(quantity.wording().next(), row.hypothesis()));
        figures.add(
            new Figure(
                cell,
                hypothesis,
                quantity.kind().hasTail() || quantity.kind() == Quantity.Kind.DECISION,
                row));
      }
    }
    return figures;
  }

  /** A quantity's null in words, or empty if it has none. */
  static String words(Quantity quantity) {
    return orNumbered(quantity.wording().tested(), quantity.hypothesis());
  }

  /** A share has four decimals or more, and anything else two digits of its error. */
  static String spell(Measurement row) {
    if (row.value().isEmpty()) {
      return "all failed";
    }
    double value = row.value().getAsDouble();
    double error = row.standardError().orElse(0);
    double digits = -Math.floor(Math.log10(Math.max(error, Math.abs(value) * 1e-7))) + 1;
    int decimals =
        NOT_SHARES.contains(measure(row))
            ? (int) Math.max(0, Math.min(MOST_DECIMALS, digits))
            : (row.replications() > 1_000_000 ? 5 : 4);
    return Numbers.fixed(value, decimals)
        + (row.standardError().isPresent() ? " (" + Numbers.fixed(error, decimals) + ")" : "");
  }

  Measure measure() {
    return measure(row);
  }

  /** Its value, its standard error, and how many replications it lacks. */
  String text() {
    return spell(row)
        + (row.failed() > 0 && row.value().isPresent()
            ? " [" + Numbers.grouped(row.failed()) + " failed]"
            : "");
  }

  private static Measure measure(Measurement row) {
    return Measure.valueOf(row.measure().toUpperCase(Locale.ROOT));
  }

  /** The shards of early releases have a hypothesis's number, and no words for it. */
  private static String orNumbered(String words, String hypothesis) {
    if (!words.isEmpty()) {
      return words;
    }
    return hypothesis.matches("\\d+") ? NUMBERED + hypothesis : hypothesis;
  }
}
