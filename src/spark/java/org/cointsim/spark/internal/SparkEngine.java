package org.cointsim.spark.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.cointsim.engine.internal.Accumulator;
import org.cointsim.engine.internal.Engine;
import org.cointsim.engine.internal.Tally;

/** Runs blocks on the executors of the cluster that {@code spark-submit} names. */
public final class SparkEngine implements Engine {
  private static final String EXECUTOR_OPTIONS = "spark.executor.extraJavaOptions";

  private static final String THIS_MACHINE =
      "local(\\[.*])?|spark://(localhost|127\\.0\\.0\\.1):\\d+";

  /** What {@code Main} and scripts/cointsim do for the kernels. None of it changes a result. */
  private static final String TUNING =
      "-Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0 -XX:+IgnoreUnrecognizedVMOptions"
          + " -XX:-UseCountedLoopSafepoints -XX:LoopStripMiningIter=0 -XX:CompileCommand=quiet"
          + " -XX:CompileCommand=CompileThresholdScaling,org.cointsim.simulate.lanes.*::*,0.02";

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
    conf.set(EXECUTOR_OPTIONS, TUNING + " " + conf.get(EXECUTOR_OPTIONS, ""));
    try {
      return new JavaSparkContext(conf);
    } catch (Exception e) {
      // Scala throws checked exceptions without declaring them.
      throw failure("Spark could not start", e);
    }
  }
}
