package org.cointsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.LIST;
import static org.assertj.core.api.InstanceOfAssertFactories.MAP;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BatchDataTest extends Batches {
  @Test
  void inlineDataGiveTheFilesResultInEachOfTheirForms() throws IOException {
    Map<String, List<Object>> columns = denmark();
    List<Map<String, Object>> records =
        IntStream.range(0, columns.get("date").size())
            .<Map<String, Object>>mapToObj(
                t -> {
                  Map<String, Object> row = new LinkedHashMap<>();
                  columns.forEach((name, cells) -> row.put(name, cells.get(t)));
                  return row;
                })
            .toList();
    Map<String, Object> options =
        Map.of("diff_lags", 2, "start", "1975Q1", "columns", List.of(2, 3, 4));
    Map<String, Object> expected =
        json("test johansen " + DENMARK + " --diff-lags 2 --start 1975Q1 --columns 2,3,4");
    for (Object data : List.of(columns, records, Files.readString(Path.of(DENMARK)))) {
      assertThat(answer(request("test", "johansen", data, options)).get("json"))
          .isEqualTo(expected);
    }
    Object rows = records.stream().map(row -> List.copyOf(row.values())).toList();
    assertThat(answer(request("test", "johansen", rows, options)).get("json"))
        .asInstanceOf(MAP)
        .containsEntry("results", expected.get("results"));
  }

  @Test
  void inlineNumbersKeepEveryBitUnderAnyName() throws IOException {
    Random random = new Random(1);
    List<String> names = List.of("a, b", "--x=\"1\"", "€ ;|", "1.234");
    Map<String, List<Object>> columns = new LinkedHashMap<>();
    names.forEach(name -> columns.put(name, new ArrayList<>()));
    StringBuilder file = new StringBuilder("a,b,c,d\n");
    for (int t = 0; t < 60; t++) {
      for (String name : names) {
        // Three decimals look like thousands, in a file that has nothing else.
        double value =
            name.equals("1.234") ? (1001 + random.nextInt(8000)) / 1e3 : random.nextGaussian();
        columns.get(name).add(value);
        file.append(value).append(name.equals("1.234") ? "\n" : ",");
      }
    }
    Path path = Files.writeString(folder.resolve("data.csv"), file);
    assertThat(
            answer(
                    request(
                        "test",
                        "johansen",
                        columns,
                        Map.of("columns", List.of("--x=\"1\"", "1.234", "a, b", "€ ;|"))))
                .get("json"))
        .asInstanceOf(MAP)
        .containsEntry("results", json("test johansen --columns b,d,a,c", path).get("results"));
  }

  @Test
  void inlineDataHaveTheChecksOfAFile() throws IOException {
    Map<String, List<Object>> gap = denmark();
    gap.remove("date");
    gap.values().forEach(column -> column.set(9, null));
    Map<String, List<Object>> repeated = denmark();
    repeated.get("date").set(9, "1974Q1");
    Map<String, List<Object>> reversed = denmark();
    reversed.values().forEach(Collections::reverse);
    List<Map<String, Object>> answers =
        answers(
            request("test", "johansen", gap, Map.of()),
            request("test", "johansen", repeated, Map.of()),
            request("test", "johansen", reversed, Map.of()));
    assertThat(answers.get(0).get("error"))
        .asInstanceOf(STRING)
        .contains("data, column 'LRM', row 10", "\"missing\": \"drop\"");
    assertThat(answers.get(1).get("error")).asInstanceOf(STRING).contains("1974Q1", "10");
    assertThat(answers.get(2).get("notices")).asInstanceOf(LIST).isNotEmpty();
    assertThat(answers.get(2).get("json"))
        .asInstanceOf(MAP)
        .containsEntry("results", json("test johansen " + DENMARK).get("results"));
  }

  @Test
  void aForecastReadsItsFutureRowsFromInlineData() throws IOException {
    assertThat(
            answer(
                    request(
                        "fit",
                        "vecm",
                        denmark(),
                        Map.of(
                            "rank",
                            1,
                            "weakly_exogenous",
                            "IDE",
                            "end",
                            "1986Q4",
                            "forecast",
                            2,
                            "bands",
                            "asymptotic")))
                .get("json"))
        .isEqualTo(
            json(
                "fit vecm --rank 1 --weakly-exogenous IDE --end 1986Q4 --forecast 2 --bands asymptotic",
                DENMARK));
  }
}
