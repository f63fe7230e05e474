package org.cointsim.internal.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.cointsim.InvalidInputException;

/** Reads users' files whole, up to a size. */
public final class InputFiles {
  private InputFiles() {}

  /**
   * The bytes of a file.
   *
   * @param kind what the file should be, such as "a config", for messages
   * @throws InvalidInputException if it is unreadable, or larger than {@code maxMegabytes}
   */
  public static byte[] read(Path file, String kind, int maxMegabytes) {
    Optional<byte[]> given = FileClaims.given(file);
    if (given.isPresent()) {
      return read(new ByteArrayInputStream(given.get()), file.toString(), kind, maxMegabytes);
    }
    FileClaims.requireNoTakenStream(file);
    FileClaims.read(file);
    return readOwn(file, kind, maxMegabytes);
  }

  /**
   * As {@link #read(Path, String, int)}, for a file that the reader has claimed as its own output.
   */
  public static byte[] readOwn(Path file, String kind, int maxMegabytes) {
    if (Files.isDirectory(file)) {
      throw new InvalidInputException(file + " is a folder; give the path of " + kind);
    }
    try {
      long size = Files.size(file);
      if (size > maxMegabytes << 20) {
        throw tooLarge(file.toString(), kind, maxMegabytes);
      }
      if (size > 0 && Files.isRegularFile(file)) {
        return Files.readAllBytes(file);
      }
      try (InputStream in = Files.newInputStream(file)) {
        return read(in, file.toString(), kind, maxMegabytes);
      }
    } catch (IOException e) {
      throw unreadable(file.toString(), e);
    }
  }

  /** As {@link #read(Path, String, int)}, from a stream and its name for messages. */
  public static byte[] read(InputStream in, String name, String kind, int maxMegabytes) {
    try {
      byte[] bytes = in.readNBytes(maxMegabytes << 20);
      if (in.read() >= 0) {
        throw tooLarge(name, kind, maxMegabytes);
      }
      return bytes;
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  private static InvalidInputException unreadable(String name, IOException cause) {
    return new InvalidInputException(
        "cannot read " + name + ": " + Failures.reason(cause) + "; check the path", cause);
  }

  private static InvalidInputException tooLarge(String name, String kind, int maxMegabytes) {
    return new InvalidInputException(
        name
            + " is over "
            + maxMegabytes
            + " MB, the limit for "
            + kind
            + "; check that it is the right file, or cut it down");
  }
}
