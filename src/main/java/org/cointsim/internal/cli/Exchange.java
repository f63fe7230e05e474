package org.cointsim.internal.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.cli.batch.Dialect;
import org.cointsim.internal.cli.batch.JsonLine;
import org.cointsim.internal.cli.batch.Request;
import org.cointsim.internal.data.Piped;
import org.cointsim.internal.io.FileClaims;
import org.jspecify.annotations.Nullable;

/** One request of a batch and its answer. The request runs as the command line that it spells. */
final class Exchange {
  /** How many results a later request can recall. */
  private static final int KEPT = 16;

  private final Terminal process;
  private final Map<Object, RequestTerminal.Shown> recent;
  private RequestTerminal terminal;
  private @Nullable Object id;
  private Dialect dialect = Dialect.JSON;
  private UnaryOperator<String> aboutConfigs = message -> message;
  private String answer = "";

  /** {@code recent} holds the last results by their ids, oldest first. */
  Exchange(Terminal process, Map<Object, RequestTerminal.Shown> recent) {
    this.process = process;
    this.recent = recent;
    terminal = new RequestTerminal(List.of(), Piped.NOTHING, Map.of(), message -> {});
  }

  /** Prints the answer to a line, whatever is wrong with it. */
  void answer(String line) {
    FileClaims claims = FileClaims.openInBatch();
    int status =
        Program.attempt(
            claims,
            () -> terminal,
            () -> answer = line(0, serve(new Request(JsonLine.read(line)), claims)));
    process.print(
        status == 0
            ? answer
            : line(
                status,
                Map.of(
                    "error",
                    terminal.errors().stream().map(this::word).collect(Collectors.joining("\n")))));
  }

  private Map<String, Object> serve(Request request, FileClaims claims) {
    id = request.id();
    if (request.wantsProgress()) {
      tell("started", true);
    }
    request.requireKnownKeys();
    dialect = request.dialect();
    List<Request.Part> parts = request.parts();
    return request
        .recall()
        .map(earlier -> recalled(earlier).parts(parts, this::advice))
        .orElseGet(() -> compute(request, parts, claims));
  }

  private Map<String, Object> compute(
      Request request, List<Request.Part> parts, FileClaims claims) {
    Request.Line line = commandLine(request);
    line.configs().forEach((name, text) -> claims.give(Path.of(name), text));
    aboutConfigs = message -> request.aboutConfigs(message, line);
    terminal =
        new RequestTerminal(
            line.words(),
            request.data(),
            process.context().environment(),
            request.wantsProgress() ? message -> tell("progress", word(message)) : process::notice);
    new Program(terminal).dispatch(line.words());
    terminal.shown().ifPresent(this::keep);
    Map<String, Object> members =
        new LinkedHashMap<>(
            terminal
                .shown()
                .map(shown -> shown.parts(parts, this::advice))
                .orElseGet(() -> Map.of("text", terminal.printed())));
    if (!line.inlineFiles().isEmpty()) {
      members.put(
          "files",
          line.inlineFiles().stream().collect(Collectors.toMap(key -> key, terminal::file)));
    }
    return members;
  }

  private static Request.Line commandLine(Request request) {
    if (Program.OWN_WORDS.contains(request.command())) {
      return request.line(List.of(), List.of());
    }
    Command command = Program.command(request.command()).narrowedBy(request.arguments());
    if (command instanceof BatchCommand) {
      throw new InvalidInputException("a batch cannot hold another; send its requests directly");
    }
    return request.line(command.options(), command.otherOutputs());
  }

  private void keep(RequestTerminal.Shown shown) {
    if (id != null) {
      recent.remove(id);
      recent.put(id, shown);
      if (recent.size() > KEPT) {
        recent.remove(recent.keySet().iterator().next());
      }
    }
  }

  private RequestTerminal.Shown recalled(Object earlier) {
    RequestTerminal.Shown shown = recent.get(earlier);
    if (shown == null) {
      throw new InvalidInputException(
          "no result with the id "
              + earlier
              + " is among the last "
              + KEPT
              + "; send that request again, with the parts that you need");
    }
    return shown;
  }

  private String line(int status, Map<String, Object> more) {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    members.put("id", id);
    members.put("status", status);
    members.putAll(more);
    members.put("notices", terminal.notices().stream().map(this::word).toList());
    return JsonLine.write(members);
  }

  /** Prints a line that comes before the answer. */
  private synchronized void tell(String key, Object value) {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    members.put("id", id);
    members.put(key, value);
    process.print(JsonLine.write(members));
  }

  /** A line of a result. Only a language with functions changes it. */
  private String advice(String line) {
    return dialect == Dialect.JSON ? line : dialect.word(line, Program::everyOption);
  }

  private String word(String message) {
    return dialect.word(aboutConfigs.apply(message), Program::everyOption);
  }
}
