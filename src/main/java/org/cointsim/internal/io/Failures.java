package org.cointsim.internal.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;

/** Plain words for failed file operations. */
public final class Failures {
  private Failures() {}

  /** Why an operation failed, without the exception's class or a repeat of the path. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " is in the way";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return reason == null ? "input/output error" : reason.toLowerCase(Locale.ROOT);
  }

  /**
   * Does some work on files. A failure becomes an {@link UncheckedIOException} that says what was
   * lost, and why.
   */
  public static void attempt(String loss, Work work) {
    try {
      work.run();
    } catch (IOException e) {
      throw new UncheckedIOException(loss + ": " + reason(e), e);
    }
  }

  /** Some work on files. */
  @FunctionalInterface
  public interface Work {
    void run() throws IOException;
  }
}
