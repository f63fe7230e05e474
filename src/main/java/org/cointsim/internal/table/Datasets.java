package org.cointsim.internal.table;

import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.api.WritableGroup;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.zip.CRC32;

/** The datasets of an HDF5 file, by their paths from the root, such as {@code johansen/se}. */
final class Datasets {
  private final Map<String, Object> arrays = new TreeMap<>();

  /** Reads every dataset at or below a group. */
  static Datasets read(Group root) {
    Datasets datasets = new Datasets();
    datasets.addAll(root, "");
    return datasets;
  }

  /** Adds an array of strings, ints, longs or doubles, or a matrix of doubles. */
  void put(String path, Object array) {
    arrays.put(path, array);
  }

  /** The dataset at a path, which must exist and have the type. */
  <T> T get(String path, Class<T> type) {
    return type.cast(Objects.requireNonNull(arrays.get(path), path));
  }

  boolean has(String path) {
    return arrays.containsKey(path);
  }

  /** The names of the groups below the root. */
  List<String> groups() {
    return arrays.keySet().stream()
        .filter(path -> path.contains("/"))
        .map(path -> path.substring(0, path.indexOf('/')))
        .distinct()
        .toList();
  }

  void write(WritableGroup root) {
    Map<String, WritableGroup> groups = new HashMap<>();
    arrays.forEach(
        (path, array) -> {
          int slash = path.indexOf('/');
          WritableGroup group =
              slash < 0 ? root : groups.computeIfAbsent(path.substring(0, slash), root::putGroup);
          group.putDataset(path.substring(slash + 1), array);
        });
  }

  /** The CRC-32, in hexadecimal, of some texts and then of each path and its values. */
  String checksum(List<String> texts) {
    CRC32 crc = new CRC32();
    texts.forEach(text -> update(crc, text));
    arrays.forEach(
        (path, array) -> {
          update(crc, path);
          update(crc, array);
        });
    return HexFormat.of().toHexDigits((int) crc.getValue());
  }

  private void addAll(Group group, String prefix) {
    for (Node node : group) {
      if (node.isLink()) {
        throw new IllegalStateException("a table holds no links: " + node.getName());
      }
      if (node instanceof Group child && prefix.isEmpty()) {
        addAll(child, child.getName() + "/");
      } else {
        put(prefix + node.getName(), ((Dataset) node).getData());
      }
    }
  }

  private static void update(CRC32 crc, Object value) {
    if (value instanceof String text) {
      crc.update(text.getBytes(StandardCharsets.UTF_8));
      crc.update(0);
    } else if (value instanceof Object[] parts) {
      for (Object part : parts) {
        update(crc, part);
      }
    } else if (value instanceof int[] ints) {
      update(crc, Arrays.stream(ints).asLongStream().toArray());
    } else if (value instanceof long[] longs) {
      ByteBuffer bytes = buffer(longs.length);
      bytes.asLongBuffer().put(longs);
      crc.update(bytes);
    } else {
      double[] doubles = (double[]) value;
      ByteBuffer bytes = buffer(doubles.length);
      bytes.asDoubleBuffer().put(doubles);
      crc.update(bytes);
    }
  }

  private static ByteBuffer buffer(int words) {
    return ByteBuffer.allocate(words * Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
  }
}
