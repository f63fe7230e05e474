package org.cointsim.internal.engine;

import java.io.Serializable;

/**
 * Counts at non-negative keys, in arrays that grow to span the keys seen.
 *
 * <p>The low byte of each count is kept apart from the rest. Counting touches little else, so the
 * hundreds of histograms of a table stay in the processor's cache.
 */
final class Bins implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int MARGIN = 256;

  private byte[] low = new byte[0];
  private long[] high = new long[0];
  private int first;

  void increment(int key) {
    if (key < first || key - first >= low.length) {
      span(key, key + 1);
    }
    int index = key - first;
    if (++low[index] == 0) {
      high[index]++;
    }
  }

  /**
   * Counts keys until one is below {@code lowest} or outside the arrays. Returns its index, or
   * {@code to}.
   */
  int incrementAll(int[] keys, int from, int to, int lowest) {
    byte[] counts = low;
    int offset = first;
    for (int i = from; i < to; i++) {
      int index = keys[i] - offset;
      if (keys[i] < lowest || index < 0 || index >= counts.length) {
        return i;
      }
      if (++counts[index] == 0) {
        high[index]++;
      }
    }
    return to;
  }

  void addAll(Bins other) {
    if (other.low.length == 0) {
      return;
    }
    span(other.first, other.end());
    for (int key = other.first; key < other.end(); key++) {
      set(key, count(key) + other.count(key));
    }
  }

  /** The lowest key with room for a count. */
  int first() {
    return first;
  }

  /** The key after the highest one with room for a count. */
  int end() {
    return first + low.length;
  }

  long count(int key) {
    return (high[key - first] << Byte.SIZE) + Byte.toUnsignedInt(low[key - first]);
  }

  /** Writes the runs of occupied keys: for each, its length, the gap before it and its counts. */
  void write(Encoder out) {
    int written = 0;
    for (int key = first; key < end(); key++) {
      int start = key;
      while (key < end() && count(key) != 0) {
        key++;
      }
      if (key > start) {
        out.whole(key - start).whole(start - written);
        for (int occupied = start; occupied < key; occupied++) {
          out.whole(count(occupied));
        }
        written = key;
      }
    }
    out.whole(0);
  }

  /** Fills empty bins with stored counts, whose keys must lie in a range. */
  void read(Decoder in, int lowest, int highest) {
    int key = 0;
    for (int length = in.integer(); length != 0; length = in.integer()) {
      int gap = in.integer();
      long start = (long) key + gap;
      Decoder.require(
          gap >= 0 && length > 0 && start >= lowest && start + length - 1 <= highest,
          "a bin is off its grid");
      span((int) start, (int) start + length);
      for (key = (int) start; key < start + length; key++) {
        set(key, in.whole());
      }
    }
  }

  private void set(int key, long count) {
    low[key - first] = (byte) count;
    high[key - first] = count >>> Byte.SIZE;
  }

  private void span(int from, int to) {
    if (low.length == 0) {
      first = from;
    } else if (from >= first && to <= end()) {
      return;
    }
    int margin = MARGIN + low.length / 8;
    int start = from < first ? Math.max(0, from - margin) : first;
    int length = (to > end() ? to + margin : end()) - start;
    byte[] grownLow = new byte[length];
    long[] grownHigh = new long[length];
    System.arraycopy(low, 0, grownLow, first - start, low.length);
    System.arraycopy(high, 0, grownHigh, first - start, high.length);
    low = grownLow;
    high = grownHigh;
    first = start;
  }
}
