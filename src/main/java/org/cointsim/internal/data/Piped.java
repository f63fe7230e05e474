package org.cointsim.internal.data;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.data.cell.Cells;
import org.cointsim.internal.data.cell.Row;
import org.cointsim.internal.data.format.Limits;
import org.cointsim.internal.data.format.Sheet;
import org.cointsim.internal.io.InputFiles;
import org.jspecify.annotations.Nullable;

/** The data that {@code -} names: standard input, or what came with a request of a batch. */
public final class Piped {
  /** No data at all. */
  public static final Piped NOTHING =
      new Piped(
          () -> {
            throw new InvalidInputException(
                "- stands for the data that come with the request, and none do; give the data, or the path of a file");
          });

  private static final String STREAM = "standard input";
  private static final String INLINE = "data";

  /** Takes in the content, of which a table can then be made any number of times. */
  private final Supplier<Function<ReadOptions, RawTable>> content;

  private Piped(Supplier<Function<ReadOptions, RawTable>> content) {
    this.content = content;
  }

  /** A file of any format in a stream, which can be read once. */
  public static Piped of(InputStream in) {
    return new Piped(
        () -> file(InputFiles.read(in, STREAM, DataFile.KIND, Limits.MAX_MEGABYTES), STREAM));
  }

  /** The text of a file. */
  public static Piped ofText(String text) {
    return new Piped(() -> file(text.getBytes(StandardCharsets.UTF_8), INLINE));
  }

  /**
   * Named columns of one length. A cell is a number, a truth value, a text as a file would have it,
   * or null if it is missing. Messages count the rows from 1.
   */
  public static Piped ofColumns(List<String> names, List<? extends List<?>> columns) {
    Sheet.Rows rows =
        sink ->
            sink.test(Row.of(0, names))
                && IntStream.range(0, columns.get(0).size())
                    .mapToObj(
                        t ->
                            Row.of(
                                t + 1L,
                                columns.stream().map(column -> cell(column.get(t))).toList()))
                    .allMatch(sink);
    return new Piped(() -> options -> Tables.read(rows, INLINE, options));
  }

  /** The same data, taken in now so that they can be read again. */
  public Piped kept() {
    Function<ReadOptions, RawTable> taken = content.get();
    return new Piped(() -> taken);
  }

  RawTable read(ReadOptions options) {
    return content.get().apply(options);
  }

  private static Function<ReadOptions, RawTable> file(byte[] bytes, String name) {
    return options -> Tables.read(bytes, name, options);
  }

  /** A missing cell is never empty, because a row of empty cells would be skipped. */
  private static String cell(@Nullable Object value) {
    if (value instanceof Double number) {
      return Cells.spell(number);
    }
    if (value instanceof Boolean truth) {
      return truth ? "1" : "0";
    }
    return value == null || value.toString().isBlank() ? "NA" : value.toString();
  }
}
