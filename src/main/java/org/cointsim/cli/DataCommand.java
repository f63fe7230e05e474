package org.cointsim.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;

/**
 * {@code test} or {@code fit}, before it is known which analysis is meant.
 *
 * @param name the command
 * @param summary what it does
 * @param kind what its analyses are called
 * @param analyses its analyses
 */
record DataCommand(String name, String summary, String kind, List<Analysis> analyses)
    implements Command {
  static final DataCommand TEST =
      new DataCommand("test", "Test a data file for cointegration.", "test", Analyses.TESTS);
  static final DataCommand FIT =
      new DataCommand("fit", "Estimate a model on a data file.", "model", Analyses.MODELS);

  private static final String DATA =
      " DATA [OPTIONS]   (DATA is CSV, TSV, text or xlsx; - is standard input)";

  @Override
  public List<String> usage() {
    return List.of(
        name + " NAME" + DATA,
        name + " NAME --help           (lists the " + kind + "'s own options)");
  }

  @Override
  public Map<String, String> choices() {
    Map<String, String> choices = new LinkedHashMap<>();
    analyses.forEach(analysis -> choices.put(analysis.name(), analysis.summary()));
    return choices;
  }

  @Override
  public List<String> examples() {
    return analyses.stream().map(analysis -> analysis.examples().get(0)).toList();
  }

  @Override
  public List<Object> flags() {
    return List.of(new DataFlags(), new Output.Flags(), new ForceFlags());
  }

  /** The analysis is the first word that is neither an option nor an option's value. */
  @Override
  public Command narrowedBy(List<String> words) {
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      if (!word.startsWith("-")) {
        return new Chosen(this, Analyses.named(kind, word, analyses));
      }
      if (analyses.stream()
          .flatMap(analysis -> Option.of(new Chosen(this, analysis)).stream())
          .anyMatch(option -> option.flag().equals(word) && !option.value().isEmpty())) {
        i++;
      }
    }
    return this;
  }

  @Override
  public void run(Settings settings, Terminal terminal) {
    throw new InvalidInputException(
        "name a " + kind + " and a data file, as in 'cointsim " + examples().get(0) + "'");
  }

  private record Chosen(DataCommand command, Analysis analysis) implements Command {
    @Override
    public String name() {
      return command.name + " " + analysis.name();
    }

    @Override
    public String summary() {
      return analysis.summary();
    }

    @Override
    public List<String> usage() {
      return List.of(name() + DATA);
    }

    @Override
    public List<String> examples() {
      return analysis.examples();
    }

    @Override
    public List<Object> flags() {
      List<Object> own =
          Stream.concat(analysis.flags().stream(), analysis.commandFlags().stream()).toList();
      return Stream.of(own, RunFlags.OneThread.beside(own), command.flags())
          .flatMap(List::stream)
          .toList();
    }

    @Override
    public void run(Settings settings, Terminal terminal) {
      RunFlags.executor(settings); // Refuses a bad --threads, even where it is not used.
      analysis.run(settings, terminal, Output.prepare(settings, terminal));
    }
  }
}
