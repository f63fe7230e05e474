package org.cointsim.data;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cointsim.internal.data.DataFile;
import org.cointsim.internal.data.Piped;
import org.cointsim.internal.data.ReadOptions;

/** Writes small files as text, and reads them. */
final class Texts {
  private Texts() {}

  /** A series with no two values alike. */
  static double value(int t) {
    return 50.5 + t * 37 % 101 + t / 101 * 0.25;
  }

  static double[] values(int rows) {
    return IntStream.range(0, rows).mapToDouble(Texts::value).toArray();
  }

  static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
  }

  static Series read(String text) {
    return read(text, "");
  }

  static Series read(String text, String start) {
    return read(text, start, ReadOptions.Layout.PLAIN);
  }

  static Series read(String text, String start, ReadOptions.Layout layout, String... codes) {
    ReadOptions options =
        new ReadOptions(
            ReadOptions.Decimal.DETECT,
            "",
            "",
            start,
            "",
            ReadOptions.Missing.BY_FREQUENCY,
            List.of(codes),
            layout);
    return DataFile.read(List.of(Path.of("")), Piped.ofText(text), options)
        .select(List.of(), List.of());
  }
}
