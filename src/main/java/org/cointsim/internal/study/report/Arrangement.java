package org.cointsim.internal.study.report;

import static org.cointsim.internal.study.report.Facet.HYPOTHESIS;
import static org.cointsim.internal.study.report.Facet.MEASURE;
import static org.cointsim.internal.study.report.Facet.PROCEDURE;
import static org.cointsim.internal.study.report.Facet.STATISTIC;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.cointsim.internal.text.Lists;

/**
 * Where the facets of some figures go. The cells always name rows, and any facet that is not listed
 * heads the columns.
 *
 * @param rows the facets that name the rows, before the cells
 * @param tableForEachMeasure whether each measure and level has a table of its own
 */
record Arrangement(List<Facet> rows, boolean tableForEachMeasure) {
  /** These many columns of figures fit a page, with the standard errors beneath them. */
  private static final int MOST_COLUMNS = 8;

  /** The least share of a table's places that hold a figure. */
  private static final double LEAST_FILLED = 0.55;

  /** The choices for the rows, the plainest first. */
  private static final List<List<Facet>> ROWS =
      List.of(List.of(), List.of(STATISTIC), List.of(STATISTIC, HYPOTHESIS));

  /**
   * The plainest arrangement that fits a page and is not mostly empty. If none does, the columns
   * run on in further pieces; but one cell would then make one long row, so its procedures name the
   * rows.
   */
  static Arrangement of(List<Figure> figures) {
    boolean oneCell = figures.stream().map(Figure::cell).distinct().count() == 1;
    boolean compares = PROCEDURE.count(figures) > 1;
    return Stream.of(false, true)
        .filter(apart -> !apart || (compares && !oneCell))
        .flatMap(apart -> ROWS.stream().map(rows -> new Arrangement(rows, apart)))
        .sorted(Comparator.comparingInt(choice -> choice.rows.size()))
        .filter(choice -> choice.tables(figures).stream().allMatch(choice::suits))
        .findFirst()
        .orElse(
            oneCell
                ? new Arrangement(List.of(PROCEDURE, STATISTIC, HYPOTHESIS), false)
                : new Arrangement(compares ? List.of() : List.of(STATISTIC, HYPOTHESIS), compares));
  }

  /** The facets that head the columns, from the top down. */
  List<Facet> columns() {
    return Stream.of(Facet.values()).filter(facet -> !rows.contains(facet)).toList();
  }

  /** The figures of each table. */
  List<List<Figure>> tables(List<Figure> figures) {
    return List.copyOf(
        Lists.grouped(figures, figure -> tableForEachMeasure ? MEASURE.of(figure) : "").values());
  }

  private boolean suits(List<Figure> table) {
    List<Facet> over = columns();
    long width = table.stream().map(figure -> Facet.of(over, figure)).distinct().count();
    long height =
        table.stream()
            .map(figure -> List.of(figure.cell(), Facet.of(rows, figure)))
            .distinct()
            .count();
    return width <= MOST_COLUMNS
        && (rows.isEmpty() || table.size() >= LEAST_FILLED * width * height);
  }
}
