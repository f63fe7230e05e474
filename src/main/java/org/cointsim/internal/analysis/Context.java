package org.cointsim.internal.analysis;

import java.nio.file.Path;
import java.util.Map;
import org.cointsim.InvalidInputException;
import org.cointsim.dgp.Dgp;
import org.cointsim.internal.data.Piped;
import org.cointsim.internal.inference.Observer;
import org.cointsim.internal.option.Settings;

/**
 * What an analysis may use of its surroundings.
 *
 * @param observer who is told of progress
 * @param environment the environment variables, which place the cache
 * @param in the data that {@code -} names
 * @param processes reads the process that a config states
 */
public record Context(
    Observer observer, Map<String, String> environment, Piped in, ProcessReader processes) {
  /** Reads a process from a config. */
  @FunctionalInterface
  public interface ProcessReader {
    /**
     * The config's one process at a sample size. Throws {@link InvalidInputException} if it has
     * none, or several.
     */
    Stated read(Path config, Settings settings, int sampleSize);
  }

  /**
   * A config's process.
   *
   * @param process the process
   * @param settings the caller's, over those at the top of the config
   */
  public record Stated(Dgp process, Settings settings) {}

  /** The surroundings of a Java caller, who has no standard input and no configs. */
  public static Context ofLibrary() {
    return new Context(
        Observer.logging(),
        System.getenv(),
        Piped.NOTHING,
        (config, settings, size) -> {
          throw new UnsupportedOperationException("the library reads no configs");
        });
  }
}
