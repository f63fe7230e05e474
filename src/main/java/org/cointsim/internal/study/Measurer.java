package org.cointsim.internal.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.cointsim.inference.EquationTest;
import org.cointsim.internal.study.procedure.Quantity;
import org.cointsim.study.Measurement;

/** Turns what was tallied in one cell into its rows of results. */
final class Measurer {
  private static final Tallied.Figure NO_FIGURE = new Tallied.Figure(Double.NaN, Double.NaN);

  private final StudyLayout layout;
  private final StudyLayout.Place place;
  private final List<Tallied> own;
  private final List<Tallied> underNull;
  private final Omissions omissions;
  private final List<Measurement> rows = new ArrayList<>();

  private Measurer(StudyLayout layout, List<List<Tallied>> cells, int cell, Omissions omissions) {
    this.layout = layout;
    place = layout.cells().get(cell);
    this.omissions = omissions;
    own = cells.get(cell);
    underNull = place.nullCell() < 0 ? List.of() : cells.get(place.nullCell());
  }

  /** The rows of a cell, given the quantities of all. */
  static List<Measurement> of(
      StudyLayout layout, List<List<Tallied>> cells, int cell, Omissions omissions) {
    Measurer measurer = new Measurer(layout, cells, cell, omissions);
    measurer.own.forEach(measurer::measure);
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
          () -> tallied.decisions(EquationTest.Decision.REJECT));
      add(
          tallied,
          quantity.hypothesis(),
          Measure.ACCEPTANCE_RATE,
          level,
          () -> tallied.decisions(EquationTest.Decision.ACCEPT));
      add(
          tallied,
          quantity.hypothesis(),
          Measure.INCONCLUSIVE_RATE,
          level,
          () -> tallied.decisions(EquationTest.Decision.INCONCLUSIVE));
      return;
    }
    if (quantity.kind().rejects()) {
      each(tallied, Measure.REJECTION_RATE, levels, tallied::rejections);
    }
    if (quantity.kind().hasTail()
        && layout.questions().measures().contains(Measure.SIZE_ADJUSTED_POWER)) {
      adjust(tallied);
    }
    if (quantity.sequential()
        || (tallied.selects() && layout.questions().names(Measure.SELECTION_RATE))) {
      select(tallied);
    } else if (quantity.isCount()) {
      lacks(tallied, Measure.SELECTION_RATE);
    }
    if (quantity.kind().estimates()) {
      estimate(tallied);
    }
    add(tallied, quantity.hypothesis(), Measure.MEAN, OptionalDouble.empty(), tallied::mean);
    each(tallied, Measure.QUANTILE, layout.questions().quantiles(), tallied::quantile);
    add(
        tallied,
        quantity.hypothesis(),
        Measure.STANDARD_DEVIATION,
        OptionalDouble.empty(),
        tallied::standardDeviation);
  }

  private void estimate(Tallied tallied) {
    Quantity quantity = tallied.quantity();
    if (quantity.hasTruth()) {
      add(tallied, "", Measure.BIAS, OptionalDouble.empty(), tallied::bias);
      add(tallied, "", Measure.RMSE, OptionalDouble.empty(), tallied::rmse);
      add(tallied, "", Measure.MEDIAN_BIAS, OptionalDouble.empty(), tallied::medianBias);
    } else {
      lacks(tallied, Measure.BIAS);
      lacks(tallied, Measure.RMSE);
      lacks(tallied, Measure.MEDIAN_BIAS);
    }
    if (quantity.hasTruth() && quantity.kind() == Quantity.Kind.INTERVAL) {
      each(tallied, Measure.COVERAGE, layout.questions().levels(), tallied::coverage);
    } else {
      lacks(tallied, Measure.COVERAGE);
    }
  }

  private void lacks(Tallied tallied, Measure measure) {
    if (layout.questions().names(measure)) {
      omissions.add(measure, tallied, measure.needs);
    }
  }

  /** A power that the null cell cannot adjust keeps its row, with no value. */
  private void adjust(Tallied tallied) {
    if (place.nullCell() < 0) {
      if (layout.cells().stream()
          .noneMatch(
              cell ->
                  cell.nullCell() >= 0
                      && layout.cells().get(cell.nullCell()).scenario().equals(place.scenario()))) {
        lacks(tallied, Measure.SIZE_ADJUSTED_POWER);
      }
      return;
    }
    StudyLayout.Place cell = layout.cells().get(place.nullCell());
    String scenario = "the null scenario '" + cell.scenario() + "'";
    List<Tallied> tests =
        underNull.stream()
            .filter(other -> other.procedure().equals(tallied.procedure()) && other.size() > 0)
            .toList();
    Tallied other =
        tests.stream()
            .filter(test -> test.quantity().isLike(tallied.quantity()))
            .findFirst()
            .orElse(null);
    if (other == null) {
      omissions.add(Measure.SIZE_ADJUSTED_POWER, tallied, scenario + " has no result of that test");
      return;
    }
    boolean holds = holds(other, tests, scenario);
    each(
        tallied,
        Measure.SIZE_ADJUSTED_POWER,
        layout.questions().levels(),
        level -> {
          Optional<String> obstacle =
              holds
                  ? other
                      .ties(level)
                      .map(ties -> "in the null cell '" + cell.label() + "', " + ties)
                  : Optional.of(
                      "that is not what holds in "
                          + scenario
                          + "; each hypothesis needs a null_scenario in which it is exactly true");
          obstacle.ifPresent(reason -> omissions.add(Measure.SIZE_ADJUSTED_POWER, tallied, reason));
          return obstacle.isPresent() ? NO_FIGURE : tallied.powerAgainst(other, level);
        });
  }

  /**
   * Whether a test's null holds in its cell. Only one count can, and if the process does not tell
   * which, it is taken to be the first that most samples accept.
   */
  private boolean holds(Tallied test, List<Tallied> all, String scenario) {
    if (test.status() != NullStatus.UNKNOWN
        || !(test.quantity().sequential() || test.quantity().isCount())) {
      return test.status() != NullStatus.FALSE;
    }
    List<Tallied> counts =
        all.stream().filter(other -> other.quantity().continues(test.quantity())).toList();
    Tallied taken =
        counts.stream()
            .filter(
                other ->
                    other.quantity().kind().rejects()
                        && other.rejections(other.countedLevels().get(0)).value() < 0.5)
            .findFirst()
            .orElse(counts.get(0));
    omissions.note(
        "size_adjusted_power takes the hypothesis of %s to be true in "
            + scenario
            + ", which could not be checked",
        taken);
    return taken.equals(test);
  }

  /**
   * After the last test of a whole sequence comes the hypothesis that is selected when all reject.
   */
  private void select(Tallied tallied) {
    List<Double> levels = layout.questions().levels();
    List<Tallied> sequence =
        own.stream()
            .filter(
                other ->
                    other.procedure().equals(tallied.procedure())
                        && other.quantity().continues(tallied.quantity()))
            .toList();
    if (!tallied.quantity().sequential() && !isCounted(sequence, levels.get(0))) {
      omissions.add(
          Measure.SELECTION_RATE,
          tallied,
          "an earlier release began this run, and did not count it; start afresh");
      return;
    }
    each(
        tallied,
        Measure.SELECTION_RATE,
        levels,
        level -> tallied.share(tallied.selections(levels.indexOf(level))));
    if (tallied.quantity().sequential() && sequence.indexOf(tallied) == sequence.size() - 1) {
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

  /**
   * Whether each sample that accepts a hypothesis has selected it or an earlier one. Releases
   * before 0.4.0 counted no selections in a part of a sequence.
   */
  private static boolean isCounted(List<Tallied> sequence, double firstLevel) {
    long selected = 0;
    for (Tallied test : sequence) {
      selected += test.selections(0);
      if (test.selects()
          && selected < test.size() * (1 - test.rejections(firstLevel).value()) - 0.5) {
        return false;
      }
    }
    return true;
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
      Tallied.Figure figure = tallied.size() > 0 ? source.get() : NO_FIGURE;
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
