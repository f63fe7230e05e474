package org.cointsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.MAP;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cointsim.internal.cli.batch.JsonLine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BatchTest extends Batches {
  private static final String STUDY =
      "{`seed`: 3, `replications`: 100, `title`: `é \\`q\\` \\\\`, `dgp`: {`kind`: `random-walk`, `variables`: 2},"
          + " `grid`: {`sample_size`: [30, 40]}, `test`: [{`name`: `johansen`, `lags`: 1, `label`: null}]}";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "simulate johansen --case const --trends 2 --replications 1000",
        "table adf --levels 0.025",
        "pvalue adf --statistic tau --case trend -3.2 -90",
        "analyse examples/denmark.csv --columns LRM,LRY --replications 99",
        "test johansen examples/denmark.csv --seasons 4",
        "fit vecm examples/denmark.csv --rank 1",
        "study configs/johansen-size.toml --replications 100",
        "generate configs/johansen-size.toml --cell 2",
        "merge src/test/resources/fixtures/parts/study-v1-1.shard src/test/resources/fixtures/parts/study-v1-2.shard"
      })
  void everyCommandAnswersAsItPrints(String line) {
    List<String> words = Run.words(line + " --format text");
    Map<String, Object> answer =
        answer(
            JsonLine.write(
                Map.of("command", words.get(0), "arguments", words.subList(1, words.size()))));
    assertThat(answer.get("text")).isEqualTo(Run.of(folder, line + " --format text").output());
    assertThat(answer.get("json")).isEqualTo(json(line));
    List<String> csv = Run.of(folder, line + " --format csv").output().lines().toList();
    Map<?, ?> rows = (Map<?, ?>) answer.get("rows");
    assertThat(List.<Object>copyOf(rows.keySet())).isEqualTo(List.of(csv.get(0).split(",")));
    rows.values().forEach(column -> assertThat((List<?>) column).hasSize(csv.size() - 1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fit vecm | `rank`: 1.0, `beta_span`: [[1, 0, 0, 0], [0, 1, 1, 0.5]] | --rank 1 --beta-span 1,0,0,0;0,1,1,0.5
          test adf | `log`: true, `transpose`: false, `lags`: null, `max-lags`: 3 | --log --max-lags 3
          fit factors | `groups`: {`a`: [`LRM`, `LRY`], `b`: `IBO,IDE`}, `group_ranks`: [0, 1] | --groups a=LRM,LRY;b=IBO,IDE --group-ranks 0,1
          fit long-run | `restrictions`: [`LRY=1`, `IBO=0`] | --restrictions LRY=1;IBO=0
          """)
  void optionsTakeTheirNaturalJson(String command, String options, String flags) {
    String[] words = command.split(" ");
    assertThat(
            answer(
                    "{`command`: `%s`, `arguments`: [`%s`, `%s`], `options`: {%s}}"
                        .formatted(words[0], words[1], DENMARK, options))
                .get("json"))
        .isEqualTo(json(command + " " + DENMARK + " " + flags));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          nonsense | not valid JSON
          {`command`: `help` | not valid JSON
          {`command`: `help`, `command`: `test`} | not valid JSON
          [1, 2] | not one JSON object
          {} {} | not one JSON object
          {} | names no command
          {`id`: [1], `command`: `help`} | a number or a string
          {`command`: `tabel`} | did you mean 'table'
          {`command`: `batch`} | cannot hold another
          {`command`: `table`, `option`: {}} | did you mean 'options'
          {`command`: `table`, `arguments`: [null]} | strings or numbers
          {`command`: `table`, `options`: []} | must be an object
          {`command`: `table`, `arguments`: `adf`, `parts`: [`csv`]} | unknown part
          {`command`: `table`, `arguments`: `adf`, `options`: {`diff_lag`: false}} | did you mean 'diff_lags'
          {`command`: `table`, `arguments`: `adf`, `options`: {`lags`: true}} | "lags": give a value
          {`command`: `table`, `arguments`: `adf`, `options`: {`levels`: []}} | one value or more
          {`command`: `table`, `arguments`: `adf`, `options`: {`levels`: [0.1, NaN]}} | is missing
          {`command`: `test`, `arguments`: [`adf`, `x.csv`], `options`: {`log`: 1}} | true or false
          {`command`: `test`, `arguments`: [`adf`, `-`]} | none do
          {`command`: `test`, `arguments`: [`adf`, `/dev/stdin`]} | stream of the batch
          {`command`: `study`, `arguments`: [`/dev/stdin`]} | stream of the batch
          {`command`: `test`, `arguments`: `adf`, `data`: `x.csv`} | among the arguments
          {`command`: `test`, `arguments`: `adf`, `data`: {}} | are empty
          {`command`: `test`, `arguments`: `adf`, `data`: {`a`: [1, 2], `b`: [1]}} | 'b' has 1 row
          {`command`: `test`, `arguments`: `adf`, `data`: [[1, 2], [3]]} | row 2
          {`command`: `test`, `arguments`: `adf`, `data`: {`a`: [1.5, Infinity, 2.1, 7]}} | row 2
          {`command`: `study`, `config`: {`sed`: 1}} | config: unknown key 'sed'
          {`command`: `study`, `config`: `\\nsed = 1`} | config, line 2
          {`recall`: 7} | among the last
          """)
  void aBadRequestGetsAnErrorAndTheNextAnAnswer(String request, String phrase) {
    List<Map<String, Object>> answers = answers(request, "", "{`id`: `b`, `command`: `help`}");
    assertThat(answers).hasSize(2);
    assertThat(answers.get(0)).containsEntry("status", 2);
    assertThat(answers.get(0).get("error"))
        .asInstanceOf(STRING)
        .contains(phrase)
        .doesNotContain("--");
    assertThat(answers.get(1))
        .containsEntry("id", "b")
        .containsEntry("text", Run.of(folder, "help").output());
  }

  @Test
  void aConfigMayComeWithTheRequest() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("study.toml"),
            """
            seed = 3
            replications = 100
            dgp = { kind = "random-walk", variables = 2 }
            grid = { sample_size = [30, 40] }
            test = [{ name = "johansen", lags = 1 }]
            """);
    Map<String, Object> answer =
        answer("{`command`: `study`, `config`: " + STUDY + ", `parts`: [`json`, `text`, `html`]}");
    assertThat(answer.get("json"))
        .asInstanceOf(MAP)
        .containsEntry("results", json("study", file).get("results"));
    assertThat(answer.get("text")).asInstanceOf(STRING).contains("é \"q\" \\");
    assertThat(answer.get("html")).asInstanceOf(STRING).contains("sample_size = [30, 40]");
  }

  @Test
  void aRecalledPageIsThatOfTheCommandLine() throws IOException {
    Path page = folder.resolve("page.html");
    List<Map<String, Object>> answers =
        answers(
            JsonLine.write(
                Map.of(
                    "id",
                    1,
                    "command",
                    "test",
                    "arguments",
                    List.of("johansen", DENMARK),
                    "options",
                    Map.of("report", page))),
            "{`recall`: 1, `parts`: [`html`]}");
    assertThat(answers.get(0)).doesNotContainKey("html");
    assertThat(answers.get(1)).containsEntry("html", Files.readString(page));
  }

  @Test
  void onlyTheLastResultsAreKept() {
    List<String> requests = new ArrayList<>();
    IntStream.rangeClosed(1, 17)
        .forEach(i -> requests.add("{`id`: " + i + ", `command`: `table`, `arguments`: `kpss`}"));
    Collections.addAll(requests, "{`recall`: 1}", "{`recall`: 2}");
    assertThat(answers(requests.toArray(String[]::new)).subList(17, 19))
        .extracting(answer -> answer.get("status"))
        .containsExactly(2, 0);
  }

  @Test
  void outputsAreGuardedInEveryRequest() throws IOException {
    Path data = Files.copy(Path.of(DENMARK), folder.resolve("data.csv"));
    Path page = Files.writeString(folder.resolve("page.html"), "mine");
    String form =
        "{`command`: `test`, `arguments`: [`adf`, `%s`], `options`: {`report`: `%s`, `force`: %s}}";
    assertThat(
            answers(
                form.formatted(data, page, false),
                form.formatted(data, data, true),
                form.formatted(data, "/dev/stdout", true)))
        .extracting(answer -> answer.get("status"))
        .containsExactly(2, 2, 2);
    assertThat(page).hasContent("mine");
    assertThat(data).hasSameBinaryContentAs(Path.of(DENMARK));
  }

  @Test
  void anOtherOutputMayComeInTheAnswer() throws IOException {
    Path file = folder.resolve("residuals.csv");
    Run.of(folder, "fit vecm " + DENMARK + " --rank 1 --residuals", file).output();
    List<String> lines = Files.readAllLines(file);
    Map<?, ?> files =
        (Map<?, ?>)
            answer(
                    request("fit", "vecm", denmark(), Map.of("rank", 1, "residuals", "?"))
                        .replace("\"?\"", "true"))
                .get("files");
    List<?> last =
        ((Map<?, ?>) files.get("residuals"))
            .values().stream().map(column -> ((List<?>) column).get(lines.size() - 2)).toList();
    String[] fields = lines.get(lines.size() - 1).split(",");
    assertThat(last.get(0)).isEqualTo(fields[0]);
    assertThat(last.get(4)).isEqualTo(Double.valueOf(fields[4]));
  }

  @Test
  void progressComesBeforeTheAnswerAndIsNoNotice() {
    List<Map<String, Object>> lines =
        answers(
            "{`id`: 5, `command`: `simulate`, `arguments`: `kpss`, `options`: {`replications`: 1000}, `progress`: true}");
    assertThat(lines).hasSize(3).allMatch(line -> line.get("id").equals(5));
    assertThat(lines.get(0)).containsEntry("started", true);
    assertThat(lines.get(1).get("progress")).asInstanceOf(STRING).startsWith("simulated 1,000");
    assertThat(lines.get(2)).containsEntry("notices", List.of());
  }

  @Test
  void theParentMustBeAnAncestor() {
    Run.of(folder, "batch --parent " + ProcessHandle.current().pid())
        .assertRefused("did not start this one");
  }
}
