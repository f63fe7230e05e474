package org.cointsim.internal.cli;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.engine.Engine;
import org.cointsim.internal.inference.Observer;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.text.Recipe;
import org.cointsim.internal.text.Spelling;

/** Finds the Spark engine, which only cointsim-spark.jar holds and only spark-submit can run. */
public final class Engines {
  private static final String FORK_JOIN = "forkjoin";
  private static final String SPARK = "spark";
  private static final String SPARK_ENGINE = "org.cointsim.internal.spark.SparkEngine";

  public static final Option<String> ENGINE =
      Option.of(
          "engine",
          "NAME",
          "forkjoin (the default), or spark: the cluster that spark-submit names",
          text -> Spelling.oneOf("engine", text, List.of(FORK_JOIN, SPARK)));

  private Engines() {}

  /** The Spark engine, if the settings ask for it. It does not connect until it is given work. */
  public static Optional<Engine> spark(
      Settings settings, Observer observer, Duration checkpointInterval) {
    boolean submitted = System.getProperty("spark.master") != null;
    Optional<String> name = settings.get(ENGINE);
    if (name.isEmpty() && submitted) {
      observer.notice("running on this machine alone; add --engine spark to use the cluster");
    }
    if (!name.equals(Optional.of(SPARK))) {
      return Optional.empty();
    }
    if (!submitted) {
      throw needsSubmitting(settings);
    }
    try {
      Consumer<String> notices = observer::notice;
      return Optional.of(
          Class.forName(SPARK_ENGINE)
              .asSubclass(Engine.class)
              .getConstructor(Consumer.class, Duration.class)
              .newInstance(notices, checkpointInterval));
    } catch (ClassNotFoundException | NoClassDefFoundError e) {
      throw needsSubmitting(settings);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("the Spark engine could not be made", e);
    }
  }

  private static InvalidInputException needsSubmitting(Settings settings) {
    String words = Recipe.words(settings.line());
    return new InvalidInputException(
        "--engine spark needs cointsim-spark.jar, started by spark-submit. In cointsim's folder, build it with\n"
            + "  mvn -Dquick -Pspark package\nand run\n"
            + "  spark-submit --master spark://HOST:7077 target/cointsim-spark.jar "
            + words
            + "\nscripts/spark-local does both on this machine, with no Spark installed");
  }
}
