package org.cointsim.internal.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * The files that one command reads and writes, so that no output destroys an input or another
 * output. {@link InputFiles} and {@link OutputFile} enter every file here as they meet it, and a
 * command prepares its outputs before it works, so a clash is found before anything is replaced.
 *
 * <p>The claims belong to the command's thread. Outside a command, as in the library, there are
 * none.
 */
public final class FileClaims implements AutoCloseable {
  private static final ThreadLocal<@Nullable FileClaims> CURRENT = new ThreadLocal<>();
  private static final String READER = "the input";

  /** One use of a path. {@code also} tells which other real paths it takes up. */
  private record Claim(String owner, boolean writes, Path path, Path real, Predicate<Path> also) {
    boolean meets(Claim other) {
      return real.equals(other.real)
          || also.test(other.real)
          || other.also.test(real)
          || isSameFile(real, other.real);
    }
  }

  private final List<Claim> claims = new ArrayList<>();

  private final Map<Path, byte[]> given = new HashMap<>();
  private boolean streamsAreTaken;

  private FileClaims() {}

  /** Starts a command's claims with the files that its streams are redirected to. */
  public static FileClaims open() {
    FileClaims opened = new FileClaims();
    opened.addStream("standard input", false, "/dev/stdin");
    opened.addStream("standard output", true, "/dev/stdout");
    opened.addStream("standard error", true, "/dev/stderr");
    CURRENT.set(opened);
    return opened;
  }

  /** The same for a request of a batch, whose streams carry the other requests and answers. */
  public static FileClaims openInBatch() {
    FileClaims opened = open();
    opened.streamsAreTaken = true;
    return opened;
  }

  /** Lets a text that came with the command be read by a name, in place of any file. */
  public void give(Path name, String text) {
    given.put(name, text.getBytes(StandardCharsets.UTF_8));
  }

  /** The text that came with the command under a name, if any did. */
  public static Optional<byte[]> given(Path name) {
    return Optional.ofNullable(CURRENT.get()).map(current -> current.given.get(name));
  }

  /** Throws {@link InvalidInputException} if reading a file would take from a batch's streams. */
  static void requireNoTakenStream(Path file) {
    FileClaims current = CURRENT.get();
    if (current != null
        && current.streamsAreTaken
        && Stream.of("/dev/stdin", "/dev/stdout", "/dev/stderr")
            .anyMatch(device -> isSameFile(file, Path.of(device)))) {
      throw new InvalidInputException(
          file
              + " is a stream of the batch itself; name another file, or put its content in the request");
    }
  }

  /** Enters a file that is read. Throws {@link InvalidInputException} if it is written too. */
  public static void read(Path file) {
    if (Files.isRegularFile(file)) {
      enter(new Claim(READER, false, file, real(file), other -> false));
    }
  }

  /**
   * Enters a file that is written or deleted. Throws {@link InvalidInputException} if it has
   * another use.
   *
   * @param owner what writes it, as messages call that. One owner may enter a file again
   */
  public static void write(String owner, Path file) {
    write(owner, file, other -> false);
  }

  /** Enters a folder, with a test for the real paths that its owner may write. */
  public static void write(String owner, Path folder, Predicate<Path> also) {
    enter(new Claim(owner, true, folder, real(folder), also));
  }

  /** A path with its links followed, as far as it exists. */
  public static Path real(Path path) {
    Path absolute = path.toAbsolutePath();
    try {
      return absolute.toRealPath();
    } catch (IOException e) {
      Path parent = absolute.getParent();
      return parent == null ? absolute : real(parent).resolve(absolute.getFileName()).normalize();
    }
  }

  @Override
  public void close() {
    CURRENT.remove();
  }

  private void addStream(String name, boolean writes, String device) {
    Path path = Path.of(device);
    if (Files.isRegularFile(path)) {
      claims.add(new Claim(name, writes, real(path), real(path), other -> false));
    }
  }

  private static void enter(Claim claim) {
    FileClaims current = CURRENT.get();
    if (current == null) {
      return;
    }
    for (Claim other : current.claims) {
      if ((claim.writes || other.writes)
          && !claim.owner.equals(other.owner)
          && claim.meets(other)) {
        throw claim.writes ? clash(claim, other) : clash(other, claim);
      }
    }
    current.claims.add(claim);
  }

  private static InvalidInputException clash(Claim writer, Claim other) {
    return new InvalidInputException(
        (other.writes ? "" : other.path + " is both read and written: ")
            + writer.owner
            + " would write over "
            + other.owner
            + (other.writes ? " (" + other.path + ")" : "")
            + "; choose another name for the output");
  }

  private static boolean isSameFile(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException e) {
      // One of them does not exist yet.
      return false;
    }
  }
}
