package org.cointsim.internal.cli;

import java.util.function.Consumer;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.simulate.job.TableExperiment;
import org.cointsim.internal.text.Numbers;

/**
 * Says how long a run to a precision should take, and refuses a hopeless one.
 *
 * @param threads those that were asked for
 * @param onSpark whether the main run goes to a cluster
 * @param notices takes what is said
 */
public record Forecast(int threads, boolean onSpark, Consumer<String> notices) {
  /** One machine is refused a precision that would take more seconds than these 30 days. */
  private static final double HOPELESS = 30 * 86_400;

  /** A shorter pilot is not announced. */
  private static final double LONG_PILOT = 5;

  /** The first pilot may overstate the work by this factor. */
  private static final double ROUGH = 3;

  /** Tells of a long pilot, and of the whole run as the first pilot foresees it. */
  public void ofPilot(TableExperiment pilot, TableExperiment rough) {
    double seconds = seconds(pilot);
    if (seconds > LONG_PILOT) {
      double whole = seconds(rough);
      requireHope(whole, ROUGH * HOPELESS);
      notices.accept(
          "a pilot run of about "
              + Numbers.duration(seconds)
              + " will plan the rest, which may take "
              + spell(whole));
    }
  }

  /** Tells of the main run. */
  public void ofRun(TableExperiment experiment) {
    double seconds = seconds(experiment);
    requireHope(seconds, HOPELESS);
    notices.accept("that precision should take " + spell(seconds));
  }

  private double seconds(TableExperiment experiment) {
    return experiment.seconds() / Math.min(threads, Runtime.getRuntime().availableProcessors());
  }

  private void requireHope(double seconds, double most) {
    if (seconds > most && !onSpark) {
      throw new InvalidInputException(
          "that precision would take "
              + spell(seconds)
              + "; ask for a larger standard error or for fewer cells, or use --engine spark");
    }
  }

  private String spell(double seconds) {
    return "about " + Numbers.duration(seconds) + " on this machine" + (onSpark ? " alone" : "");
  }
}
