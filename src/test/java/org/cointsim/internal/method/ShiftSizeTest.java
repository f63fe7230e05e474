package org.cointsim.internal.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cointsim.data.Series;
import org.cointsim.internal.cli.Run;
import org.cointsim.internal.cli.golden.Fields;
import org.cointsim.internal.option.Option;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A test or a fit that is told the date of a shift does not depend on its size. */
class ShiftSizeTest {
  private static final int DATE = 40;

  /** What some methods cannot do without, and the other ways in which they can be run. */
  private static final Map<String, List<String>> OPTIONS =
      Map.of(
          "adf", List.of("", "--method wild --replications 99"),
          "engle-granger", List.of("", "--method bootstrap --replications 99"),
          "horvath-watson",
              List.of(
                  "--vectors 1,-1,0",
                  "--vectors 1,-1,0 --lags aic --method bootstrap --replications 99"),
          "ardl-bounds",
              List.of(
                  "",
                  "--orders aic --max-lags 3",
                  "--orders 2,0,3",
                  "--method wild --replications 99"),
          "ardl", List.of("", "--orders bic --max-lags 3"),
          "long-run",
              List.of(
                  "--method ols",
                  "--method ecm --lags 3",
                  "--method dols",
                  "--method dgls",
                  "--method fmols",
                  "--method ccr"),
          "ols", List.of("", "--dependent d(y1) --regressors y1(-1),y2(+1),d(y3(-2))"),
          "cycles", List.of("--rank 1 --cycles 1 --method two-stage"));

  @TempDir static Path folder;

  static Stream<String> commands() {
    return Stream.concat(Catalogue.TESTS.stream(), Catalogue.MODELS.stream())
        .filter(
            each -> Option.keys(Option.all(each.options(), each.dataOptions())).contains("breaks"))
        .flatMap(
            each ->
                OPTIONS
                    .getOrDefault(
                        each.name(),
                        List.of(Option.keys(each.options()).contains("rank") ? "--rank 1" : ""))
                    .stream()
                    .map(
                        options ->
                            (Catalogue.TESTS.contains(each) ? "test " : "fit ")
                                + each.name()
                                + " FILE "
                                + options));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void forShiftsInTheLevelsAndInTheTrends(String command) throws IOException {
    boolean system = command.matches("\\w+ (johansen|vecm|factors|cycles|common-cycles) .*");
    String more =
        command.contains("--replications") || !command.matches("test (?!caus|common).*")
            ? ""
            : " --replications 1000";
    for (int degree = 0; degree < 2; degree++) {
      String line =
          command
              + more
              + " --format csv --breaks "
              + (DATE + 1)
              + " --case "
              + (degree == 0 ? (system ? "rconst" : "const") : system ? "rtrend" : "trend");
      Map<String, String> changed =
          Fields.ofCsv(run(line, degree, 0)).lostIn(Fields.ofCsv(run(line, degree, 10)));
      // Only the coefficients of the terms that take the shift up may move, and the share that they
      // explain.
      changed
          .keySet()
          .removeIf(place -> place.matches(".*(const|trend|impulse)_41.*|.*r_squared.*"));
      // A shift in the trend is a part of the fitted values, on which two checks rest.
      boolean trend = degree > 0;
      changed.keySet().removeIf(place -> trend && place.contains("fitted values"));
      changed.values().removeIf(ShiftSizeTest::isRounding);
      assertThat(changed).as(line).isEmpty();
    }
  }

  private static boolean isRounding(String change) {
    String[] both = change.replace("was ", "").split(", is ");
    double value = Double.parseDouble(both[0]);
    return Math.abs(value - Double.parseDouble(both[1])) < 1e-6 * (1 + Math.abs(value));
  }

  private static String run(String line, int degree, double size) throws IOException {
    Series data = org.cointsim.Samples.relation(2, 0.6, 100, 3);
    StringBuilder text = new StringBuilder("y1,y2,y3");
    for (int t = 0; t < data.length(); t++) {
      for (int i = 0; i < 3; i++) {
        double shift = t < DATE ? 0 : size * (1.5 - i) * (1 + 0.1 * degree * (t - DATE));
        text.append(i == 0 ? "\n" : ",").append(data.column(data.names().get(i))[t] + shift);
      }
    }
    Path file = Files.writeString(folder.resolve("data.csv"), text);
    return Run.of(folder, line.replace("FILE", file.toString())).output();
  }
}
