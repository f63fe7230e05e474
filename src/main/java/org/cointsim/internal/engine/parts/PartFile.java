package org.cointsim.internal.engine.parts;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.function.Function;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.engine.Decoder;
import org.cointsim.internal.engine.Encoder;
import org.cointsim.internal.io.Digests;
import org.cointsim.internal.io.InputFiles;
import org.cointsim.internal.io.OutputFile;

/** Writes and reads checkpoints and shards: a signature, a version, the part and a checksum. */
public final class PartFile {
  /** The version written. Every earlier one must stay readable: see the tests' fixtures. */
  static final int FORMAT_VERSION = 1;

  private static final byte[] SIGNATURE = "cointsim-part\r\n\0".getBytes(StandardCharsets.US_ASCII);
  private static final int HEAD = SIGNATURE.length + Integer.BYTES;
  private static final int CHECKSUM = 32;
  private static final int MAX_MEGABYTES = 2000;

  private final Path path;
  private final String kind;
  private final String remedy;

  private PartFile(Path path, String kind, String remedy) {
    this.path = path;
    this.kind = kind;
    this.remedy = remedy;
  }

  /** A file that should be a checkpoint. */
  public static PartFile checkpoint(Path path) {
    return new PartFile(
        path,
        "checkpoint",
        "it is left untouched: delete it to start afresh, or choose another --out");
  }

  /** A file that should be a shard. */
  public static PartFile shard(Path path) {
    return new PartFile(
        path,
        "shard",
        "give the file that '--shard I/N --out FILE' wrote, or run that shard again");
  }

  /** Stores a part, whole or not at all. */
  public static void write(OutputFile file, Part part) throws IOException {
    byte[] body = Encoder.bytesOf(part::write);
    ByteBuffer bytes = ByteBuffer.allocate(HEAD + body.length + CHECKSUM);
    bytes.put(SIGNATURE).putInt(FORMAT_VERSION).put(body).put(checksum(bytes.array()));
    file.write(temporary -> Files.write(temporary, bytes.array()));
  }

  /** The part. Throws {@link InvalidInputException} if unreadable, foreign, too new or damaged. */
  public Part read() {
    // A run reads and writes its own checkpoint.
    byte[] bytes =
        kind.equals("checkpoint")
            ? InputFiles.readOwn(path, "a " + kind, MAX_MEGABYTES)
            : InputFiles.read(path, "a " + kind, MAX_MEGABYTES);
    int head = Math.min(bytes.length, SIGNATURE.length);
    if (!Arrays.equals(bytes, 0, head, SIGNATURE, 0, head)) {
      throw refusal("is not a cointsim " + kind + ", or is damaged at its start");
    }
    if (bytes.length < HEAD + CHECKSUM) {
      throw refusal("is damaged: it is truncated");
    }
    int version = ByteBuffer.wrap(bytes).getInt(SIGNATURE.length);
    if (version > FORMAT_VERSION) {
      throw new InvalidInputException(
          path
              + " has format version "
              + version
              + ", newer than the "
              + FORMAT_VERSION
              + " that this cointsim reads; upgrade cointsim");
    }
    int end = bytes.length - CHECKSUM;
    if (version < 1 || !Arrays.equals(checksum(bytes), 0, CHECKSUM, bytes, end, bytes.length)) {
      throw refusal("is damaged: its content does not match its checksum");
    }
    return decode(Arrays.copyOfRange(bytes, HEAD, end), Part::read);
  }

  /** Decodes bytes of this file. Throws {@link InvalidInputException} if they make no sense. */
  <V> V decode(byte[] bytes, Function<Decoder, V> content) {
    try {
      return Decoder.read(bytes, content);
    } catch (IllegalArgumentException e) {
      throw refusal("is damaged, or from a later cointsim: " + e.getMessage());
    }
  }

  /** The exception that names this file, says what is wrong with it, and gives the remedy. */
  InvalidInputException refusal(String fault) {
    return new InvalidInputException(path + " " + fault + "; " + remedy);
  }

  private static byte[] checksum(byte[] file) {
    MessageDigest digest = Digests.sha256();
    digest.update(file, 0, file.length - CHECKSUM);
    return digest.digest();
  }

  @Override
  public String toString() {
    return path.toString();
  }
}
