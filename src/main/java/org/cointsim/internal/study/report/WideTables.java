package org.cointsim.internal.study.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cointsim.internal.report.format.Document;
import org.cointsim.internal.study.Measure;
import org.cointsim.internal.study.StudyResult;
import org.cointsim.internal.text.Lists;

/**
 * A study's results as a paper prints them: a row for each cell and a column for each procedure.
 */
final class WideTables {
  private final StudyResult result;
  private final CellNames cells;

  WideTables(StudyResult result) {
    this.result = result;
    cells = new CellNames(result.layout());
  }

  void addTo(Document document) {
    document.paragraph(cells.processes());
    List<Figure> figures = new ArrayList<>(Figure.all(result));
    if (figures.stream().anyMatch(figure -> figure.hypothesis().startsWith(Figure.NUMBERED))) {
      document.paragraph(
          List.of(
              "These shards hold no words for their hypotheses, so each has its number:",
              "the cointegrating rank, or the number of cycles, and 0 for a test of one hypothesis."));
    }
    figures.sort(Comparator.comparing(Figure::measure));
    Lists.grouped(figures, WideTables::subject)
        .values()
        .forEach(
            alike -> {
              Arrangement arrangement = Arrangement.of(alike);
              arrangement.tables(alike).forEach(table -> add(document, table, arrangement));
            });
  }

  /** What the figures that may share a table are called. */
  private static String subject(Figure figure) {
    String rule = figure.row().level().isPresent() ? "" : " by a rule of thumb";
    return switch (figure.measure()) {
      case REJECTION_RATE -> "Rejection rates" + rule;
      case ACCEPTANCE_RATE -> "Acceptance rates" + rule;
      case INCONCLUSIVE_RATE -> "Rates of inconclusive results" + rule;
      case SIZE_ADJUSTED_POWER -> "Size-adjusted power";
      case SELECTION_RATE -> "How often each hypothesis is selected";
      case BIAS, RMSE, COVERAGE, MEDIAN_BIAS -> "Accuracy of the estimates";
      case MEAN, QUANTILE, STANDARD_DEVIATION ->
          "Distribution of the " + (figure.ofTest() ? "test statistics" : "estimates");
    };
  }

  /** A facet that never changes moves to the caption, and the only null of each test to a note. */
  private void add(Document document, List<Figure> figures, Arrangement arrangement) {
    List<Facet> shown =
        new ArrayList<>(Stream.of(Facet.values()).filter(each -> each.count(figures) > 1).toList());
    Optional<String> nulls = nulls(figures);
    if (nulls.isPresent()) {
      shown.remove(Facet.HYPOTHESIS);
    }
    if (arrangement.columns().stream().noneMatch(shown::contains)) {
      shown.add(arrangement.columns().get(0));
    }
    List<Facet> over = arrangement.columns().stream().filter(shown::contains).toList();
    List<Facet> beside = arrangement.rows().stream().filter(shown::contains).toList();
    List<String> names = Lists.joined(Lists.map(beside, Facet::heading), cells.headings());
    List<List<String>> columns = distinct(figures, over);

    Map<List<String>, Map<List<String>, String>> entries = new LinkedHashMap<>();
    for (Figure figure : ordered(figures, beside)) {
      entries
          .computeIfAbsent(
              Lists.joined(Facet.of(beside, figure), cells.of(figure.cell())),
              row -> new HashMap<>())
          .put(Facet.of(over, figure), figure.text());
    }
    // A table of one row still needs a name for that row.
    boolean unnamed = names.isEmpty();
    String size = Integer.toString(result.layout().cells().get(0).sampleSize());
    List<List<String>> rows = new ArrayList<>();
    entries.forEach(
        (name, row) ->
            rows.add(
                Lists.joined(
                    unnamed ? List.of(size) : name,
                    columns.stream().map(column -> row.getOrDefault(column, "")).toList())));
    List<String> corner = unnamed ? List.of("T") : names;
    document.table(
        caption(figures.get(0), shown),
        head(corner, columns),
        corner.size(),
        rows,
        nulls.orElse(""));
  }

  private static List<List<String>> head(List<String> corner, List<List<String>> columns) {
    List<List<String>> head = new ArrayList<>();
    for (int i = 0, levels = columns.get(0).size(); i < levels; i++) {
      int level = i;
      head.add(
          Lists.joined(
              level == levels - 1 ? corner : Collections.nCopies(corner.size(), ""),
              columns.stream().map(column -> column.get(level)).toList()));
    }
    return head;
  }

  private static String caption(Figure any, List<Facet> shown) {
    String subject = subject(any);
    String measure = Facet.MEASURE.of(any);
    if (!shown.contains(Facet.MEASURE) && !subject.endsWith(measure)) {
      subject =
          switch (any.measure()) {
            case BIAS, RMSE, COVERAGE, MEAN, QUANTILE, STANDARD_DEVIATION, MEDIAN_BIAS ->
                measure.substring(0, 1).toUpperCase(Locale.ROOT)
                    + measure.substring(1)
                    + subject.substring(subject.indexOf(' '));
            default -> subject + " " + measure;
          };
    }
    String fixed =
        Stream.of(Facet.PROCEDURE, Facet.STATISTIC)
            .filter(facet -> !shown.contains(facet))
            .map(facet -> facet.of(any))
            .distinct()
            .collect(Collectors.joining(", "));
    return subject
        + (shown.contains(Facet.HYPOTHESIS) && any.measure() != Measure.SELECTION_RATE
            ? ", by null hypothesis"
            : "")
        + (fixed.isEmpty() ? "" : ": " + fixed);
  }

  /** A note of the nulls, if each procedure has only one, or else each statistic has. */
  private static Optional<String> nulls(List<Figure> figures) {
    if (Facet.HYPOTHESIS.count(figures) == 1) {
      String only = figures.get(0).hypothesis();
      return Optional.of(only.isEmpty() ? "" : "Null hypothesis: " + only + ".");
    }
    return Stream.of(Facet.PROCEDURE, Facet.STATISTIC)
        .filter(
            facet ->
                facet.count(figures) == distinct(figures, List.of(facet, Facet.HYPOTHESIS)).size())
        .findFirst()
        .map(facet -> nulls(figures, facet::of));
  }

  private static String nulls(List<Figure> figures, Function<Figure, String> name) {
    Map<String, List<Figure>> tests = Lists.grouped(figures, Figure::hypothesis);
    tests.remove("");
    String between = figures.stream().map(name).anyMatch(text -> text.contains(", ")) ? "; " : ", ";
    return tests.entrySet().stream()
        .map(
            test ->
                test.getValue().stream()
                    .map(name)
                    .distinct()
                    .collect(Collectors.joining(between, test.getKey() + " (", ")")))
        .collect(
            Collectors.joining(
                "; ", tests.size() > 1 ? "Null hypotheses: " : "Null hypothesis: ", "."));
  }

  /** The values that some facets take together. */
  private static List<List<String>> distinct(List<Figure> figures, List<Facet> facets) {
    return ordered(figures, facets).stream()
        .map(figure -> Facet.of(facets, figure))
        .distinct()
        .toList();
  }

  /** Figures grouped by each facet in turn, in the order of first appearance, and then by cell. */
  private static List<Figure> ordered(List<Figure> figures, List<Facet> facets) {
    if (facets.isEmpty()) {
      return figures.stream().sorted(Comparator.comparingInt(Figure::cell)).toList();
    }
    return Lists.grouped(figures, facets.get(0)::of).values().stream()
        .flatMap(group -> ordered(group, facets.subList(1, facets.size())).stream())
        .toList();
  }
}
