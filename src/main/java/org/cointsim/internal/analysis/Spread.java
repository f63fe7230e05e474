package org.cointsim.internal.analysis;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cointsim.data.Series;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.report.format.Csv;
import org.jspecify.annotations.Nullable;

/** What is left of a series after a long-run relation, as a file. */
public final class Spread {
  /** Asks for the file. */
  public static final Option<Path> OPTION =
      Option.path(
          "residuals",
          Option.Role.OUTPUT,
          "FILE.csv",
          "also write the spread, which is the first series less the relation, with its dates");

  private Spread() {}

  /** A result that can write a spread, with a value for each row of some data. */
  public static Result added(Result result, Series data, Supplier<double[]> spread) {
    return result.with(
        OPTION,
        out -> {
          double[] values = spread.get();
          Csv.write(
              out,
              List.of("date", "spread"),
              IntStream.range(0, values.length)
                  .mapToObj(t -> Arrays.<@Nullable Object>asList(data.label(t), values[t])));
        });
  }
}
