package org.cointsim.internal.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.cointsim.data.Series;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.report.format.Records;
import org.cointsim.internal.text.Lists;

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
        () -> {
          double[] values = spread.get();
          return Records.dated(
              Lists.view(values.length, data::label), List.of("spread"), t -> List.of(values[t]));
        });
  }
}
