package org.cointsim.internal.cli.batch;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;

/** Ends this process with the one that started it, however that ends and whatever this is doing. */
public final class Parent {
  private static final Duration PAUSE = Duration.ofMillis(250);

  private Parent() {}

  /** Starts watching. Throws {@link InvalidInputException} unless the process is an ancestor. */
  public static long watch(long pid) {
    if (!isAncestor(pid)) {
      throw new InvalidInputException(
          "process " + pid + " did not start this one, or has ended; give the caller's own id");
    }
    stopWhen(() -> !isAncestor(pid));
    return pid;
  }

  /** Ends this process as soon as a condition holds. */
  public static void stopWhen(BooleanSupplier condition) {
    Thread watcher =
        new Thread(
            () -> {
              while (!condition.getAsBoolean()) {
                LockSupport.parkNanos(PAUSE.toNanos());
              }
              // As on any orderly stop, a long run first saves its checkpoint.
              System.exit(1);
            },
            "cointsim-parent");
    watcher.setDaemon(true);
    watcher.start();
  }

  /** A killed process counts as alive until it is reaped, but it loses its children at once. */
  private static boolean isAncestor(long pid) {
    return Stream.iterate(
            ProcessHandle.current().parent(), Optional::isPresent, at -> at.orElseThrow().parent())
        .anyMatch(at -> at.orElseThrow().pid() == pid);
  }
}
