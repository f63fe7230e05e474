package org.cointsim.internal.table;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.Attribute;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.io.HdfOutput;
import org.cointsim.internal.io.InputFiles;
import org.cointsim.internal.io.OutputFile;
import org.cointsim.internal.text.Numbers;
import org.cointsim.internal.text.Version;

/** Writes and reads table files: HDF5, named and versioned at the root, with a checksum. */
public final class TableFile {
  /**
   * The latest version. A file that needs nothing from it is written as version 1, which every
   * release reads.
   */
  static final int FORMAT_VERSION = 2;

  private static final String FORMAT = "cointsim-table";
  private static final int MAX_MEGABYTES = 512;
  private static final byte[] SIGNATURE = {(byte) 0x89, 'H', 'D', 'F', '\r', '\n', 0x1A, '\n'};

  private TableFile() {}

  /** Stores distributions of equal replications, with the command that makes them again. */
  public static void write(OutputFile file, List<Distribution> rows, String command)
      throws IOException {
    Datasets datasets = TableColumns.encode(rows);
    String far =
        rows.get(0)
            .far()
            .map(tail -> " --levels " + Numbers.exact(tail.levels[tail.levels.length - 1]))
            .orElse("");
    String stated = HdfOutput.attribute("command", command + far, datasets::put);
    int version = TableColumns.haveOwnParameters(rows) ? FORMAT_VERSION : 1;
    Consumer<WritableHdfFile> content =
        hdf -> {
          hdf.putAttribute("command", stated);
          hdf.putAttribute("checksum", datasets.checksum(List.of(Version.current(), stated)));
          datasets.write(hdf);
        };
    file.write(path -> HdfOutput.write(path, FORMAT, version, content));
  }

  /**
   * The distributions of one test in a file.
   *
   * @throws InvalidInputException if the file is unreadable, foreign, too new or damaged
   */
  public static List<Distribution> read(Path file, TableSchema test) {
    return read(
        InputFiles.read(file, "a table file", MAX_MEGABYTES), file.toString(), test.name(), test);
  }

  /**
   * The tests whose tables a file holds; none if it cannot be read, which reading it will explain.
   */
  public static List<String> tests(Path file) {
    return peek(file, hdf -> List.copyOf(Datasets.read(hdf).groups()), List.of());
  }

  /** The command that made a file, or nothing if it is no table. */
  public static String command(Path file) {
    return peek(file, hdf -> text(hdf, "command"), "");
  }

  private static <T> T peek(Path file, Function<HdfFile, T> part, T otherwise) {
    byte[] bytes = InputFiles.read(file, "a table file", MAX_MEGABYTES);
    try (HdfFile hdf = HdfFile.fromBytes(bytes)) {
      return part.apply(hdf);
    } catch (RuntimeException e) {
      return otherwise;
    }
  }

  /**
   * As {@link #read(Path, TableSchema)}, from a file's bytes, its name for messages, and the group
   * to read.
   */
  public static List<Distribution> read(byte[] bytes, String name, String group, TableSchema test) {
    int head = Math.min(bytes.length, SIGNATURE.length);
    if (!Arrays.equals(bytes, 0, head, SIGNATURE, 0, head)) {
      throw foreign(name, "it is not an HDF5 file");
    }
    try (HdfFile hdf = HdfFile.fromBytes(bytes)) {
      if (bytes.length < hdf.getHdfBackingStorage().getSuperblock().getEndOfFileAddress()) {
        throw new InvalidInputException(damaged(name, "it is truncated"));
      }
      requireKnownFormat(hdf, name);
      Datasets datasets = Datasets.read(hdf);
      String checksum =
          datasets.checksum(List.of(text(hdf, "cointsim_version"), text(hdf, "command")));
      if (!checksum.equals(text(hdf, "checksum"))) {
        throw new InvalidInputException(damaged(name, "its content does not match its checksum"));
      }
      return TableColumns.decode(datasets, group, test);
    } catch (InvalidInputException e) {
      throw e;
    } catch (RuntimeException e) {
      // jhdf reports broken structures with exceptions of many kinds.
      throw new InvalidInputException(damaged(name, "it is truncated or corrupt"), e);
    }
  }

  private static void requireKnownFormat(HdfFile hdf, String name) {
    if (!text(hdf, "format").equals(FORMAT)) {
      throw foreign(name, "it is HDF5 of another kind");
    }
    long version = Long.parseLong(text(hdf, "format_version"));
    if (version > FORMAT_VERSION) {
      throw new InvalidInputException(
          name
              + " has format version "
              + version
              + ", newer than the "
              + FORMAT_VERSION
              + " that this cointsim reads; upgrade cointsim");
    }
    if (version < 1) {
      throw new InvalidInputException(damaged(name, "there is no format version " + version));
    }
  }

  private static String text(HdfFile hdf, String attribute) {
    Attribute found = hdf.getAttribute(attribute);
    return found == null ? "" : String.valueOf(found.getData());
  }

  private static InvalidInputException foreign(String name, String why) {
    return new InvalidInputException(
        name
            + " is not a cointsim table: "
            + why
            + "; give a file written by 'cointsim simulate --out', or for shards by 'cointsim merge --out'");
  }

  private static String damaged(String name, String how) {
    return name + " is damaged: " + how + "; copy it again, or simulate it again";
  }
}
