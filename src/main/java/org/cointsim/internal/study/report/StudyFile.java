package org.cointsim.internal.study.report;

import io.jhdf.api.WritableGroup;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.cointsim.internal.io.Failures;
import org.cointsim.internal.io.HdfOutput;
import org.cointsim.internal.io.OutputFile;
import org.cointsim.internal.report.format.Records;

/**
 * A study's results as HDF5: the CSV's columns, as one-dimensional datasets in the group {@code
 * study}.
 */
public final class StudyFile {
  private static final String FORMAT = "cointsim-study";
  private static final int FORMAT_VERSION = 1;

  private StudyFile() {}

  /** Writes the file. Throws {@link UncheckedIOException} if that fails. */
  public static void write(OutputFile file, StudyReport report) {
    Records records = report.records();
    try {
      HdfOutput.write(
          file,
          FORMAT,
          FORMAT_VERSION,
          hdf -> {
            hdf.putAttribute("seed", report.result().layout().seed());
            hdf.putAttribute(
                "columns",
                HdfOutput.attribute(
                    "columns", String.join(",", records.columns()), hdf::putDataset));
            WritableGroup group = hdf.putGroup("study");
            for (int c = 0; c < records.columns().size() && !records.rows().isEmpty(); c++) {
              group.putDataset(records.columns().get(c), column(records, c));
            }
          });
    } catch (IOException e) {
      throw new UncheckedIOException(
          "the results are printed, but could not be stored: " + Failures.reason(e), e);
    }
  }

  /** Counts are integers, other numbers doubles with NaN for an empty field, and the rest text. */
  private static Object column(Records records, int index) {
    List<Optional<Object>> fields =
        records.rows().stream().map(row -> Optional.<Object>ofNullable(row.get(index))).toList();
    if (fields.stream().allMatch(field -> field.orElse("") instanceof Long)) {
      return fields.stream().mapToLong(field -> (Long) field.orElseThrow()).toArray();
    }
    if (fields.stream().allMatch(field -> field.orElse(0) instanceof Number)) {
      return fields.stream()
          .mapToDouble(field -> ((Number) field.orElse(Double.NaN)).doubleValue())
          .toArray();
    }
    return fields.stream()
        .map(
            field ->
                field
                    .map(
                        value ->
                            value instanceof Number number
                                ? Records.spell(number)
                                : value.toString())
                    .orElse(""))
        .toArray(String[]::new);
  }
}
