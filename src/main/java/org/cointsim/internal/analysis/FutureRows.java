package org.cointsim.internal.analysis;

import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.internal.data.Piped;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.option.Values;
import org.cointsim.internal.text.Lists;

/**
 * Reads the values that a file has for the dummies and weakly exogenous series after the sample.
 * That takes a second reading.
 */
public final class FutureRows {
  private final Piped piped;
  private final Context context;

  /** Keeps standard input, if the data come from there. */
  public FutureRows(Settings settings, Context context) {
    this.context = context;
    piped = settings.arguments().contains("-") ? context.in().kept() : Piped.NOTHING;
  }

  /** The surroundings for the first reading. */
  public Context context() {
    return new Context(context.observer(), context.environment(), piped, context.processes());
  }

  /** The rows after some input's last, if it has such series and the file has such rows. */
  public Optional<Series> after(Input input) {
    Settings settings = input.settings();
    List<String> exogenous = settings.list(DataOptions.WEAKLY_EXOGENOUS);
    List<String> names = Lists.joined(exogenous, settings.list(DataOptions.DUMMIES));
    if (names.isEmpty()) {
      return Optional.empty();
    }
    if (!settings.arguments().stream()
        .skip(1)
        .allMatch(name -> name.equals("-") || Files.isRegularFile(Values.path(name)))) {
      throw new InvalidInputException(
          "future values cannot be read from a named pipe; save the data to a file, or use standard input");
    }
    String last = input.data().label(input.data().length() - 1);
    Series rows =
        DataOptions.open(settings.without(DataOptions.END).with(DataOptions.START, last), piped)
            .select(names, List.of());
    return Optional.of(rows)
        .filter(all -> all.length() > 1)
        .map(all -> all.slice(1, all.length()))
        .map(
            future ->
                settings.isOn(DataOptions.LOG) && !exogenous.isEmpty()
                    ? future.log(exogenous.toArray(String[]::new))
                    : future);
  }
}
