package org.cointsim.cli;

import com.beust.jcommander.Parameter;
import java.util.Optional;
import java.util.OptionalLong;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.inference.FileTables;
import org.cointsim.internal.inference.StandardTables;
import org.cointsim.internal.inference.TableCache;
import org.cointsim.internal.inference.TableSource;
import org.cointsim.internal.simulate.Sampling;
import org.cointsim.internal.simulate.TabulatedTest;
import org.jspecify.annotations.Nullable;

/** The options that say where stored distributions come from. */
final class SourceFlags {
  static final String REPLICATIONS = "--replications";

  private static final String FROM = "--from";

  @Parameter(
      names = FROM,
      description = "FILE.h5 read this table file instead of the shipped tables")
  @Nullable String from;

  @Parameter(
      names = REPLICATIONS,
      description =
          "N simulate this many for each cell that is not shipped with as many (default: for a cell that is not shipped, 100000 to 1000000 by its size)")
  @Nullable String replications;

  /** The user's table file, if one is named. */
  static Optional<FileTables> file(Settings settings, TabulatedTest test) {
    if (settings.has(FROM) && settings.has(REPLICATIONS)) {
      throw new InvalidInputException(
          "--from reads a file as it is, so --replications has no effect; give only one of them");
    }
    return settings.get(FROM, Values::path).map(path -> FileTables.read(path, test));
  }

  /** The shipped tables, backed by the cache and by simulation. */
  static TableSource standard(Settings settings, Terminal terminal) {
    return new StandardTables(
        TableCache.ofUser(terminal.environment()),
        RunFlags.simulator(settings, terminal),
        replications(settings),
        RunFlags.seed(settings));
  }

  /** The user's table file if one is named, and else the standard tables. */
  static TableSource source(Settings settings, TabulatedTest test, Terminal terminal) {
    return file(settings, test).map(TableSource.class::cast).orElse(standard(settings, terminal));
  }

  static OptionalLong replications(Settings settings) {
    return settings
        .get(
            REPLICATIONS, text -> OptionalLong.of(Sampling.requireReplications(Values.whole(text))))
        .orElse(OptionalLong.empty());
  }
}
