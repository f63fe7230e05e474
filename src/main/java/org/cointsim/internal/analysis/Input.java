package org.cointsim.internal.analysis;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cointsim.data.Series;
import org.cointsim.data.internal.DataFile;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.report.Annotated;
import org.cointsim.internal.report.format.Report;

/**
 * The data of an analysis.
 *
 * @param data the chosen series, then the weakly exogenous ones, then the dummies
 * @param settings the user's, with those columns by the names that they have in the data
 */
public record Input(Series data, Settings settings) {
  /** Reads the file that the second argument names, or standard input for {@code -}. */
  public static Input read(Settings settings, Context context) {
    DataFile file = DataOptions.open(settings, context.in());
    Function<Option<?>, List<String>> names =
        option -> settings.get(Option.of(option.key(), "", "", file::namesIn)).orElse(List.of());
    List<String> exogenous = names.apply(DataOptions.WEAKLY_EXOGENOUS);
    List<String> dummies = names.apply(DataOptions.DUMMIES);
    Series data =
        file.select(
            settings.get(DataOptions.COLUMNS, file::split).orElse(List.of()),
            Stream.concat(exogenous.stream(), dummies.stream()).toList());
    if (settings.isOn(DataOptions.LOG)) {
      data =
          data.log(
              data.names().stream().filter(name -> !dummies.contains(name)).toArray(String[]::new));
    }
    // Told now, because they often explain an error that the estimator finds.
    data.notices().forEach(context.observer()::notice);
    return new Input(
        data,
        settings.with(DataOptions.WEAKLY_EXOGENOUS, exogenous).with(DataOptions.DUMMIES, dummies));
  }

  /** A result on these data, with their notices before its own. */
  public Result result(Report report, List<String> notices) {
    List<String> breaks = RegressionOptions.breaks(settings).in(data).labels();
    return new Result(
        breaks.isEmpty() ? report : new Annotated(report, List.of(), breaks),
        Stream.concat(data.notices().stream(), notices.stream()).toList(),
        Map.of());
  }
}
