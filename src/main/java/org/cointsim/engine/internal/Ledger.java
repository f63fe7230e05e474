package org.cointsim.engine.internal;

import java.util.Arrays;
import java.util.Collections;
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

  private final int[] bits;
  private final Histograms histograms;
  private final ExactSum[] sums;
  private final long[] counts;
  private final TreeMap<Long, String> reasons = new TreeMap<>();
  private long failed;

  /** An empty ledger, with a histogram for each of the resolutions {@code bits}. */
  public Ledger(int[] bits, int sums, int counts) {
    this.bits = bits.clone();
    histograms = new Histograms(bits);
    this.sums = Stream.generate(ExactSum::new).limit(sums).toArray(ExactSum[]::new);
    this.counts = new long[counts];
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
    return new Ledger(bits, sums.length, counts.length);
  }

  private void keep(long replication, String reason) {
    reasons.put(replication, reason);
    if (reasons.size() > REASONS) {
      reasons.pollLastEntry();
    }
  }
}
