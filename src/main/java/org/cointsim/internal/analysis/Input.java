package org.cointsim.internal.analysis;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.internal.data.DataFile;
import org.cointsim.internal.data.Derived;
import org.cointsim.internal.data.Frame;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.report.format.Report;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Remedy;

/**
 * The data of an analysis.
 *
 * @param data the chosen series, then the weakly exogenous ones, then the dummies
 * @param settings the user's, with those columns by the names that they have in the data
 */
public record Input(Series data, Settings settings) {
  /** Reads the files that the arguments name after the first, or standard input for {@code -}. */
  public static Input read(Settings settings, Context context) {
    return read(settings, context, false, false);
  }

  /**
   * Reads series that are tested apart. Unless the user asks for a common sample, each keeps its
   * own rows, and has NaN in the others until {@link #only} removes them. A constant series is left
   * out.
   */
  public static Input readApart(Settings settings, Context context) {
    return read(settings, context, !settings.isOn(DataOptions.COMMON_SAMPLE), true);
  }

  /** As {@link #readApart}, but a constant series stays, since a screen marks each of its pairs. */
  public static Input readPairs(Settings settings, Context context) {
    return read(settings, context, !settings.isOn(DataOptions.COMMON_SAMPLE), false);
  }

  private static Input read(Settings settings, Context context, boolean ragged, boolean varying) {
    try {
      return load(settings, context, ragged, varying);
    } catch (OutOfMemoryError e) {
      throw new InvalidInputException(
          "the data, once unpacked and read, do not fit in Java's memory; cut the file down, or "
              + Remedy.MORE_MEMORY,
          e);
    }
  }

  private static Input load(Settings settings, Context context, boolean ragged, boolean varying) {
    DataFile file = DataOptions.open(settings, context.in());
    Function<Option<?>, List<String>> names =
        option -> settings.get(Option.of(option.key(), "", "", file::namesIn)).orElse(List.of());
    List<String> exogenous = names.apply(DataOptions.WEAKLY_EXOGENOUS);
    List<String> dummies = names.apply(DataOptions.DUMMIES);
    List<String> columns = settings.get(DataOptions.COLUMNS, file::split).orElse(List.of());
    List<String> extra = Lists.joined(exogenous, dummies);
    Frame data = ragged ? file.selectRagged(columns, extra) : file.select(columns, extra);
    data = varying ? data.varying(dummies) : data;
    if (settings.isOn(DataOptions.LOG)) {
      data =
          data.log(
              data.names().stream().filter(name -> !dummies.contains(name)).toArray(String[]::new));
    }
    Frame levels = data;
    data =
        settings
            .get(DataOptions.DIFFERENCES, order -> Derived.differences(levels, order, dummies))
            .orElse(levels);
    data = varying && data != levels ? data.varying(dummies) : data;
    // Told now, because they often explain an error that the estimator finds.
    data.notices().forEach(context.observer()::notice);
    return new Input(
        data,
        settings.with(DataOptions.WEAKLY_EXOGENOUS, exogenous).with(DataOptions.DUMMIES, dummies));
  }

  /** Some series and the dummies, in the rows that they all have. */
  public Series only(String... names) {
    return ((Frame) data)
        .select(
            Stream.concat(Stream.of(names), settings.list(DataOptions.DUMMIES).stream())
                .toArray(String[]::new))
        .complete();
  }

  /** A result on these data, with their notices before its own. */
  public Result result(Report report, List<String> notices) {
    return new Result(
        report,
        Lists.joined(data.notices(), notices),
        RegressionOptions.breaks(settings).in(data).labels(),
        Map.of());
  }
}
