package org.cointsim.internal.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.analysis.InferenceOptions;
import org.cointsim.internal.engine.Accumulator;
import org.cointsim.internal.engine.Encoder;
import org.cointsim.internal.engine.Engine;
import org.cointsim.internal.engine.ForkJoinExecutor;
import org.cointsim.internal.engine.Job;
import org.cointsim.internal.engine.Shard;
import org.cointsim.internal.engine.Tally;
import org.cointsim.internal.engine.parts.Autosave;
import org.cointsim.internal.engine.parts.Checkpoint;
import org.cointsim.internal.engine.parts.Description;
import org.cointsim.internal.engine.parts.OutputLock;
import org.cointsim.internal.engine.parts.Part;
import org.cointsim.internal.engine.parts.PartFile;
import org.cointsim.internal.inference.Simulator;
import org.cointsim.internal.io.Failures;
import org.cointsim.internal.io.OutputFile;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.option.Values;
import org.cointsim.internal.simulate.lanes.Kernel;
import org.cointsim.internal.text.Numbers;
import org.cointsim.internal.text.Recipe;

/** Runs the job of {@code simulate} or {@code study}: whole or a shard, here or on Spark. */
final class JobRunner {
  static final Option<Path> OUT =
      Option.path(
          "out", Option.Role.OUTPUT, "FILE.h5", "also store what the whole run's --out would");
  static final Option<Shard> SHARD =
      Option.of(
          "shard",
          "I/N",
          "run only part I of N, counted from 1, and store it in --out for 'merge'",
          JobRunner::shard);

  private static final String INTERVAL = "cointsim.checkpoint.seconds";
  private static final Pattern SHARD_FORM =
      Pattern.compile("\\s*(\\d{1,9})\\s*/\\s*(\\d{1,9})\\s*");

  /** The options of a command that runs a job, with what it stores. */
  static List<Option<?>> options(String stored) {
    return Option.all(
        List.of(
            OUT.meaning(stored + "; a stopped run then resumes"),
            InferenceOptions.SEED,
            InferenceOptions.THREADS,
            SHARD,
            Engines.ENGINE),
        Output.OPTIONS);
  }

  /**
   * What a command wants run.
   *
   * @param job all the blocks
   * @param summary the job in words that start with its replications
   * @param identity everything that decides the digits, and nothing else
   * @param layout writes what the command's {@link Command.Splittable#merge} needs beside the tally
   */
  record Work<T extends Tally<T>>(
      Job<T> job,
      String summary,
      Supplier<Map<String, String>> identity,
      Consumer<Encoder> layout) {}

  private final Duration interval = interval();
  private final Settings settings;
  private final Terminal terminal;
  private final ForkJoinExecutor threads;
  private final Optional<Shard> shard;
  private final Optional<Engine> spark;
  private final Optional<OutputFile> out;
  private final Optional<Recipe> origin;

  /** Checks the options, before any work. */
  JobRunner(Settings settings, Terminal terminal) {
    this.settings = settings;
    this.terminal = terminal;
    threads = InferenceOptions.executor(settings);
    shard = settings.get(SHARD);
    spark = Engines.spark(settings, terminal, interval);
    out = Output.file(settings, OUT);
    if (shard.isPresent() && out.isEmpty()) {
      throw new InvalidInputException(
          "a shard is stored, not printed; add --out FILE, such as --out part-"
              + shard.get().number()
              + ".shard");
    }
    if (shard.isPresent() && (settings.has(Output.REPORT) || settings.has(Output.CHARTS))) {
      terminal.notice(
          "a shard has no page or charts; give --report or --charts to 'cointsim merge'");
    }
    origin = out.map(file -> Origins.of(settings));
  }

  /**
   * Runs the work. A shard is then stored; the tally of a whole run goes to {@code finish}, with
   * the file of {@code --out} to write.
   */
  <T extends Tally<T>> void run(Work<T> work, BiConsumer<T, Optional<OutputFile>> finish) {
    if (out.isPresent()) {
      runWithCheckpoints(work, out.get(), finish);
    } else {
      finish.accept(fill(new Accumulator<>(work.job, Shard.WHOLE)), out);
    }
  }

