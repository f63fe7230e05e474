package org.cointsim.internal.io;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.exceptions.HdfException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.cointsim.internal.text.Version;

/** Writes the program's HDF5 files, which name their format and its version at the root. */
public final class HdfOutput {
  /** An attribute's size is stored in 16 bits, and a character takes up to three bytes. */
  private static final int LONGEST_ATTRIBUTE = 20_000;

  private HdfOutput() {}

  /** Writes a file, whose other attributes and whose datasets come from {@code content}. */
  public static void write(Path path, String format, int version, Consumer<WritableHdfFile> content)
      throws IOException {
    try (WritableHdfFile hdf = HdfFile.write(path)) {
      hdf.putAttribute("format", format);
      hdf.putAttribute("format_version", version);
      hdf.putAttribute("cointsim_version", Version.current());
      content.accept(hdf);
    } catch (HdfException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getMessage(), e);
    }
  }

  /**
   * What an attribute holds of a text. One that is too long goes to {@code datasets} instead, under
   * the attribute's name.
   */
  public static String attribute(String name, String text, BiConsumer<String, Object> datasets) {
    if (text.length() <= LONGEST_ATTRIBUTE) {
      return text;
    }
    datasets.accept(name, new String[] {text});
    return "(too long for an attribute; see the dataset '" + name + "')";
  }
}
