package org.cointsim.internal.study.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cointsim.internal.report.Sentences;
import org.cointsim.internal.study.Measure;
import org.cointsim.internal.study.StudyResult;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Numbers;

/**
 * What a study's page opens with: the lowest and the highest of its main figures. Like the charts,
 * it speaks of one level, and of the first hypothesis of each statistic.
 */
final class StudySummary {
  private static final List<Measure> MAIN =
      List.of(Measure.REJECTION_RATE, Measure.SIZE_ADJUSTED_POWER, Measure.COVERAGE, Measure.RMSE);

  private final CellNames cells;
  private final List<Figure> figures = new ArrayList<>();
  private final double level;
  private final boolean comparesProcedures;

  StudySummary(StudyResult result) {
    cells = new CellNames(result.layout());
    level = Sentences.level(result.layout().questions().levels());
    comparesProcedures = result.layout().cells().get(0).parts().size() > 1;
    Map<List<Object>, String> first = new HashMap<>();
    for (Figure figure : Figure.all(result)) {
      List<Object> test =
          List.of(figure.cell(), figure.row().procedure(), figure.row().statistic());
      if (first.computeIfAbsent(test, unused -> figure.hypothesis()).equals(figure.hypothesis())
          && figure.row().value().isPresent()) {
        figures.add(figure);
      }
    }
  }

  List<String> sentences() {
    List<Figure> main =
        figures.stream()
            .filter(figure -> MAIN.contains(figure.measure()))
            .filter(figure -> figure.row().level().orElse(level) == level)
            .sorted(Comparator.comparingInt(figure -> MAIN.indexOf(figure.measure())))
            .toList();
    return Lists.grouped(main.isEmpty() ? others() : main, this::subject).entrySet().stream()
        .map(alike -> sentence(alike.getKey(), alike.getValue()))
        .toList();
  }

  /** The medians, or else the quantiles at the level, or else the figures of the first measure. */
  private List<Figure> others() {
    return Lists.grouped(figures, figure -> figure.measure() + Facet.MEASURE.of(figure))
        .values()
        .stream()
        .min(
            Comparator.comparingInt(
                alike -> {
                  double probability = alike.get(0).row().level().orElse(0);
                  return probability == 0.5 ? 0 : probability == level ? 1 : 2;
                }))
        .orElse(List.of());
  }

  /** Rates are compared within a scenario, and anything with a scale within a statistic. */
  private String subject(Figure figure) {
    String measure = Facet.MEASURE.of(figure);
    String scenario = cells.scenario(figure.cell());
    String start = scenario.isEmpty() ? "The " : "In the scenario '" + scenario + "', the ";
    return switch (figure.measure()) {
      case REJECTION_RATE -> start + "rejection rate " + measure;
      case ACCEPTANCE_RATE -> start + "acceptance rate " + measure;
      case INCONCLUSIVE_RATE -> start + "rate of inconclusive results " + measure;
      case SIZE_ADJUSTED_POWER -> start + "size-adjusted power " + measure;
      case SELECTION_RATE -> start + "rate of selecting " + figure.hypothesis() + " " + measure;
      case COVERAGE -> start + measure.replace(" coverage", " intervals' coverage");
      case BIAS, RMSE, MEAN, QUANTILE, STANDARD_DEVIATION, MEDIAN_BIAS ->
          "The " + measure + " of " + figure.row().statistic();
    };
  }

  private String sentence(String subject, List<Figure> alike) {
    Comparator<Figure> byValue =
        Comparator.comparingDouble(figure -> figure.row().value().orElseThrow());
    Figure lowest = Collections.min(alike, byValue);
    Figure highest = Collections.max(alike, byValue);
    String tested =
        lowest.hypothesis().isEmpty() || lowest.measure() == Measure.SELECTION_RATE
            ? ""
            : Facet.HYPOTHESIS.count(alike) > 1
                ? " This covers the first null hypothesis of each test."
                : " Null hypothesis: " + lowest.hypothesis() + ".";
    if (byValue.compare(lowest, highest) == 0) {
      return subject
          + " is "
          + lowest.text()
          + (alike.size() > 1 ? " throughout" : place(lowest, alike))
          + "."
          + tested;
    }
    return subject
        + " runs from "
        + lowest.text()
        + " to "
        + highest.text()
        + ". It is lowest"
        + place(lowest, alike)
        + ", and highest"
        + place(highest, alike)
        + "."
        + tested;
  }

  /** What tells a figure from the others. */
  private String place(Figure figure, List<Figure> alike) {
    String procedure = figure.row().procedure();
    List<Figure> own =
        alike.stream().filter(other -> other.row().procedure().equals(procedure)).toList();
    String who =
        (comparesProcedures ? " '" + procedure + "'" : "")
            + (Facet.STATISTIC.count(own) > 1
                ? (comparesProcedures ? " by " : " ") + figure.row().statistic()
                : "");
    boolean scenarios = Lists.grouped(alike, other -> other.row().scenario()).size() > 1;
    String cell = scenarios ? cells.label(figure.cell()) : cells.point(figure.cell());
    long ties =
        alike.stream().filter(other -> other.row().value().equals(figure.row().value())).count()
            - 1;
    return (who.isEmpty() ? "" : " for" + who)
        + (cell.isEmpty() ? "" : " at " + cell)
        + (ties > 0 ? " (tied with " + Numbers.counted(ties, "other") + ")" : "");
  }
}
