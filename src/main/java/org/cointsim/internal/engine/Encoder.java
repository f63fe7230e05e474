package org.cointsim.internal.engine;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.cointsim.internal.io.Digests;

/** Writes the values of checkpoints and shards, as docs/reference/shard-format.md defines them. */
public final class Encoder {
  private byte[] bytes = new byte[256];
  private int size;

  /** The bytes that {@code content} writes. */
  public static byte[] bytesOf(Consumer<Encoder> content) {
    Encoder out = new Encoder();
    content.accept(out);
    return Arrays.copyOf(out.bytes, out.size);
  }

  /** The SHA-256 of the bytes that {@code content} writes, in hexadecimal. */
  public static String digestOf(Consumer<Encoder> content) {
    return Digests.hex(bytesOf(content));
  }

  private Encoder() {}

  /** Writes 64 bits, seven to a byte from the lowest, in few bytes if the number is small. */
  public Encoder whole(long value) {
    reserve(10);
    long rest = value;
    while ((rest & ~0x7FL) != 0) {
      bytes[size++] = (byte) (rest | 0x80);
      rest >>>= 7;
    }
    bytes[size++] = (byte) rest;
    return this;
  }

  /** Writes a double exactly. */
  public Encoder real(double value) {
    return whole(Double.doubleToLongBits(value));
  }

  /** Writes bytes after their number. */
  public Encoder bytes(byte[] value) {
    whole(value.length);
    reserve(value.length);
    System.arraycopy(value, 0, bytes, size, value.length);
    size += value.length;
    return this;
  }

  /** Writes a text as UTF-8 bytes. */
  public Encoder text(String value) {
    return bytes(value.getBytes(StandardCharsets.UTF_8));
  }

  /** Writes a constant as its name in lower case. */
  public Encoder constant(Enum<?> value) {
    return text(value.name().toLowerCase(Locale.ROOT));
  }

  /** Writes the number of some items, and has {@code item} write each. */
  public <E> Encoder list(Collection<E> items, Consumer<E> item) {
    whole(items.size());
    items.forEach(item);
    return this;
  }

  /** Writes names and their texts, in the map's order. */
  public Encoder texts(Map<String, String> texts) {
    return list(texts.entrySet(), entry -> text(entry.getKey()).text(entry.getValue()));
  }

  private void reserve(int more) {
    if (bytes.length - size < more) {
      bytes = Arrays.copyOf(bytes, Math.addExact(size + (size >> 1), more));
    }
  }
}
