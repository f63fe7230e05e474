package org.cointsim.internal.io;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.WritableGroup;
import io.jhdf.checksum.ChecksumUtils;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.cointsim.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A table of any length as the one-dimensional datasets of a group. jhdf writes only arrays that it
 * holds whole, so it is given one entry of each column. The rows then go to the end of the file,
 * and each dataset's header is pointed at them (HDF5 file format 3.0, sections II.A and IV.A).
 */
public final class HdfColumns {
  private static final int BUFFERED_ROWS = 4096;
  private static final int DATASPACE = 1;
  private static final int LAYOUT = 8;

  /** Where a superblock of version 2 has the file's length, and its own checksum. */
  private static final int END_OF_FILE = 28;

  private static final int SUPERBLOCK = 44;

  private final String group;
  private final List<String> names;

  /** For each column, an array of one entry of its type and width. */
  private final Object[] shapes;

  /** Takes some rows that show each column's type, and hold its longest text. */
  public HdfColumns(String group, List<String> names, List<List<@Nullable Object>> examples) {
    this.group = group;
    this.names = names;
    shapes = new Object[names.size()];
    Arrays.setAll(
        shapes,
        c -> shape(examples.stream().map(row -> row.get(c)).filter(Objects::nonNull).toList()));
  }

  private static Object shape(List<?> fields) {
    if (fields.stream().allMatch(Number.class::isInstance)) {
      return !fields.isEmpty() && fields.get(0) instanceof Long ? new long[1] : new double[1];
    }
    return new String[] {
      "x".repeat(fields.stream().mapToInt(field -> text(field).length).max().orElse(1))
    };
  }

  private static byte[] text(@Nullable Object field) {
    return (field instanceof Double number ? Numbers.exact(number) : Objects.toString(field, ""))
        .getBytes(StandardCharsets.UTF_8);
  }

  /** Writes a file of the format that is named after the group, with exactly so many rows. */
  public void write(
      OutputFile file, int version, long seed, long count, Stream<List<@Nullable Object>> rows)
      throws IOException {
    file.write(
        path -> {
          HdfOutput.write(
              path,
              "cointsim-" + group,
              version,
              hdf -> {
                hdf.putAttribute("seed", seed);
                hdf.putAttribute(
                    "columns",
                    HdfOutput.attribute("columns", String.join(",", names), hdf::putDataset));
                WritableGroup columns = hdf.putGroup(group);
                for (int c = 0; c < shapes.length && count > 0; c++) {
                  columns.putDataset(names.get(c), shapes[c]);
                }
              });
          if (count > 0) {
            fill(path, count, rows);
          }
        });
  }

  /** Gives that file its rows, once it is closed. An empty number becomes NaN. */
  private void fill(Path path, long count, Stream<List<@Nullable Object>> rows) throws IOException {
    long[] headers = new long[shapes.length];
    int[] widths = new int[shapes.length];
    try (HdfFile hdf = new HdfFile(path)) {
      for (int c = 0; c < shapes.length; c++) {
        Dataset column = hdf.getDatasetByPath(group + "/" + names.get(c));
        headers[c] = column.getAddress();
        widths[c] = column.getDataType().getSize();
      }
    }
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
      long end = file.length();
      long[] next = new long[shapes.length];
      ByteBuffer[] buffers = new ByteBuffer[shapes.length];
      for (int c = 0; c < shapes.length; c++) {
        next[c] = end;
        buffers[c] = buffer(BUFFERED_ROWS * widths[c]);
        point(file, headers[c], count, end, count * widths[c]);
        end += count * widths[c];
      }
      store(file, 0, read(file, 0, SUPERBLOCK).putLong(END_OF_FILE, end));
      rows.forEach(
          row -> {
            for (int c = 0; c < shapes.length; c++) {
              put(buffers[c], shapes[c], widths[c], row.get(c));
            }
            if (!buffers[0].hasRemaining()) {
              flush(file, buffers, next);
            }
          });
      flush(file, buffers, next);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static void put(ByteBuffer into, Object shape, int width, @Nullable Object field) {
    if (shape instanceof String[]) {
      into.put(Arrays.copyOf(text(field), width));
    } else if (field instanceof Long whole) {
      into.putLong(whole);
    } else {
      into.putDouble(field instanceof Double number ? number : Double.NaN);
    }
  }

  private static void flush(RandomAccessFile file, ByteBuffer[] buffers, long[] next) {
    try {
      for (int c = 0; c < buffers.length; c++) {
        file.seek(next[c]);
        file.write(buffers[c].array(), 0, buffers[c].position());
        next[c] += buffers[c].position();
        buffers[c].clear();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Sets the length and the place of the data in a dataset's object header of version 2. */
  private static void point(
      RandomAccessFile file, long header, long count, long address, long bytes) throws IOException {
    ByteBuffer start = read(file, header, 14);
    int lengthBytes = 1 << (start.get(5) & 3);
    int at = 6 + lengthBytes;
    ByteBuffer all =
        read(file, header, at + (int) (start.getLong(6) & (-1L >>> (64 - 8 * lengthBytes))));
    for (; at + 4 < all.capacity(); at += 4 + all.getChar(at + 1)) {
      if (all.get(at) == DATASPACE) {
        // The length ends the message, or the length and its maximum do.
        int end = at + 4 + all.getChar(at + 1);
        all.putLong(end - 8, count).putLong(end - 8 - 8 * (all.get(at + 6) & 1), count);
      } else if (all.get(at) == LAYOUT) {
        all.putLong(at + 6, address).putLong(at + 14, bytes);
      }
    }
    store(file, header, all);
  }

  private static ByteBuffer read(RandomAccessFile file, long at, int length) throws IOException {
    ByteBuffer bytes = buffer(length);
    file.seek(at);
    file.readFully(bytes.array());
    return bytes;
  }

  /** Writes some bytes, and their checksum after them. */
  private static void store(RandomAccessFile file, long at, ByteBuffer bytes) throws IOException {
    file.seek(at);
    file.write(bytes.array());
    file.writeInt(Integer.reverseBytes(ChecksumUtils.checksum(bytes.array())));
  }

  private static ByteBuffer buffer(int length) {
    return ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
  }
}
