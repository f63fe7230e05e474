package org.cointsim.internal.analysis;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.data.DataFile;
import org.cointsim.internal.data.Piped;
import org.cointsim.internal.data.ReadOptions;
import org.cointsim.internal.io.FileClaims;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.option.Values;
import org.cointsim.internal.text.Spelling;

/** The options that say how to read a data file, and what its columns are for. */
public final class DataOptions {
  public static final Option<String> COLUMNS =
      Option.text(
          "columns",
          "LIST",
          "the series, in order, by name or by number (default: every numeric column but a date or an index)");
  public static final Option<List<String>> DUMMIES =
      Option.names("dummies", "columns that enter every equation as they are");
  public static final Option<List<String>> WEAKLY_EXOGENOUS =
      Option.names("weakly_exogenous", "I(1) columns that enter the relations but get no equation");
  static final Option<Boolean> LOG =
      Option.toggle("log", "take natural logarithms of the series, but not of dummies");
  public static final Option<Integer> DIFFERENCES =
      Option.integer(
          "differences",
          "D",
          "use the D-th differences of the series, after any logarithms, but not of dummies");
  static final Option<String> START =
      Option.text(
          "start",
          "DATE",
          "the first observation to read, before any lags; a number if there are no dates");
  static final Option<String> END = Option.text("end", "DATE", "the last observation to read");
  private static final Option<String> DATE_COLUMN =
      Option.text(
          "date_column",
          "NAME",
          "the column that orders the rows, or none to take them as they stand (default: found from the file)");
  private static final Option<ReadOptions.Decimal> DECIMAL =
      Option.choice(
          "decimal",
          "decimal mark",
          List.of(ReadOptions.Decimal.POINT, ReadOptions.Decimal.COMMA),
          "point or comma (default: found from the file)");
  private static final Option<String> SHEET =
      Option.text("sheet", "NAME", "the sheet of a workbook (default: the first that has data)");
  private static final Option<ReadOptions.Missing> MISSING =
      Option.choice(
          "missing",
          "way with missing values",
          List.of(ReadOptions.Missing.DROP, ReadOptions.Missing.REFUSE),
          "drop or refuse a row with a missing value inside the sample (default: drop if the dates are daily or finer)");
  private static final Option<List<String>> MISSING_CODES =
      Option.names(
          "missing_codes",
          "more codes for a missing value, or none to keep every number (default: a repeated code far from the other values, like -999)");
  private static final Option<Integer> TABLE =
      Option.of(
          "table",
          "N",
          "which of several tables under each other to read, from 1",
          DataOptions::table);
  private static final Option<String> FREQUENCY =
      Option.of(
          "periodicity",
          "NAME",
          "yearly, quarterly, monthly or daily: the rows to read from a file that mixes them",
          text -> Spelling.oneOf("periodicity", text, ReadOptions.Layout.FREQUENCIES));
  private static final Option<String> LONG =
      Option.text(
          "long",
          "NAME,VALUE",
          "the file has a row for each date and series: the columns of their names and values");
  private static final Option<Boolean> TRANSPOSE =
      Option.toggle("transpose", "the file has a row for each series");

  /** Whether tests of each series or pair share one sample. */
  public static final Option<Boolean> COMMON_SAMPLE =
      Option.of(
          "sample",
          "NAME",
          "own (the default), for the rows that each tested series or pair has; or common, for those that all have",
          text -> Spelling.oneOf("sample", text, List.of("own", "common")).equals("common"));

  /** Those of every analysis. */
  public static final List<Option<?>> READING =
      List.of(
          COLUMNS,
          LOG,
          DIFFERENCES,
          START,
          END,
          DATE_COLUMN,
          DECIMAL,
          SHEET,
          MISSING,
          LONG,
          TRANSPOSE,
          MISSING_CODES,
          TABLE,
          FREQUENCY);

  private DataOptions() {}

  private static int table(String text) {
    if (Values.integer(text) < 1) {
      throw new InvalidInputException("tables count from 1; give 1 or more, not " + text);
    }
    return Values.integer(text);
  }

  static DataFile open(Settings settings, Piped in) {
    if (settings.arguments().size() < 2) {
      throw new InvalidInputException(
          "name a data file after '" + settings.arguments().get(0) + "', or - for standard input");
    }
    List<String> names = settings.arguments().subList(1, settings.arguments().size());
    for (int i = 1; i < names.size(); i++) {
      if (!names.get(i).matches("-|.*[./\\\\].*") && !Files.exists(Values.path(names.get(i)))) {
        // A stray word is more likely part of a list than a file.
        settings.allowArguments(i + 1);
      }
    }
    ReadOptions.Missing missing = settings.get(MISSING).orElse(ReadOptions.Missing.BY_FREQUENCY);
    ReadOptions options =
        new ReadOptions(
            settings.get(DECIMAL).orElse(ReadOptions.Decimal.DETECT),
            settings.text(SHEET),
            settings.text(DATE_COLUMN),
            settings.text(START),
            settings.text(END),
            settings.get(RegressionOptions.SEASONS).orElse(1) > 1
                ? ReadOptions.Missing.SEASONAL
                : missing,
            settings.list(MISSING_CODES),
            new ReadOptions.Layout(
                settings.text(LONG),
                settings.isOn(TRANSPOSE),
                settings.get(TABLE).orElse(0),
                settings.get(FREQUENCY).orElse(""),
                settings.text(COLUMNS)));
    if (names.contains("-")) {
      FileClaims.read(Path.of("/dev/stdin"));
    }
    return DataFile.read(
        names.stream().map(name -> name.equals("-") ? Path.of("") : Values.path(name)).toList(),
        in,
        options);
  }
}
