package org.cointsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cointsim.internal.cli.batch.JsonLine;
import org.junit.jupiter.api.io.TempDir;

/** Runs batches in this process. */
abstract class Batches {
  static final String DENMARK = "examples/denmark.csv";

  @TempDir Path folder;

  /** The lines that answer some requests, in which a backtick stands for a double quote. */
  List<Map<String, Object>> answers(String... requests) {
    return printed(requests).stream().map(JsonLine::read).toList();
  }

  List<String> printed(String... requests) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream(
                String.join("\n", requests).replace('`', '"').getBytes(StandardCharsets.UTF_8)),
            new PrintStream(out, true, StandardCharsets.UTF_8),
            new PrintStream(OutputStream.nullOutputStream(), true, StandardCharsets.UTF_8),
            false,
            Map.of("COINTSIM_CACHE", folder.toString()));
    assertThat(new Program(terminal).run(List.of("batch"))).isZero();
    String printed = out.toString(StandardCharsets.UTF_8);
    assertThat(printed.chars().allMatch(c -> c < 128)).isTrue();
    return printed.lines().toList();
  }

  Map<String, Object> answer(String request) {
    List<Map<String, Object>> answers = answers(request);
    assertThat(answers).hasSize(1);
    assertThat(answers.get(0)).containsEntry("status", 0);
    return answers.get(0);
  }

  Map<String, Object> json(String line, Object... more) {
    return JsonLine.read(Run.of(folder, line + " --format json", more).output());
  }

  static Map<String, List<Object>> denmark() throws IOException {
    List<String[]> rows =
        Files.readAllLines(Path.of(DENMARK)).stream().map(line -> line.split(",")).toList();
    Map<String, List<Object>> columns = new LinkedHashMap<>();
    for (int c = 0; c < rows.get(0).length; c++) {
      List<Object> cells = new ArrayList<>();
      for (String[] row : rows.subList(1, rows.size())) {
        cells.add(c == 0 ? row[c] : Double.valueOf(row[c]));
      }
      columns.put(rows.get(0)[c], cells);
    }
    return columns;
  }

  static String request(String command, String name, Object data, Map<String, ?> options) {
    return JsonLine.write(
            Map.of("command", command, "arguments", name, "data", data, "options", options))
        .strip();
  }
}
