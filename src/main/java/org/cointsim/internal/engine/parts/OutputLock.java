package org.cointsim.internal.engine.parts;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.io.Failures;
import org.cointsim.internal.io.FileClaims;
import org.cointsim.internal.io.OutputFile;

/**
 * One process's claim to an output file and its checkpoint. It is the operating system's lock on a
 * hidden file beside them, so it ends with the process however that dies.
 */
public final class OutputLock implements AutoCloseable {
  private final Path path;
  private final FileChannel channel;

  private OutputLock(Path path, FileChannel channel) {
    this.path = path;
    this.channel = channel;
  }

  /** Claims an output. Throws {@link InvalidInputException} if another process has it. */
  public static OutputLock claim(OutputFile output, Consumer<String> notices) {
    Path target = output.path();
    Path path = target.resolveSibling("." + target.getFileName() + ".lock");
    FileClaims.write("the lock of " + target, path);
    try {
      while (true) {
        // An owner deletes the file as it leaves, and a lock on a deleted file keeps nobody out.
        Optional<Object> before = identity(path);
        FileChannel channel =
            FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (!lock(channel, target, notices)) {
          channel.close();
          throw new InvalidInputException(
              "another process is writing "
                  + target
                  + "; wait for it or stop it, or choose another --out");
        }
        if (before.isPresent() && before.equals(identity(path))) {
          return new OutputLock(path, channel);
        }
        channel.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot create " + path + ": " + Failures.reason(e), e);
    }
  }

  @Override
  public synchronized void close() {
    if (!channel.isOpen()) {
      return;
    }
    try (channel) {
      Files.deleteIfExists(path);
    } catch (IOException e) {
      // An unlocked file stands in nobody's way.
    }
  }

  private static boolean lock(FileChannel channel, Path target, Consumer<String> notices) {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    } catch (IOException e) {
      // Some clusters' file systems are mounted without locks.
      notices.accept(
          "cannot lock " + target + " (" + Failures.reason(e) + "); start no second run on it");
      return true;
    }
  }

  private static Optional<Object> identity(Path path) throws IOException {
    try {
      return Optional.of(
          Objects.requireNonNullElse(
              Files.readAttributes(path, BasicFileAttributes.class).fileKey(), path));
    } catch (NoSuchFileException e) {
      return Optional.empty();
    }
  }
}
