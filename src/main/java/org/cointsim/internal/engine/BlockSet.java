package org.cointsim.internal.engine;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.LongConsumer;
import java.util.function.LongUnaryOperator;

/** Indices of blocks, kept as ranges. Not safe for several threads. */
public final class BlockSet {
  /** The first index of each range, and the index after its last. No two ranges touch. */
  private final TreeMap<Long, Long> ranges = new TreeMap<>();

  private long size;

  /** The indices from {@code from} up to, but not including, {@code to}. */
  public static BlockSet of(long from, long to) {
    BlockSet set = new BlockSet();
    set.add(from, to);
    return set;
  }

  /** Reads a stored set. */
  public static BlockSet read(Decoder in) {
    BlockSet set = new BlockSet();
    for (long left = in.whole(); left > 0; left--) {
      set.add(in.whole(), in.whole());
    }
    return set;
  }

  /** Writes the set. */
  public void write(Encoder out) {
    out.list(ranges.entrySet(), range -> out.whole(range.getKey()).whole(range.getValue()));
  }

  /** How many blocks there are. */
  public long size() {
    return size;
  }

  /** Adds a range. Throws if any of it is here already, so that no block counts twice. */
  public void add(long from, long to) {
    if (from == to) {
      return;
    }
    Map.Entry<Long, Long> before = ranges.lowerEntry(to);
    if (from < 0 || from > to || (before != null && before.getValue() > from)) {
      throw new IllegalArgumentException("blocks " + from + " to " + to + " are not new");
    }
    Long end = ranges.remove(to);
    ranges.put(
        before != null && before.getValue() == from ? before.getKey() : from,
        end == null ? to : end);
    size += to - from;
  }

  /** Adds another set, as {@link #add} does. */
  public void addAll(BlockSet other) {
    other.ranges.forEach(this::add);
  }

  /** A new set of the indices that are here and not in another set. */
  public BlockSet minus(BlockSet other) {
    BlockSet rest = new BlockSet();
    ranges.forEach(
        (from, to) -> {
          long next = from;
          long first = Objects.requireNonNullElse(other.ranges.floorKey(from), from);
          for (Map.Entry<Long, Long> hole : other.ranges.subMap(first, to).entrySet()) {
            rest.add(next, Math.max(next, hole.getKey()));
            next = Math.max(next, hole.getValue());
          }
          rest.add(Math.min(next, to), to);
        });
    return rest;
  }

  /** Whether another set has the same indices. */
  public boolean isSameAs(BlockSet other) {
    return ranges.equals(other.ranges);
  }

  /** Removes and returns the lowest {@code most} indices, or all if there are fewer. */
  public BlockSet take(long most) {
    BlockSet taken = new BlockSet();
    while (taken.size < most && !ranges.isEmpty()) {
      Map.Entry<Long, Long> first = ranges.pollFirstEntry();
      long end = first.getKey() + Math.min(most - taken.size, first.getValue() - first.getKey());
      taken.add(first.getKey(), end);
      if (end < first.getValue()) {
        ranges.put(end, first.getValue());
      }
    }
    size -= taken.size;
    return taken;
  }

  /** Gives {@code action} each index, from the lowest. */
  public void forEach(LongConsumer action) {
    ranges.forEach(
        (from, to) -> {
          for (long index = from; index < to; index++) {
            action.accept(index);
          }
        });
  }

  /** The sum of a measure of the blocks, given its total over all that come {@code before} each. */
  long sum(LongUnaryOperator before) {
    return ranges.entrySet().stream()
        .mapToLong(
            range -> before.applyAsLong(range.getValue()) - before.applyAsLong(range.getKey()))
        .sum();
  }

  @Override
  public String toString() {
    return ranges.toString();
  }
}
