package org.cointsim.internal.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.cointsim.internal.engine.Accumulator;
import org.cointsim.internal.engine.Engine;
import org.cointsim.internal.engine.Tally;
import org.cointsim.internal.io.Failures;

/** Runs blocks on the executors of the cluster that {@code spark-submit} names. */
public final class SparkEngine implements Engine {
  private static final String EXECUTOR_OPTIONS = "spark.executor.extraJavaOptions";

  private static final String THIS_MACHINE =
      "local(\\[.*])?|spark://(localhost|127\\.0\\.0\\.1):\\d+";

  /** What {@code Main} sets for the kernels. */
  private static final String NO_BOUNDS_CHECKS = "-Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0";

  private final Consumer<String> notices;
  private final Duration checkpointInterval;

  /** An engine that delivers tallies often enough for checkpoints at an interval. */
  public SparkEngine(Consumer<String> notices, Duration checkpointInterval) {
    this.notices = notices;
    this.checkpointInterval = checkpointInterval;
  }

  @Override
  public <T extends Tally<T>> void fill(Accumulator<T> accumulator, LongConsumer progress) {
    try (JavaSparkContext spark = connect()) {
      new Dispatcher<>(spark, accumulator, checkpointInterval.dividedBy(2), notices).run(progress);
    }
  }

  /** A failure of the cluster, which is neither bad input nor a fault of this program. */
  static UncheckedIOException failure(String what, Throwable cause) {
    String reason = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
    return new UncheckedIOException(
        what + ": " + reason + "; see Spark's log, and check --master and the cluster",
        new IOException(cause));
  }

  private static JavaSparkContext connect() {
    SparkConf conf =
        new SparkConf()
            .setIfMissing("spark.app.name", "cointsim")
            .setIfMissing("spark.log.level", "WARN")
            .setIfMissing("spark.ui.enabled", "false")
            // The limit is on the sum of a wave's results, but each is merged and dropped at once.
            .setIfMissing("spark.driver.maxResultSize", "0");
    if (conf.get("spark.master", "").matches(THIS_MACHINE)) {
      // Spark would otherwise listen on the machine's outward address.
      conf.setIfMissing("spark.driver.host", "127.0.0.1");
    }
    conf.set(
        EXECUTOR_OPTIONS,
        NO_BOUNDS_CHECKS + " " + launcherOptions() + " " + conf.get(EXECUTOR_OPTIONS, ""));
    try {
      return new JavaSparkContext(conf);
    } catch (Exception e) {
      // Scala throws checked exceptions without declaring them.
      throw failure("Spark could not start", e);
    }
  }

  /** The options of scripts/jvm.options, so that an executor is as fast as a launched program. */
  private static String launcherOptions() {
    try (InputStream in = SparkEngine.class.getResourceAsStream("jvm.options")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> line.startsWith("-"))
          .collect(Collectors.joining(" "));
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read cointsim-spark.jar: " + Failures.reason(e), e);
    }
  }
}
