package org.cointsim.internal.engine;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.util.Arrays;

/**
 * Integer counts of a statistic on a fixed log-linear grid: every power of two, on either side of
 * zero, is cut into 2<sup>bits</sup> equal bins. A bin's key is the top of the value's IEEE 754
 * form, so binning is exact and takes no logarithm.
 */
public final class Histogram implements Tally<Histogram> {
  private static final long serialVersionUID = 1L;

  /** Magnitudes below this share the bin next to zero; a χ²(1) is that small once in 10⁹ draws. */
  private static final double SMALLEST = 0x1p-60;

  private static final int MANTISSA_BITS = 52;
  private static final int FEWER_BITS = MANTISSA_BITS - 23;
  private static final int INFINITY = Float.floatToRawIntBits(Float.POSITIVE_INFINITY);
  private static final int MAX_BITS = 16;

  /**
   * Arrays of values wait until there are this many. A table's histograms do not fit the
   * processor's cache together, so each is then brought in once for them all.
   */
  private static final int MOST_HELD = 2048;

  private final int shift;
  private final int zeroKey;
  private final Bins negative = new Bins();
  private final Bins positive = new Bins();

  /** The keys of the values that wait, each with its value's sign. */
  private int[] held = {};

  private int waiting;

  /** An empty histogram whose bins are at most 2<sup>-bits</sup> of their values wide. */
  public Histogram(int bits) {
    if (bits < 0 || bits > MAX_BITS) {
      throw new IllegalArgumentException("bits out of range: " + bits);
    }
    shift = MANTISSA_BITS - bits;
    zeroKey = (int) (Double.doubleToRawLongBits(SMALLEST) >>> shift);
  }

  /** Counts one value, which must be finite. */
  public void add(double value) {
    increment(key(value));
  }

  /** Counts {@code count} values of an array, starting at {@code from}. */
  public void add(double[] values, int from, int count) {
    int at = reserve(count);
    for (int i = 0; i < count; i++) {
      held[at + i] = key(values[from + i]);
    }
  }

  /** Likewise for floats. The key of an ordinary one differs from the equal double's by a bias. */
  public void add(float[] values, int from, int count) {
    int at = reserve(count);
    int narrower = shift - FEWER_BITS;
    int bias = key(1) - (Float.floatToRawIntBits(1) >> narrower);
    for (int i = 0; i < count; i++) {
      int form = Float.floatToRawIntBits(values[from + i]);
      held[at + i] =
          form >= 0 && form < INFINITY ? (form >> narrower) + bias : key(values[from + i]);
    }
  }

  /** The top of a value's form. Adding zero takes the sign from a negative zero. */
  private int key(double value) {
    if (!Double.isFinite(value)) {
      throw new ArithmeticException("a simulated statistic is " + value);
    }
    return (int) (Double.doubleToRawLongBits(value + 0.0) >> shift);
  }

  private void increment(int key) {
    if (key >= 0) {
      positive.increment(Math.max(key, zeroKey));
    } else {
      negative.increment(Math.max(key - (int) (Long.MIN_VALUE >> shift), zeroKey));
    }
  }

  private int reserve(int count) {
    if (waiting + count > held.length) {
      settle();
      held = held.length < Math.max(count, MOST_HELD) ? new int[Math.max(count, MOST_HELD)] : held;
    }
    waiting += count;
    return waiting - count;
  }

  /** Counts the values that wait. Whatever reads the counts does this first. */
  private synchronized void settle() {
    for (int i = 0; i < waiting; i++) {
      i = held[i] < 0 ? i : positive.incrementAll(held, i, waiting - 1, zeroKey);
      increment(held[i]);
    }
    waiting = 0;
  }

  @Override
  public void merge(Histogram other) {
    if (other.shift != shift) {
      throw new IllegalArgumentException("the histograms have different grids");
    }
    other.settle();
    negative.addAll(other.negative);
    positive.addAll(other.positive);
  }

  /** The distribution of the values counted so far, of which there must be some. */
  public BinnedSample sample() {
    settle();
    int most = negative.end() - negative.first() + positive.end() - positive.first();
    double[] lower = new double[most];
    double[] upper = new double[most];
    long[] counts = new long[most];
    int used = 0;
    for (int key = negative.end() - 1; key >= negative.first(); key--) {
      if (negative.count(key) > 0) {
        lower[used] = -edge(key + 1);
        upper[used] = -edge(key);
        counts[used++] = negative.count(key);
      }
    }
    for (int key = positive.first(); key < positive.end(); key++) {
      if (positive.count(key) > 0) {
        lower[used] = edge(key);
        upper[used] = edge(key + 1);
        counts[used++] = positive.count(key);
      }
    }
    return new BinnedSample(
        Arrays.copyOf(lower, used), Arrays.copyOf(upper, used), Arrays.copyOf(counts, used));
  }

  /** Writes the histogram's stored form. */
  void write(Encoder out) {
    settle();
    out.whole(bits());
    negative.write(out);
    positive.write(out);
  }

  /** Reads a stored histogram. */
  static Histogram read(Decoder in) {
    Histogram histogram = new Histogram(in.integer());
    int highest = (int) (Double.doubleToRawLongBits(Double.MAX_VALUE) >>> histogram.shift);
    histogram.negative.read(in, histogram.zeroKey, highest);
    histogram.positive.read(in, histogram.zeroKey, highest);
    return histogram;
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    settle();
    held = new int[0];
    out.defaultWriteObject();
  }

  int bits() {
    return MANTISSA_BITS - shift;
  }

  private double edge(int key) {
    return key == zeroKey ? 0 : Double.longBitsToDouble((long) key << shift);
  }
}
