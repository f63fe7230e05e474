package org.cointsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.cointsim.internal.io.InputFiles;

/** Runs programs as users do, with their output and their cache in a folder. */
record Processes(Path folder) {
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();
  static final String PYTHON = "/usr/bin/python3";
  static final String JAR = Path.of("target/cointsim.jar").toAbsolutePath().toString();

  /** The command that runs the jar with some JVM options. */
  static List<String> jar(String options, String line, Object... more) {
    return Stream.of(List.of(JAVA), Run.words(options, "-jar", JAR), Run.words(line, more))
        .flatMap(List::stream)
        .toList();
  }

  /** A program that is under way. Closing stops it. */
  record Started(Process process, Path out, Path err) implements AutoCloseable {
    /** Waits for its end. */
    Run finish() {
      int status = process.onExit().join().exitValue();
      return new Run(status, read(out), read(err));
    }

    /** Waits for a condition, which must come true while it runs. */
    void await(BooleanSupplier condition) {
      while (!condition.getAsBoolean()) {
        assertThat(process.isAlive()).as(() -> "it ended too soon: " + read(err)).isTrue();
        LockSupport.parkNanos(5_000_000);
      }
    }

    /** Waits for a phrase on standard error. */
    void awaitNotice(String phrase) {
      await(() -> read(err).contains(phrase));
    }

    @Override
    public void close() {
      process.destroy();
      process.onExit().join();
    }

    private static String read(Path file) {
      return new String(InputFiles.read(file, "output", 100), StandardCharsets.UTF_8);
    }
  }

  /** Skips the test unless a command succeeds, except where .ci/run has installed what it needs. */
  void assumeInstalled(String... command) {
    assumeTrue(
        System.getenv("COINTSIM_TEST_PEERS") != null
            || (Files.isExecutable(Path.of(command[0])) && run(List.of(command)).status() == 0),
        String.join(" ", command) + " fails");
  }

  Run run(List<String> command) {
    return start(command).finish();
  }

  Started start(List<String> command) {
    try {
      Path out = Files.createTempFile(folder, "out", ".txt");
      Path err = Files.createTempFile(folder, "err", ".txt");
      ProcessBuilder builder =
          new ProcessBuilder(command)
              .directory(folder.toFile())
              .redirectOutput(out.toFile())
              .redirectError(err.toFile());
      builder.environment().put("COINTSIM_CACHE", folder.resolve("cache").toString());
      return new Started(builder.start(), out, err);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