  /**
   * Runs a short job that follows the main one. The main one's checkpoint stays meanwhile, and this
   * has none.
   */
  <T extends Tally<T>> T runMore(Job<T> job) {
    return fill(new Accumulator<>(job, Shard.WHOLE));
  }

  /** The identity of the job in the output's checkpoint, which is empty if there is none. */
  Map<String, String> begun() {
    return out.map(Checkpoint::identity).orElse(Map.of());
  }

  /** Whether the work goes to a cluster. */
  boolean onSpark() {
    return spark.isPresent();
  }

  private <T extends Tally<T>> void runWithCheckpoints(
      Work<T> work, OutputFile file, BiConsumer<T, Optional<OutputFile>> finish) {

    Accumulator<T> accumulator = new Accumulator<>(work.job, shard.orElse(Shard.WHOLE));
    Description description =
        new Description(work.identity.get(), Encoder.bytesOf(work.layout), origin.orElseThrow());
    try (OutputLock lock = OutputLock.claim(file, terminal::notice)) {
      // The lock's last owner may have finished since the first look.
      Output.file(settings, OUT);
      Checkpoint<T> checkpoint = Checkpoint.open(file, description, accumulator, terminal::notice);
      Autosave autosave = Autosave.start(checkpoint, lock, interval);
      try (autosave) {
        T tally = fill(accumulator);
        if (shard.isPresent()) {
          store(Part.of(description, accumulator), file, work.summary);
        } else {
          finish.accept(tally, out);
        }
        checkpoint.discard();
      }
    }
  }

  private <T extends Tally<T>> T fill(Accumulator<T> accumulator) {
    long left = accumulator.job().replications(accumulator.missing());
    if (left == 0) {
      return accumulator.total();
    }
    long start = System.nanoTime();
    AtomicLong done = new AtomicLong();
    T tally =
        track(
            left,
            progress -> {
              spark.orElse(threads).fill(accumulator, progress.andThen(done::addAndGet));
              return accumulator.total();
            });
    tellOfWork(done.get(), start);
    return tally;
  }

  /** Spark's executors tell of their own kernels. */
  private <V> V track(long replications, Function<LongConsumer, V> simulation) {
    return spark.isPresent()
        ? terminal.track(replications, simulation)
        : new Simulator(threads, terminal).track(replications, simulation);
  }

  /** Says how much this process simulated. The result tells of the seed and the method. */
  private void tellOfWork(long replications, long startNanos) {
    terminal.progress(
        "simulated "
            + Numbers.counted(replications, "replication")
            + " in "
            + Numbers.fixed((System.nanoTime() - startNanos) / 1e9, 1)
            + " s on "
            + (spark.isPresent() ? "Spark" : "the " + Kernel.current()));
  }

  private void store(Part part, OutputFile file, String summary) {
    Failures.attempt("the shard could not be stored", () -> PartFile.write(file, part));
    terminal.progress(
        "shard "
            + part.shard()
            + " of "
            + summary
            + ", is in "
            + file.path()
            + "; 'cointsim merge' joins the shards and shows the result");
  }

  private static Shard shard(String text) {
    Matcher matcher = SHARD_FORM.matcher(text);
    if (!matcher.matches()) {
      throw new InvalidInputException(
          "'" + text + "' is not a shard; write the third of ten like 3/10");
    }
    return new Shard(Integer.parseInt(matcher.group(1)), Integer.parseInt(matcher.group(2)));
  }

  private static Duration interval() {
    String text = System.getProperty(INTERVAL, "10");
    if (!text.matches("\\d{1,6}(\\.\\d{1,3})?") || Values.number(text) == 0) {
      throw new InvalidInputException(
          "-D"
              + INTERVAL
              + " must be a positive number of seconds, such as 60 or 0.5, not '"
              + text
              + "'");
    }
    return Duration.ofMillis(Math.round(1000 * Values.number(text)));
  }
}
