package org.cointsim.internal.engine;

import java.util.Arrays;
import java.util.List;

/** One histogram for each of an experiment's statistics. */
public final class Histograms implements Tally<Histograms> {
  private static final long serialVersionUID = 1L;

  private final Histogram[] histograms;

  /** Empty histograms, one for each of the resolutions {@code bits}. */
  public Histograms(int[] bits) {
    histograms = Arrays.stream(bits).mapToObj(Histogram::new).toArray(Histogram[]::new);
  }

  private Histograms(List<Histogram> histograms) {
    this.histograms = histograms.toArray(Histogram[]::new);
  }

  /** The histogram of statistic number {@code index}. */
  public Histogram get(int index) {
    return histograms[index];
  }

  @Override
  public void merge(Histograms other) {
    if (other.histograms.length != histograms.length) {
      throw new IllegalArgumentException("the tallies hold different statistics");
    }
    for (int i = 0; i < histograms.length; i++) {
      histograms[i].merge(other.histograms[i]);
    }
  }

  Histograms emptyCopy() {
    return new Histograms(Arrays.stream(histograms).mapToInt(Histogram::bits).toArray());
  }

  /** The stored form: a list of histograms. */
  public record Stored() implements Codec<Histograms> {
    @Override
    public void write(Histograms tally, Encoder out) {
      out.list(List.of(tally.histograms), histogram -> histogram.write(out));
    }

    @Override
    public Histograms read(Decoder in) {
      return new Histograms(in.list(() -> Histogram.read(in)));
    }
  }
}
