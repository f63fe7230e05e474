package org.cointsim.internal.cli;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.io.FileClaims;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.simulate.lanes.Kernel;
import org.cointsim.internal.text.Spelling;
import org.cointsim.internal.text.Version;

/** Picks the command, and turns its failure into a message and an exit status. */
public final class Program {
  private static final int FAILURE = 1;
  private static final int BAD_INPUT = 2;

  /** What Java makes of a byte that the locale's character set lacks. */
  private static final char UNREADABLE = 0xFFFD;

  /** The first words that the program answers itself. */
  static final List<String> OWN_WORDS = List.of("--help", "-h", "help", "--version");

  static final List<Command> COMMANDS =
      List.of(
          new SimulateCommand(Optional.empty()),
          new TableCommand(Optional.empty()),
          new PValueCommand(Optional.empty()),
          DataCommand.FIRST_LOOK,
          DataCommand.TEST,
          DataCommand.FIT,
          new StudyCommand(),
          new GenerateCommand(),
          new MergeCommand(),
          new BatchCommand());

  /** Made when it is first needed, which most commands never do. */
  private static final class EveryOption {
    static final List<Option<?>> LIST =
        Stream.concat(
                COMMANDS.stream().map(Command::options),
                Stream.of(DataCommand.TEST.analysisOptions(), DataCommand.FIT.analysisOptions()))
            .flatMap(List::stream)
            .toList();
  }

  private final Terminal terminal;

  Program(Terminal terminal) {
    this.terminal = terminal;
  }

  /** The options of every command, test and model. */
  static List<Option<?>> everyOption() {
    return EveryOption.LIST;
  }

  /** The program on the streams of this process. */
  public static Program ofProcess() {
    return new Program(Terminal.ofProcess());
  }

  /** Runs one command line, and returns the exit status. */
  public int run(List<String> args) {
    if (args.stream().anyMatch(word -> word.indexOf(UNREADABLE) >= 0)) {
      terminal.notice(
          "some characters on the command line could not be read in this locale, and are lost; use a UTF-8 locale, such as LC_ALL=C.UTF-8");
    }
    return attempt(FileClaims.open(), () -> terminal, () -> dispatch(args));
  }

  /** Does some work under its claims, tells of any failure, and returns the exit status. */
  static int attempt(FileClaims claims, Supplier<Terminal> terminal, Runnable work) {
    try (claims) {
      work.run();
      return 0;
    } catch (InvalidInputException e) {
      terminal.get().error(String.valueOf(e.getMessage()));
      return BAD_INPUT;
    } catch (UncheckedIOException e) {
      terminal.get().error(String.valueOf(e.getMessage()));
      return FAILURE;
    } catch (OutOfMemoryError e) {
      terminal
          .get()
          .error(
              "out of memory; use fewer --threads, ask for less at once, or give Java more with JAVA_OPTS=-Xmx4g");
      return FAILURE;
    } catch (RuntimeException e) {
      terminal.get().fault(e);
      return FAILURE;
    }
  }

  /** Runs one command line, and throws if it fails. */
  void dispatch(List<String> args) {
    if (args.isEmpty()) {
      throw new InvalidInputException(
          "no command given\n\n" + Help.overview(COMMANDS).stripTrailing());
    }
    List<String> rest = args.subList(1, args.size());
    switch (args.get(0)) {
      case "--help", "-h", "help" ->
          terminal.print(
              rest.isEmpty()
                  ? Help.overview(COMMANDS)
                  : Help.of(command(rest.get(0)).narrowedBy(rest.subList(1, rest.size()))));
      case "--version" ->
          terminal.print(
              "cointsim "
                  + Version.current()
                  + ", Java "
                  + Runtime.version().feature()
                  + ", "
                  + Kernel.current()
                  + "\n");
      default -> {
        Command command = command(args.get(0)).narrowedBy(rest);
        if (CommandLine.asksForHelp(command, rest)) {
          terminal.print(Help.of(command));
        } else {
          command.run(CommandLine.parse(command, rest), terminal);
        }
      }
    }
  }

  /** The command with a name. Throws {@link InvalidInputException} if there is none. */
  static Command command(String name) {
    return COMMANDS.stream()
        .filter(command -> command.name().equals(name))
        .findFirst()
        .orElseThrow(
            () -> Spelling.unknown("command", name, COMMANDS.stream().map(Command::name).toList()));
  }
}
