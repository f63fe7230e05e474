package org.cointsim.internal.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.cointsim.internal.study.procedure.Findings;
import org.cointsim.internal.study.procedure.Quantity;
import org.cointsim.study.Measurement;

/** Turns what was tallied in one cell into its rows of results. */
final class Measurer {
  private final StudyLayout layout;
  private final StudyLayout.Place place;
  private final List<Tallied> own;
  private final List<Tallied> underNull;
  private final List<Measurement> rows = new ArrayList<>();

  private Measurer(
      StudyLayout layout, StudyLayout.Place place, List<Tallied> own, List<Tallied> underNull) {
    this.layout = layout;
    this.place = place;
    this.own = own;
    this.underNull = underNull;
  }

  /** The rows of a cell, given its quantities and those of its null cell, if it has one. */
  static List<Measurement> of(
      StudyLayout layout, StudyLayout.Place place, List<Tallied> own, List<Tallied> underNull) {
    Measurer measurer = new Measurer(layout, place, own, underNull);
    own.forEach(measurer::measure);
    return List.copyOf(measurer.rows);
  }

  private void measure(Tallied tallied) {
    Quantity quantity = tallied.quantity();
    List<Double> levels = layout.questions().levels();
    if (quantity.kind() == Quantity.Kind.DECISION) {
      OptionalDouble level =
          quantity.numbers().stream().mapToDouble(Double::doubleValue).findFirst();
      add(
          tallied,
          quantity.hypothesis(),
          Measure.REJECTION_RATE,
          level,
          () -> tallied.decisions(Findings.Decision.REJECT));
      add(
          tallied,
          quantity.hypothesis(),
          Measure.ACCEPTANCE_RATE,
          level,
          () -> tallied.decisions(Findings.Decision.ACCEPT));
      add(
          tallied,
          quantity.hypothesis(),
          Measure.INCONCLUSIVE_RATE,
          level,
          () -> tallied.decisions(Findings.Decision.INCONCLUSIVE));
      return;
    }
    if (quantity.kind().rejects()) {
      each(tallied, Measure.REJECTION_RATE, levels, tallied::rejections);
    }
    if (quantity.kind().hasTail()) {
      underNull.stream()
          .filter(
              other ->
                  other.procedure().equals(tallied.procedure())
                      && other.quantity().isLike(quantity)
                      && other.size() > 0)
          .findFirst()
          .ifPresent(
              other ->
                  each(
                      tallied,
                      Measure.SIZE_ADJUSTED_POWER,
                      levels,
                      level -> tallied.powerAgainst(other, level)));
    }
    if (quantity.sequential()) {
      select(tallied);
    }
    if (quantity.hasTruth()) {
      add(tallied, "", Measure.BIAS, OptionalDouble.empty(), tallied::bias);
      add(tallied, "", Measure.RMSE, OptionalDouble.empty(), tallied::rmse);
      each(
          tallied,
          Measure.COVERAGE,
          quantity.kind() == Quantity.Kind.INTERVAL ? levels : List.of(),
          tallied::coverage);
    }
    add(tallied, quantity.hypothesis(), Measure.MEAN, OptionalDouble.empty(), tallied::mean);
    each(tallied, Measure.QUANTILE, layout.questions().quantiles(), tallied::quantile);
  }

  /** After the last test of a sequence comes the hypothesis that is selected when all reject. */
  private void select(Tallied tallied) {
    List<Double> levels = layout.questions().levels();
    each(
        tallied,
        Measure.SELECTION_RATE,
        levels,
        level -> tallied.share(tallied.selections(levels.indexOf(level))));
    List<Tallied> sequence =
        own.stream()
            .filter(
                other ->
                    other.procedure().equals(tallied.procedure())
                        && other.quantity().continues(tallied.quantity()))
            .toList();
    if (sequence.indexOf(tallied) == sequence.size() - 1) {
      String next = Integer.toString(Integer.parseInt(tallied.quantity().hypothesis()) + 1);
      for (int l = 0; l < levels.size(); l++) {
        int level = l;
        add(
            tallied,
            next,
            Measure.SELECTION_RATE,
            OptionalDouble.of(levels.get(l)),
            () ->
                tallied.share(
                    tallied.size()
                        - sequence.stream().mapToLong(test -> test.selections(level)).sum()));
      }
    }
  }

  private void each(
      Tallied tallied,
      Measure measure,
      List<Double> levels,
      DoubleFunction<Tallied.Figure> figure) {
    levels.forEach(
        level ->
            add(
                tallied,
                tallied.quantity().hypothesis(),
                measure,
                OptionalDouble.of(level),
                () -> figure.apply(level)));
  }

  private void add(
      Tallied tallied,
      String hypothesis,
      Measure measure,
      OptionalDouble level,
      Supplier<Tallied.Figure> source) {
    if (layout.questions().measures().contains(measure)) {
      Tallied.Figure figure =
          tallied.size() > 0 ? source.get() : new Tallied.Figure(Double.NaN, Double.NaN);
      rows.add(
          new Measurement(
              place.scenario(),
              Collections.unmodifiableMap(place.grid()),
              tallied.procedure(),
              tallied.quantity().statistic(),
              hypothesis,
              measure.toString(),
              level,
              known(figure.value()),
              known(figure.error()),
              layout.replications(),
              layout.replications() - tallied.size()));
    }
  }

  private static OptionalDouble known(double value) {
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }
}
