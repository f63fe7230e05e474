package org.cointsim.cli;

import java.util.Optional;
import org.cointsim.engine.parts.internal.ShardSet;
import org.cointsim.internal.OutputFile;
import org.cointsim.internal.option.Settings;

/** A command that runs through {@link JobRunner}, and so has shards. */
interface Splittable extends Command {
  /** Ends as the whole run would have: shows the result of some shards, and stores it if asked. */
  void merge(ShardSet shards, Settings settings, Output output, Optional<OutputFile> out);
}
