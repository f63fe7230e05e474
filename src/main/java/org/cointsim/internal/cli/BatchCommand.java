package org.cointsim.internal.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cointsim.internal.cli.batch.Parent;
import org.cointsim.internal.io.Failures;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.option.Values;

/** {@code batch}: answers requests, a line each, for as long as standard input has any. */
final class BatchCommand extends Command {
  private static final Option<Long> PARENT =
      Option.of(
          "parent",
          "PID",
          "stop, even within a request, as soon as this process ends; it must have started the batch",
          Values::whole);
  private static final Option<Path> STOP_FILE =
      Option.of(
          "stop_file",
          "FILE",
          "stop likewise as soon as this file exists; it stands in for SIGTERM, which Windows lacks",
          Values::path);

  BatchCommand() {
    super(
        "batch",
        "Run many commands in one process, with a line of JSON for each request and answer.",
        List.of(
            "batch [OPTIONS]   (reads requests from standard input, each like the next line)\n"
                + "  {\"command\": \"table\", \"arguments\": [\"TEST\"], \"options\": {\"case\": \"const\"}}"),
        List.of("batch < requests.jsonl > answers.jsonl"));
  }

  @Override
  public List<Option<?>> options() {
    return List.of(PARENT, STOP_FILE);
  }

  @Override
  public void run(Settings settings, Terminal terminal) {
    settings.allowArguments(0);
    settings.get(PARENT, Parent::watch);
    settings.get(STOP_FILE).ifPresent(file -> Parent.stopWhen(() -> Files.exists(file)));
    Map<Object, RequestTerminal.Shown> recent = new LinkedHashMap<>();
    BufferedReader requests =
        new BufferedReader(new InputStreamReader(terminal.in(), StandardCharsets.UTF_8));
    try {
      for (String line = requests.readLine(); line != null; line = requests.readLine()) {
        if (!line.isBlank()) {
          new Exchange(terminal, recent).answer(line);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException("the requests could not be read: " + Failures.reason(e), e);
    }
  }
}
