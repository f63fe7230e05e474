package org.cointsim.cli;

import com.beust.jcommander.Parameter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.data.internal.DataFile;
import org.cointsim.data.internal.ReadOptions;
import org.cointsim.internal.FileClaims;
import org.cointsim.internal.Spelling;
import org.jspecify.annotations.Nullable;

/** The options that say how to read a data file. */
final class DataFlags {
  private static final String COLUMNS = "--columns";
  private static final String LOG = "--log";
  private static final String START = "--start";
  private static final String END = "--end";
  private static final String DATE_COLUMN = "--date-column";
  private static final String DECIMAL = "--decimal";
  private static final String SHEET = "--sheet";

  @Parameter(
      names = COLUMNS,
      description =
          "LIST the series, in order, by name or by number (default: every numeric column but a date or an index)")
  @Nullable String columns;

  @Parameter(names = LOG, description = "take natural logarithms of the series, but not of dummies")
  boolean log;

  @Parameter(
      names = START,
      description =
          "DATE the first observation to read, before any lags; a number if there are no dates")
  @Nullable String start;

  @Parameter(names = END, description = "DATE the last observation to read")
  @Nullable String end;

  @Parameter(
      names = DATE_COLUMN,
      description =
          "NAME the column that orders the rows, or none to take them as they stand (default: found from the file)")
  @Nullable String dateColumn;

  @Parameter(names = DECIMAL, description = "MARK point or comma (default: found from the file)")
  @Nullable String decimal;

  @Parameter(names = SHEET, description = "NAME the sheet of an xlsx file (default: the first)")
  @Nullable String sheet;

  /** Reads the file that the second argument names, or standard input for {@code -}. */
  static DataFile read(Settings settings, Terminal terminal) {
    if (settings.arguments().size() < 2) {
      throw new InvalidInputException(
          "name a data file after '" + settings.arguments().get(0) + "', or - for standard input");
    }
    settings.allowArguments(2);
    ReadOptions options =
        new ReadOptions(
            settings
                .get(
                    DECIMAL,
                    text ->
                        Spelling.constant(
                            "decimal mark",
                            text,
                            List.of(ReadOptions.Decimal.POINT, ReadOptions.Decimal.COMMA)))
                .orElse(ReadOptions.Decimal.DETECT),
            settings.text(SHEET),
            settings.text(DATE_COLUMN),
            settings.text(START),
            settings.text(END));
    String name = settings.arguments().get(1);
    if (name.equals("-")) {
      FileClaims.read(Path.of("/dev/stdin"));
    }
    return name.equals("-")
        ? DataFile.read(terminal.in(), "standard input", options)
        : DataFile.read(Values.path(name), options);
  }

  /** The names in the file of the columns that an option lists. */
  static List<String> names(Settings settings, String flag, DataFile file) {
    return settings.get(flag, file::namesIn).orElse(List.of());
  }

  /** The chosen series, then the {@code exogenous} ones, then the {@code dummies}. */
  static Series series(
      Settings settings, DataFile file, List<String> exogenous, List<String> dummies) {
    Series data =
        file.select(
            settings.get(COLUMNS, file::split).orElse(List.of()),
            Stream.concat(exogenous.stream(), dummies.stream()).toList());
    return settings.isOn(LOG)
        ? data.log(
            data.names().stream().filter(name -> !dummies.contains(name)).toArray(String[]::new))
        : data;
  }
}
