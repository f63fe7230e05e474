package org.cointsim.internal.engine;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A general tally: numbered histograms, exact sums and counts, and the replications that failed.
 */
public final class Ledger implements Tally<Ledger> {
  private static final long serialVersionUID = 1L;

  /** The failures whose reasons are kept: those of the lowest replications. */
  private static final int REASONS = 3;

  private final Histograms histograms;
  private final ExactSum[] sums;
  private final long[] counts;
  private final TreeMap<Long, String> reasons = new TreeMap<>();
  private long failed;

  /** An empty ledger, with a histogram for each of the resolutions {@code bits}. */
  public Ledger(int[] bits, int sums, int counts) {
    this(new Histograms(bits), zeros(sums), new long[counts]);
  }

  private Ledger(Histograms histograms, List<ExactSum> sums, long[] counts) {
    this.histograms = histograms;
    this.sums = sums.toArray(ExactSum[]::new);
    this.counts = counts;
  }

  /** A histogram. */
  public Histogram histogram(int index) {
    return histograms.get(index);
  }

  /** A sum. */
  public ExactSum sum(int index) {
    return sums[index];
  }

  /** Adds one to a count. */
  public void increment(int index) {
    counts[index]++;
  }

  /** A count. */
  public long count(int index) {
    return counts[index];
  }

  /** Records that a replication failed. */
  public void fail(long replication, String reason) {
    failed++;
    keep(replication, reason);
  }

  /** How many replications failed. */
  public long failed() {
    return failed;
  }

  /** The first few replications that failed, with their reasons. */
  public SortedMap<Long, String> reasons() {
    return Collections.unmodifiableSortedMap(reasons);
  }

  @Override
  public void merge(Ledger other) {
    if (other.sums.length != sums.length || other.counts.length != counts.length) {
      throw new IllegalArgumentException("the ledgers hold different things");
    }
    histograms.merge(other.histograms);
    for (int i = 0; i < sums.length; i++) {
      sums[i].merge(other.sums[i]);
    }
    Arrays.setAll(counts, i -> counts[i] + other.counts[i]);
    failed += other.failed;
    other.reasons.forEach(this::keep);
  }

  Ledger emptyCopy() {
    return new Ledger(histograms.emptyCopy(), zeros(sums.length), new long[counts.length]);
  }

  void write(Encoder out) {
    new Histograms.Stored().write(histograms, out);
    out.list(List.of(sums), sum -> sum.write(out));
    out.list(Arrays.stream(counts).boxed().toList(), out::whole);
    out.whole(failed);
    out.list(reasons.entrySet(), reason -> out.whole(reason.getKey()).text(reason.getValue()));
  }

  static Ledger read(Decoder in) {
    Ledger ledger =
        new Ledger(
            new Histograms.Stored().read(in),
            in.list(() -> ExactSum.read(in)),
            in.list(in::whole).stream().mapToLong(Long::longValue).toArray());
    ledger.failed = in.whole();
    in.list(() -> Map.entry(in.whole(), in.text()))
        .forEach(reason -> ledger.keep(reason.getKey(), reason.getValue()));
    return ledger;
  }

  private static List<ExactSum> zeros(int count) {
    return Stream.generate(ExactSum::new).limit(count).toList();
  }

  private void keep(long replication, String reason) {
    reasons.put(replication, reason);
    if (reasons.size() > REASONS) {
      reasons.pollLastEntry();
    }
  }
}
