package org.cointsim.internal.data.format;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** The container of an xls file, as [MS-CFB] defines it: streams that are chains of sectors. */
final class CompoundFile {
  private static final int END_OF_CHAIN = -2;
  private static final int IN_HEADER = 109;
  private static final int ENTRY = 128;
  private static final int SMALL_STREAM = 4096;
  private static final int SMALL_SECTOR = 64;

  private CompoundFile() {}

  /** The stream with a name. Damage throws an {@link IOException} or an unchecked one. */
  static ByteBuffer stream(byte[] bytes, String name) throws IOException {
    ByteBuffer file = wrap(bytes);
    int size = file.getShort(30) == 12 ? 4096 : 512;
    ByteBuffer sectors = file.slice(size, bytes.length - size);
    ByteBuffer table = allocationTable(file, size);
    ByteBuffer entries = chain(sectors, size, table, file.getInt(48));
    for (int at = 0; at < entries.limit(); at += ENTRY) {
      if (new String(entries.array(), at, 2 * name.length() + 2, StandardCharsets.UTF_16LE)
          .equalsIgnoreCase(name + "\0")) {
        int first = entries.getInt(at + 116);
        int length = entries.getInt(at + 120);
        ByteBuffer stream =
            length >= SMALL_STREAM
                ? chain(sectors, size, table, first)
                : chain(
                    chain(sectors, size, table, entries.getInt(116)),
                    SMALL_SECTOR,
                    chain(sectors, size, table, file.getInt(60)),
                    first);
        return stream.limit(length);
      }
    }
    throw new IOException("no stream " + name);
  }

  /** Its sectors are listed in the header, and then in a chain of their own. */
  private static ByteBuffer allocationTable(ByteBuffer file, int size) throws IOException {
    if (file.getInt(44) > file.limit() / size) {
      throw new IOException("more sectors than fit");
    }
    ByteArrayOutputStream table = new ByteArrayOutputStream();
    int at = 76;
    int left = IN_HEADER;
    for (int i = 0; i < file.getInt(44); i++, left--, at += 4) {
      if (left == 0) {
        at = size * (1 + file.getInt(i == IN_HEADER ? 68 : at));
        left = size / 4 - 1;
      }
      table.write(file.array(), size * (1 + file.getInt(at)), size);
    }
    return wrap(table.toByteArray());
  }

  private static ByteBuffer chain(ByteBuffer sectors, int size, ByteBuffer table, int first)
      throws IOException {
    ByteArrayOutputStream stream = new ByteArrayOutputStream();
    for (int at = first; at != END_OF_CHAIN; at = table.getInt(4 * at)) {
      if (stream.size() > sectors.limit()) {
        throw new IOException("a chain runs in a circle");
      }
      stream.write(
          sectors.array(),
          sectors.arrayOffset() + at * size,
          Math.min(size, sectors.limit() - at * size));
    }
    return wrap(stream.toByteArray());
  }

  private static ByteBuffer wrap(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
