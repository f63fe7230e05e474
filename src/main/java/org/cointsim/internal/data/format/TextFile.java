package org.cointsim.internal.data.format;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Consumer;
import org.cointsim.InvalidInputException;

/** A file's bytes as text, whichever editor saved it. It can be read any number of times. */
public final class TextFile {
  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final int CHUNK = 1 << 16;

  private final byte[] bytes;
  private final Charset charset;
  private final int start;

  private TextFile(byte[] bytes, Charset charset, int start) {
    this.bytes = bytes;
    this.charset = charset;
    this.start = start;
  }

  /**
   * Takes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. Bytes that are none of these
   * are read as Windows-1252, with a notice; digits and punctuation are the same in every code
   * page.
   *
   * @throws InvalidInputException if the bytes are not text
   */
  public static TextFile of(byte[] bytes, String name, Consumer<String> notices) {
    Charset charset = unicodeForm(bytes);
    byte[] mark = String.valueOf(BYTE_ORDER_MARK).getBytes(charset);
    int start = 0;
    while (start + mark.length <= bytes.length
        && Arrays.equals(bytes, start, start + mark.length, mark, 0, mark.length)) {
      start += mark.length;
    }
    if (isText(bytes, charset.newDecoder())) {
      return new TextFile(bytes, charset, start);
    }
    if (!isText(bytes, StandardCharsets.ISO_8859_1.newDecoder())) {
      throw new InvalidInputException(
          name + " is not a text file; check the path, or save it as UTF-8 text");
    }
    notices.accept(
        name
            + " is not UTF-8, so it was read as Windows-1252; if letters look wrong, save it as UTF-8");
    return new TextFile(bytes, Charset.forName("windows-1252"), start);
  }

  /** The text from its start, without the byte-order mark. It holds nothing that needs closing. */
  public BufferedReader open() {
    return new BufferedReader(
        new InputStreamReader(
            new ByteArrayInputStream(bytes, start, bytes.length - start), charset));
  }

  /** How many lines have a digit, which is about the rows of data. */
  public int lines() {
    int lines = 0;
    boolean counted = false;
    for (byte b : bytes) {
      boolean digit = b >= '0' && b <= '9';
      lines += digit && !counted ? 1 : 0;
      counted = b != '\n' && b != '\r' && (counted || digit);
    }
    return lines;
  }

  /** Whether all the bytes decode, and to no NUL character. */
  private static boolean isText(byte[] bytes, CharsetDecoder decoder) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(CHUNK);
    CoderResult result;
    do {
      result = decoder.decode(in, out.clear(), true);
      for (int i = 0; i < out.position(); i++) {
        if (out.get(i) == 0) {
          return false;
        }
      }
    } while (result.isOverflow());
    return !result.isError();
  }

  /** Tells the wide forms by their mark, or else by the zero bytes of ASCII characters. */
  private static Charset unicodeForm(byte[] bytes) {
    if (bytes.length < 4) {
      return StandardCharsets.UTF_8;
    }
    int head = ByteBuffer.wrap(bytes).getInt();
    if (head == 0xFFFE0000 || (head & 0x00FFFFFF) == 0) {
      return Charset.forName("UTF-32LE");
    }
    if (head >>> 16 == 0) {
      return Charset.forName("UTF-32BE");
    }
    if (head >>> 16 == 0xFFFE || bytes[1] == 0) {
      return StandardCharsets.UTF_16LE;
    }
    return head >>> 16 == 0xFEFF || bytes[0] == 0
        ? StandardCharsets.UTF_16BE
        : StandardCharsets.UTF_8;
  }
}
