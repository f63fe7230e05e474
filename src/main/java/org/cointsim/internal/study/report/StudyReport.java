package org.cointsim.internal.study.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.cointsim.internal.report.chart.Chart;
import org.cointsim.internal.report.format.Document;
import org.cointsim.internal.report.format.Records;
import org.cointsim.internal.report.format.Report;
import org.cointsim.internal.study.StudyLayout;
import org.cointsim.internal.study.StudyResult;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Numbers;
import org.cointsim.internal.text.Remedy;
import org.cointsim.study.Measurement;
import org.jspecify.annotations.Nullable;

/**
 * The results of a study.
 *
 * @param result the results
 * @param title the user's title, or empty
 * @param config the config's path, for the commands that replay a failure
 * @param layout how the tables for people are laid out
 */
public record StudyReport(StudyResult result, String title, String config, Layout layout)
    implements Report {
  /** How the tables for people are laid out. */
  public enum Layout {
    /** A row for each cell and a column for each procedure. */
    WIDE,
    /** A row for each cell, procedure and statistic. */
    LONG
  }

  /** The columns after the scenario and the axes. */
  public static final List<String> COLUMNS =
      List.of(
          "procedure",
          "statistic",
          "hypothesis",
          "measure",
          "level",
          "value",
          "se",
          "replications",
          "failed");

  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?(e-?\\d+)?");

  /** An axis's value as a number, if it is one. */
  static Optional<Double> number(@Nullable String value) {
    return Optional.ofNullable(value).filter(NUMBER.asMatchPredicate()).map(Double::valueOf);
  }

  /** The failures, each with the command that replays its first sample. */
  @Override
  public List<String> notices() {
    List<String> notices = new ArrayList<>(result.notices());
    for (int i = 0; i < result.failures().size(); i++) {
      StudyResult.Failure failure = result.failures().get(i);
      notices.set(
          i,
          notices.get(i)
              + ". Replay it with: cointsim generate "
              + config
              + " --seed "
              + result.layout().seed()
              + " --cell "
              + (failure.cell() + 1)
              + " --replication "
              + failure.reasons().firstKey());
    }
    return notices.stream().map(Remedy::withFlags).toList();
  }

  @Override
  public Document document() {
    Document document = new Document();
    document.title(title.isBlank() ? "Monte Carlo study" : title);
    List<String> basis =
        Lists.joined(preamble(), List.of("Monte Carlo standard errors are in parentheses."));
    document.conclusion(new StudySummary(result).sentences());
    document.leading(() -> document.paragraph(basis));
    if (layout == Layout.LONG) {
      new LongTables(result).addTo(document);
    } else {
      new WideTables(result).addTo(document);
    }

    return document;
  }

  @Override
  public Records records() {
    List<String> axes = result.layout().axes();
    Records records = new Records(Lists.joined(List.of("scenario"), axes, COLUMNS));
    for (Measurement row : result.measurements()) {
      List<@Nullable Object> fields = new ArrayList<>(List.of(row.scenario()));
      axes.forEach(axis -> fields.add(field(row.grid().get(axis))));
      Collections.addAll(
          fields,
          row.procedure(),
          row.statistic(),
          field(row.hypothesis()),
          row.measure(),
          boxed(row.level()),
          boxed(row.value()),
          boxed(row.standardError()),
          row.replications(),
          row.failed());
      records.add(fields);
    }
    return records;
  }

  @Override
  public Map<String, Object> tree() {
    Records cells = new Records("cell,label,sample_size,process,null_cell");
    for (StudyLayout.Place place : result.layout().cells()) {
      cells.add(
          Arrays.asList(
              cells.rows().size() + 1,
              place.label(),
              place.sampleSize(),
              place.process(),
              place.nullCell() < 0 ? null : place.nullCell() + 1));
    }
    Records failures = new Records("cell,procedure,failed,replication,reason");
    result
        .failures()
        .forEach(
            failure ->
                failure
                    .reasons()
                    .forEach(
                        (replication, reason) ->
                            failures.add(
                                Arrays.asList(
                                    failure.cell() + 1,
                                    failure.procedure(),
                                    failure.count(),
                                    replication,
                                    Remedy.withFlags(reason)))));
    Map<String, Object> tree = Report.newTree();
    tree.put("title", title);
    tree.put("seed", result.layout().seed());
    tree.put("replications", result.layout().replications());
    tree.put("cells", cells);
    tree.put("results", records());
    tree.put("failures", failures);
    return tree;
  }

  @Override
  public List<String> preamble() {
    StudyLayout study = result.layout();
    return List.of(
        Numbers.counted(study.replications(), "replication")
            + (study.cells().size() > 1 ? " in each of " + study.cells().size() + " cells" : "")
            + ", seed "
            + study.seed()
            + ".");
  }

  @Override
  public List<Chart> charts() {
    return new StudyCharts(result).all();
  }

  /** An axis's value or a hypothesis, as a field of the results. */
  static @Nullable Object field(@Nullable String text) {
    return text == null || text.isEmpty()
        ? null
        : number(text).map(Object.class::cast).orElse(text);
  }

  private static @Nullable Double boxed(OptionalDouble value) {
    return value.isPresent() ? value.getAsDouble() : null;
  }
}
