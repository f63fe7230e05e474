package org.cointsim.internal.study.report;

import java.util.List;
import org.cointsim.internal.study.MeasureChoice;
import org.cointsim.internal.text.Numbers;

/** What tells apart the figures of one cell. Each may head columns, name rows or part tables. */
enum Facet {
  PROCEDURE("procedure"),
  STATISTIC("statistic"),
  HYPOTHESIS("hypothesis"),
  MEASURE("measure");

  private final String heading;

  Facet(String heading) {
    this.heading = heading;
  }

  /** The words for some facets of a figure. */
  static List<String> of(List<Facet> facets, Figure figure) {
    return facets.stream().map(facet -> facet.of(figure)).toList();
  }

  /** The words for this facet of a figure. */
  String of(Figure figure) {
    return switch (this) {
      case PROCEDURE -> figure.row().procedure();
      case STATISTIC -> figure.row().statistic();
      case HYPOTHESIS -> figure.hypothesis();
      case MEASURE -> measure(figure);
    };
  }

  /** Its heading, where it names the rows. */
  String heading() {
    return heading;
  }

  /** How many values it has among some figures. */
  long count(List<Figure> figures) {
    return figures.stream().map(this::of).distinct().count();
  }

  private static String measure(Figure figure) {
    double level = figure.row().level().orElse(0);
    return switch (figure.measure()) {
      case BIAS -> "bias";
      case RMSE -> "RMSE";
      case MEAN -> "mean";
      case STANDARD_DEVIATION -> "standard deviation";
      case MEDIAN_BIAS -> "median bias";
      case COVERAGE -> Numbers.percent(MeasureChoice.complement(level)) + " coverage";
      case QUANTILE -> level == 0.5 ? "median" : Numbers.percent(level) + " quantile";
      default -> level > 0 ? "at " + Numbers.percent(level) : "by a rule of thumb";
    };
  }
}
