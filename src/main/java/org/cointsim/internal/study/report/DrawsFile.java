package org.cointsim.internal.study.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.io.Failures;
import org.cointsim.internal.io.HdfColumns;
import org.cointsim.internal.io.HdfOutput;
import org.cointsim.internal.io.OutputFile;
import org.cointsim.internal.report.format.Csv;
import org.cointsim.internal.study.Replications;
import org.cointsim.internal.study.StudyLayout;
import org.jspecify.annotations.Nullable;

/**
 * Every replication's results, as CSV or as that one's columns in HDF5.
 *
 * @param file the file, whose ending tells the format
 */
public record DrawsFile(OutputFile file) {
  private static final List<String> COLUMNS =
      List.of("replication", "procedure", "statistic", "hypothesis", "value", "p_value");

  public DrawsFile {
    if (!file.path().toString().matches("(?is).*\\.(csv|h5|hdf5)")) {
      throw new InvalidInputException(
          "the draws are written as CSV or HDF5; end the file's name with .csv or .h5");
    }
  }

  /** Writes a study's draws as they come. Throws {@link UncheckedIOException} if that fails. */
  public void write(Replications study, Stream<Replications.Draw> draws) {
    List<String> axes = study.layout().axes();
    axes.stream()
        .filter(COLUMNS::contains)
        .findFirst()
        .ifPresent(
            axis -> {
              throw new InvalidInputException(
                  "the draws have a column named " + axis + "; rename that axis");
            });
    List<String> header =
        Stream.of(List.of("scenario"), axes, COLUMNS).flatMap(List::stream).toList();
    Stream<List<@Nullable Object>> rows = draws.map(draw -> row(draw, axes));
    if (file.path().toString().toLowerCase(Locale.ROOT).endsWith(".csv")) {
      file.writeText("the draws", out -> Csv.write(out, header, rows));
      return;
    }
    List<List<@Nullable Object>> kinds = new ArrayList<>();
    for (StudyLayout.Place cell : study.layout().cells()) {
      cell.parts()
          .forEach(
              part ->
                  part.quantities()
                      .forEach(
                          quantity ->
                              kinds.add(
                                  row(
                                      new Replications.Draw(cell, 1, part.label(), quantity, 0, 0),
                                      axes))));
    }
    HdfColumns columns = new HdfColumns("draws", header, kinds);
    try {
      file.write(
          path -> {
            HdfOutput.write(
                path,
                "cointsim-draws",
                1,
                hdf -> {
                  hdf.putAttribute("seed", study.layout().seed());
                  hdf.putAttribute(
                      "columns",
                      HdfOutput.attribute("columns", String.join(",", header), hdf::putDataset));
                  columns.declare(hdf);
                });
            columns.fill(path, study.count(), rows);
          });
    } catch (IOException e) {
      throw new UncheckedIOException("the draws could not be stored: " + Failures.reason(e), e);
    }
  }

  private static List<@Nullable Object> row(Replications.Draw draw, List<String> axes) {
    List<@Nullable Object> fields = new ArrayList<>(List.of(draw.cell().scenario()));
    axes.forEach(axis -> fields.add(StudyReport.field(draw.cell().grid().get(axis))));
    Collections.addAll(
        fields,
        draw.replication(),
        draw.procedure(),
        draw.quantity().statistic(),
        StudyReport.field(draw.quantity().hypothesis()),
        Double.isNaN(draw.value()) ? null : draw.value(),
        Double.isNaN(draw.pValue()) ? null : draw.pValue());
    return fields;
  }
}
