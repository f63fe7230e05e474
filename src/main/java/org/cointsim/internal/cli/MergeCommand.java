package org.cointsim.internal.cli;

import java.util.List;
import java.util.Optional;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.engine.parts.OutputLock;
import org.cointsim.internal.engine.parts.ShardSet;
import org.cointsim.internal.io.OutputFile;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.option.Values;
import org.cointsim.internal.text.Recipe;

/** {@code merge}: joins the shards of a {@code simulate} or a {@code study}. */
final class MergeCommand extends Command {

  MergeCommand() {
    super(
        "merge",
        "Join the shards of a simulation or a study into the whole run's result.",
        List.of("merge SHARD... [OPTIONS]"),
        List.of("merge part-*.shard --out merged.h5"));
  }

  @Override
  public List<Option<?>> options() {
    return Option.all(
        List.of(TableOptions.LEVELS, TableOptions.TITLE, StudyCommand.LAYOUT, JobRunner.OUT),
        Output.OPTIONS);
  }

  @Override
  public void run(Settings flags, Terminal terminal) {
    flags.firstArgument("the shard files, as in 'cointsim merge part-*.shard'");
    ShardSet shards = ShardSet.of(flags.arguments().stream().map(Values::path).toList());
    Recipe origin = shards.description().origin();
    Command command =
        Program.COMMANDS.stream()
            .filter(known -> known instanceof Splittable && known.name().equals(origin.name()))
            .findFirst()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "these are shards of '"
                            + origin.name()
                            + "', which this cointsim cannot merge; upgrade cointsim"));
    if (flags.has(TableOptions.LEVELS)
        && shards.description().identity().containsKey(TableOptions.LEVELS.key())) {
      throw new InvalidInputException(
          "these shards counted rejections at their own levels; leave --levels out, or run them again with it");
    }
    if (flags.has(StudyCommand.LAYOUT) && !command.options().contains(StudyCommand.LAYOUT)) {
      throw new InvalidInputException(
          "--layout is for the tables of a study, and these are shards of '"
              + origin.name()
              + "'; leave it out");
    }
    Settings settings = Origins.settings(origin, flags);
    Output output = Output.prepare(settings, terminal, () -> Origins.recipe(origin, flags));
    Optional<OutputFile> out = Output.file(settings, JobRunner.OUT);
    Optional<OutputLock> lock = out.map(file -> OutputLock.claim(file, terminal::notice));
    Thread release = new Thread(() -> lock.ifPresent(OutputLock::close));
    Runtime.getRuntime().addShutdownHook(release);
    try {
      ((Splittable) command).merge(shards, settings, output, out);
    } finally {
      lock.ifPresent(OutputLock::close);
      forget(release);
    }
  }

  /** A batch goes on after the command, and must not gather its hooks. */
  private static void forget(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      // The process is stopping, and the hook has started.
    }
  }
}
