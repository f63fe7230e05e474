package org.cointsim.internal.engine;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Reads what an {@link Encoder} wrote. Bytes that no encoder wrote cause an {@link
 * IllegalArgumentException}.
 */
public final class Decoder {
  private final byte[] bytes;
  private int position;

  /** What {@code content} makes of some bytes, all of which it must read. */
  public static <V> V read(byte[] bytes, Function<Decoder, V> content) {
    Decoder in = new Decoder(bytes);
    V value = content.apply(in);
    require(in.position == bytes.length, "bytes are left over");
    return value;
  }

  private Decoder(byte[] bytes) {
    this.bytes = bytes;
  }

  /** Refuses the bytes unless a condition holds. */
  public static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new IllegalArgumentException(otherwise);
    }
  }

  /** Whether some bytes are still to be read. */
  public boolean hasMore() {
    return position < bytes.length;
  }

  /** Reads a whole number. */
  public long whole() {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      require(position < bytes.length && shift < Long.SIZE, "a number does not end");
      byte next = bytes[position++];
      value |= (next & 0x7FL) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }

  /** Reads a whole number that fits an int. */
  public int integer() {
    long value = whole();
    require(value == (int) value, "a number is too large");
    return (int) value;
  }

  /** Reads a double. */
  public double real() {
    return Double.longBitsToDouble(whole());
  }

  /** Reads bytes. */
  public byte[] bytes() {
    int length = length();
    position += length;
    return Arrays.copyOfRange(bytes, position - length, position);
  }

  /** Reads a text. */
  public String text() {
    return new String(bytes(), StandardCharsets.UTF_8);
  }

  /** Reads a list, each of whose items {@code item} reads. */
  public <E> List<E> list(Supplier<E> item) {
    List<E> items = new ArrayList<>();
    for (int left = length(); left > 0; left--) {
      items.add(item.get());
    }
    return List.copyOf(items);
  }

  /** Reads names and their texts, in order. */
  public Map<String, String> texts() {
    Map<String, String> texts = new LinkedHashMap<>();
    for (int left = length(); left > 0; left--) {
      texts.put(text(), text());
    }
    return texts;
  }

  /** Reads a constant. */
  public <E extends Enum<E>> E constant(Class<E> type) {
    String name = text();
    return Arrays.stream(type.getEnumConstants())
        .filter(constant -> constant.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("'" + name + "' is unknown"));
  }

  private int length() {
    int length = integer();
    require(length >= 0 && length <= bytes.length - position, "a list is longer than the bytes");
    return length;
  }
}
