package org.cointsim.internal.data.format;

import org.cointsim.InvalidInputException;
import org.cointsim.internal.text.Numbers;
import org.cointsim.internal.text.Remedy;

/** The largest data that are read, in any format and after any unpacking. */
public final class Limits {
  public static final int MAX_MEGABYTES = 1000;
  public static final int MAX_COLUMNS = 10_000;
  private static final long MAX_CELLS = 100_000_000;
  private static final int CELL_BYTES = 9;
  private static final long HEAP = Runtime.getRuntime().maxMemory();

  private Limits() {}

  /** Refuses a table that is beyond the limits, or cannot fit in memory. */
  public static void requireRoom(String name, long rows, long columns) {
    if (columns > MAX_COLUMNS) {
      throw new InvalidInputException(
          name
              + " has over "
              + Numbers.grouped(MAX_COLUMNS)
              + " columns, which is the limit; keep fewer series or, if each row is a series, "
              + Remedy.TRANSPOSE);
    }
    if ((double) rows * columns > MAX_CELLS) {
      throw new InvalidInputException(
          name
              + " has over "
              + Numbers.grouped(MAX_CELLS)
              + " cells, which is the limit; keep only the columns that you need");
    }
    requireMemory(name, rows * columns * CELL_BYTES, "cut the file down");
  }

  /** Refuses a job that needs more bytes than Java has. */
  public static void requireMemory(String job, long bytes, String remedy) {
    if (bytes > HEAP) {
      throw new InvalidInputException(
          job
              + " needs about "
              + Numbers.grouped(bytes >> 20)
              + " MB of memory, and Java has "
              + Numbers.grouped(HEAP >> 20)
              + "; "
              + remedy
              + ", or "
              + Remedy.MORE_MEMORY);
    }
  }

  /** Refuses a file that unpacks to too many bytes. */
  static void requireUnpacked(String name, long bytes) {
    if (bytes > (long) MAX_MEGABYTES << 20) {
      throw new InvalidInputException(
          name
              + " unpacks to over "
              + MAX_MEGABYTES
              + " MB, the limit for a data file; check that it is the right file, or cut it down");
    }
  }
}
