package org.cointsim.internal.engine.parts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.cointsim.internal.engine.Accumulator;
import org.cointsim.internal.engine.Tally;
import org.cointsim.internal.io.Failures;
import org.cointsim.internal.io.OutputFile;
import org.jspecify.annotations.Nullable;

/**
 * The file beside an output that keeps an accumulator, so that the same job can go on from it. Its
 * user must hold the {@link OutputLock}.
 *
 * @param <T> the job's tally
 */
public final class Checkpoint<T extends Tally<T>> {
  private final OutputFile file;
  private final Description description;

  private final Accumulator<T> accumulator;
  private final Consumer<String> notices;

  /** How far the file has come, or null if there is none. */
  private @Nullable Part stored;

  private boolean failing;
  private boolean closed;

  private Checkpoint(
      OutputFile file,
      Description description,
      Accumulator<T> accumulator,
      Consumer<String> notices) {
    this.file = file;
    this.description = description;

    this.accumulator = accumulator;
    this.notices = notices;
  }

  /**
   * Opens an output's checkpoint, and enters what it holds in an empty accumulator.
   *
   * @throws org.cointsim.InvalidInputException if there is one that is damaged or of another job
   */
  public static <T extends Tally<T>> Checkpoint<T> open(
      OutputFile output,
      Description description,
      Accumulator<T> accumulator,
      Consumer<String> notices) {
    Path path = beside(output);
    Checkpoint<T> checkpoint =
        new Checkpoint<>(
            OutputFile.prepare("the checkpoint of " + output.path(), path, true),
            description,
            accumulator,
            notices);
    if (Files.exists(path)) {
      checkpoint.resume(PartFile.checkpoint(path));
    }
    try {
      output.deleteLeftovers();
      checkpoint.file.deleteLeftovers();
    } catch (IOException e) {
      // They only take up room, and a folder may allow writing but not listing.
    }
    return checkpoint;
  }

  /** The identity of the job in an output's checkpoint, which is empty if there is none. */
  public static Map<String, String> identity(OutputFile output) {
    Path path = beside(output);
    return Files.exists(path)
        ? PartFile.checkpoint(path).read().description().identity()
        : Map.of();
  }

  private static Path beside(OutputFile output) {
    return output.path().resolveSibling(output.path().getFileName() + ".checkpoint");
  }

  /**
   * Stores what the accumulator holds. A failure is told once, and leaves the earlier file whole.
   */
  synchronized void save() {
    if (closed
        || accumulator.torn()
        || accumulator.read((blocks, tally) -> blocks.size())
            == (stored == null ? 0 : stored.done().blocks().size())) {
      return;
    }
    Part part = Part.of(description, accumulator);
    try {
      PartFile.write(file, part);
      stored = part.heading();
      failing = false;
    } catch (IOException e) {
      if (!failing) {
        notices.accept(
            "cannot save "
                + file.path()
                + ": "
                + Failures.reason(e)
                + "; earlier files are whole, and saving will be tried again");
      }
      failing = true;
    }
  }

  /**
   * Saves for the last time, and tells the user what is kept.
   *
   * @param always whether to save even a run that was too short to need a file so far
   */
  synchronized void close(boolean always) {
    if (closed) {
      return;
    }
    if (always || stored != null || failing) {
      save();
    }
    closed = true;
    if (stored != null) {
      notices.accept(
          stored.progress()
              + " are saved in "
              + file.path()
              + "; the same command goes on from there");
    }
  }

  Accumulator<T> accumulator() {
    return accumulator;
  }

  /** Deletes the file, once the output is stored. */
  public synchronized void discard() {
    closed = true;
    try {
      Files.deleteIfExists(file.path());
    } catch (IOException e) {
      notices.accept(
          "cannot delete " + file.path() + ", which is no longer needed: " + Failures.reason(e));
    }
  }

  private synchronized void resume(PartFile source) {
    Part part = source.read();
    String version = Description.SAMPLER_VERSION;
    Optional<String> difference = part.description().differenceFrom(description);
    if (difference.isPresent()) {
      boolean sameJob =
          part.description()
              .without(version)
              .differenceFrom(description.without(version))
              .isEmpty();
      throw source.refusal(
          "is a checkpoint "
              + (sameJob ? "from a cointsim that makes other draws" : "of another job")
              + " ("
              + difference.get()
              + ")");
    }
    if (!part.shard().equals(accumulator.shard())) {
      throw source.refusal(
          "is a checkpoint of another job (shard "
              + part.shard()
              + ", not "
              + accumulator.shard()
              + ")");
    }
    if (!accumulator.missing().minus(part.left().blocks()).isSameAs(part.done().blocks())) {
      throw source.refusal("is a checkpoint from a cointsim that splits runs in another way");
    }
    accumulator.enter(
        part.done().blocks(),
        source.decode(part.tally(), accumulator.job().experiment().codec()::read));
    stored = part.heading();
    notices.accept("resuming from " + source + ": " + part.progress() + " are done");
  }
}
