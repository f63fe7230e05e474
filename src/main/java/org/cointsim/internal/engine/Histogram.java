package org.cointsim.internal.engine;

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
  private static final int MAX_BITS = 16;

  private final int shift;
  private final int zeroKey;
  private final Bins negative = new Bins();
  private final Bins positive = new Bins();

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
    if (!Double.isFinite(value)) {
      throw new ArithmeticException("a simulated statistic is " + value);
    }
    int key = (int) (Double.doubleToRawLongBits(Math.abs(value)) >>> shift);
    (value < 0 ? negative : positive).increment(Math.max(key, zeroKey));
  }

  /** Counts {@code count} values of an array, starting at {@code from}. */
  public void add(double[] values, int from, int count) {
    int end = from + count;
    for (int i = positive.incrementAll(values, from, end, shift, zeroKey);
        i < end;
        i = positive.incrementAll(values, i + 1, end, shift, zeroKey)) {
      add(values[i]);
    }
  }

  /** Likewise for floats. */
  public void add(float[] values, int from, int count) {
    int end = from + count;
    for (int i = positive.incrementAll(values, from, end, shift, zeroKey);
        i < end;
        i = positive.incrementAll(values, i + 1, end, shift, zeroKey)) {
      add(values[i]);
    }
  }

  @Override
  public void merge(Histogram other) {
    if (other.shift != shift) {
      throw new IllegalArgumentException("the histograms have different grids");
    }
    negative.addAll(other.negative);
    positive.addAll(other.positive);
  }

  /** The distribution of the values counted so far, of which there must be some. */
  public BinnedSample sample() {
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

  int bits() {
    return MANTISSA_BITS - shift;
  }

  private double edge(int key) {
    return key == zeroKey ? 0 : Double.longBitsToDouble((long) key << shift);
  }
}
