package org.cointsim.internal.study.report;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.io.Failures;
import org.cointsim.internal.io.HdfColumns;
import org.cointsim.internal.io.OutputFile;
import org.cointsim.internal.report.format.Csv;
import org.cointsim.internal.study.Replications;
import org.cointsim.internal.study.StudyLayout;
import org.cointsim.internal.study.procedure.Quantity;
import org.cointsim.internal.text.Lists;
import org.jspecify.annotations.Nullable;

/** A study's results and its draws in files. HDF5 has the CSV's columns, as a group's datasets. */
public final class StudyFiles {
  private static final int FORMAT_VERSION = 1;

  private static final List<String> DRAWS =
      List.of("replication", "procedure", "statistic", "hypothesis", "value", "p_value");

  private StudyFiles() {}

  /** Writes the results. Throws {@link UncheckedIOException} if that fails. */
  public static void results(OutputFile file, StudyReport report) {
    List<List<@Nullable Object>> rows = report.records().rows();
    HdfColumns columns = new HdfColumns("study", report.records().columns(), rows);
    Failures.attempt(
        "the results are printed, but could not be stored",
        () ->
            columns.write(
                file, FORMAT_VERSION, report.result().layout().seed(), rows.size(), rows.stream()));
  }

  /** Returns a file if its ending names a format for the draws, and throws otherwise. */
  public static OutputFile forDraws(OutputFile file) {
    if (!file.path().toString().matches("(?is).*\\.(csv|h5|hdf5)")) {
      throw new InvalidInputException(
          "the draws are written as CSV or HDF5; end the file's name with .csv or .h5");
    }
    return file;
  }

  /** Writes a study's draws as they come. Throws {@link UncheckedIOException} if that fails. */
  public static void draws(OutputFile file, Replications study, Stream<Replications.Draw> draws) {
    List<String> axes = study.layout().axes();
    for (String axis : axes) {
      if (DRAWS.contains(axis)) {
        throw new InvalidInputException(
            "the draws have a column named " + axis + "; rename that axis");
      }
    }
    List<String> header = Lists.joined(List.of("scenario"), axes, DRAWS);
    Stream<List<@Nullable Object>> rows = draws.map(draw -> row(draw, axes));
    if (file.path().toString().toLowerCase(Locale.ROOT).endsWith(".csv")) {
      file.writeText("the draws", out -> Csv.write(out, header, rows));
      return;
    }
    List<List<@Nullable Object>> kinds = new ArrayList<>();
    for (StudyLayout.Place cell : study.layout().cells()) {
      for (StudyLayout.Part part : cell.parts()) {
        for (Quantity quantity : part.quantities()) {
          kinds.add(row(new Replications.Draw(cell, 1, part.label(), quantity, 0, 0), axes));
        }
      }
    }
    HdfColumns columns = new HdfColumns("draws", header, kinds);
    Failures.attempt(
        "the draws could not be stored",
        () -> columns.write(file, FORMAT_VERSION, study.layout().seed(), study.count(), rows));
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
