package org.cointsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cointsim.internal.cli.batch.JsonLine;
import org.cointsim.internal.cli.batch.Request;
import org.junit.jupiter.api.Test;
import org.tomlj.Toml;

/** How a request passes on a test's definition. */
class RequestTest {
  private static final String DEFINITION =
      """
      {"series": "y", "columns": {"z": "y(-1)", "a": "z^3"}, "regression": {"regressors": "a"},
       "statistics": {"tau": {"value": "t(a)", "tail": "lower"}}, "title": "KSS's"}""";
  private static final String TOML =
      """
      series = ["y"]
      title = "KSS's"

      [columns]
      z = "y(-1)"
      a = "z^3"

      [regression]
      regressors = ["a"]

      [statistics]
      tau = { value = "t(a)", tail = "lower" }
      """;

  private static Request.Line line(String form) {
    return new Request(JsonLine.read(form.replace("%s", DEFINITION))).line(List.of(), List.of());
  }

  @Test
  void aDefinitionIsTheTextOfTheFirstArgument() {
    assertThat(line("{\"command\": \"pvalue\", \"arguments\": [-2], \"definition\": %s}").words())
        .containsExactly("pvalue", TOML, "-2");
  }

  @Test
  void aDefinitionIsTheTextOfAProceduresName() {
    Request.Line line = line("{\"command\": \"study\", \"config\": {\"test\": [{\"name\": %s}]}}");
    String config = line.configs().values().iterator().next();
    assertThat(Toml.parse(config).getArrayOrEmpty("test").getTable(0).getString("name"))
        .isEqualTo(TOML);
  }
}
