package org.cointsim.internal.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import org.cointsim.InvalidInputException;

/** A file that appears whole or not at all: it is written under another name, then renamed. */
public final class OutputFile {
  private final Path target;
  private final boolean replace;

  private OutputFile(Path target, boolean replace) {
    this.target = target;
    this.replace = replace;
  }

  /**
   * Checks, before any long work, that {@code path} can be written.
   *
   * @param owner what writes it, for {@link FileClaims}
   * @throws InvalidInputException if it cannot, if the command has another use for it, or if it
   *     exists and {@code replace} is false
   */
  public static OutputFile prepare(String owner, Path path, boolean replace) {
    FileClaims.write(owner, path);
    boolean exists = Files.exists(path);
    if (exists && !Files.isRegularFile(path)) {
      throw new InvalidInputException(
          "cannot write " + path + ": it is a folder or a device; name a file");
    }
    if (!replace && Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
      throw new InvalidInputException(
          path + " exists; choose another name, or add --force to replace it");
    }
    try {
      OutputFile file = new OutputFile(exists ? path.toRealPath() : path, replace);
      if (exists && !Files.isWritable(path)) {
        throw new AccessDeniedException(path.toString());
      }
      Files.delete(Files.createFile(file.temporary()));
      return file;
    } catch (IOException e) {
      throw new InvalidInputException(
          "cannot write "
              + path
              + ": "
              + Failures.reason(e)
              + "; choose a path in a folder that exists and that you may write to",
          e);
    }
  }

  /** A file of the program's own, which is replaced if it exists. */
  public static OutputFile replacing(Path path) {
    return new OutputFile(path, true);
  }

  /** Where the file will be. */
  public Path path() {
    return target;
  }

  /** Deletes the temporary files of killed writers. The caller must be the only writer now. */
  public void deleteLeftovers() throws IOException {
    Pattern name =
        Pattern.compile(Pattern.quote("." + target.getFileName()) + "\\.\\p{XDigit}{8}\\.tmp");
    try (DirectoryStream<Path> leftovers =
        Files.newDirectoryStream(
            target.toAbsolutePath().resolveSibling(""),
            file -> name.matcher(file.getFileName().toString()).matches())) {
      for (Path leftover : leftovers) {
        Files.deleteIfExists(leftover);
      }
    }
  }

  /** Has {@code content} write a temporary file, and gives that the final name. */
  public void write(Content content) throws IOException {
    Path temporary = temporary();
    try {
      keepAccess(Files.createFile(temporary), "rw-------");
      content.writeTo(temporary);
      try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
        keepAccess(temporary, "---------");
        channel.force(true);
      }
      if (replace) {
        Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
      } else {
        Files.move(temporary, target);
      }
      syncFolder();
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  /**
   * Gives a new file the group and the permissions of the one that it replaces, and any more that
   * writing it needs.
   */
  private void keepAccess(Path temporary, String more) throws IOException {
    PosixFileAttributeView view =
        Files.getFileAttributeView(temporary, PosixFileAttributeView.class);
    if (view == null || !Files.exists(target)) {
      return;
    }
    PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
    Set<PosixFilePermission> permissions = new HashSet<>(old.permissions());
    permissions.addAll(PosixFilePermissions.fromString(more));
    try {
      view.setGroup(old.group());
    } catch (IOException e) {
      // What the old group was allowed must not pass to another.
      permissions.removeAll(PosixFilePermissions.fromString("---rwx---"));
    }
    if (!permissions.equals(view.readAttributes().permissions())) {
      view.setPermissions(permissions);
    }
  }

  /** Makes the new name last through a power cut, since a checkpoint may be deleted next. */
  private void syncFolder() {
    try (FileChannel folder = FileChannel.open(target.toAbsolutePath().resolveSibling(""))) {
      folder.force(true);
    } catch (IOException e) {
      // Windows cannot open a folder, and some file systems cannot sync one.
    }
  }

  /**
   * Writes UTF-8 text. Throws {@link UncheckedIOException}, which says {@code what} was not stored.
   */
  public void writeText(String what, Text text) {
    Failures.attempt(
        what + " could not be stored",
        () ->
            write(
                temporary -> {
                  try (Writer out = Files.newBufferedWriter(temporary)) {
                    text.writeTo(out);
                  }
                }));
  }

  /**
   * Longer than the final name, so that a name too long for the file system is found early. If the
   * process is told to stop, Java deletes the file after the last checkpoint is saved.
   */
  private Path temporary() throws IOException {
    String unique = UUID.randomUUID().toString().substring(0, 8);
    Path temporary = target.resolveSibling("." + target.getFileName() + "." + unique + ".tmp");
    try {
      temporary.toFile().deleteOnExit();
    } catch (IllegalStateException e) {
      throw new IOException("the program is stopping", e);
    }
    return temporary;
  }

  /** Fills a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes to {@code file}, which exists and is empty. */
    void writeTo(Path file) throws IOException;
  }

  /** Fills a text file. */
  @FunctionalInterface
  public interface Text {
    /** Writes the text, and may close {@code out}. */
    void writeTo(Writer out) throws IOException;
  }
}
