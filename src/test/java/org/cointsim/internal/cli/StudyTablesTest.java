package org.cointsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.cointsim.internal.text.Numbers;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StudyTablesTest {
  private static final String PROCESS =
      """
      replications = 40
      [dgp]
      kind = "vecm"
      beta = [1, -1]
      alpha = ["-a", 0]
      """;
  private static final String COMPARISON =
      PROCESS
          + """
          [grid]
          sample_size = [30, 60]
          a = [0.1, 0.4]
          [[test]]
          name = "engle-granger"
          statistics = ["tau"]
          [[test]]
          name = "johansen"
          rank = 0
          """;
  private static final String AWKWARD =
      PROCESS
          + """
          [grid]
          sample_size = [9, 30]
          a = [0.2]
          [[test]]
          name = "adf"
          label = '<b>R&D</b> | 50% \\end{tabular}'
          columns = [1]
          lags = "aic"
          max_lags = 4
          [[test]]
          name = "johansen"
          label = "[x] a label of many words, which is far too long for any column of a table"
          """;
  private static final List<String> PROCEDURES =
      List.of(
          "[[test]]\nname = 'johansen'\n",
          "[[test]]\nname = 'adf'\n",
          "[[test]]\nname = 'kpss'\ncolumns = [1]\n",
          "[[test]]\nname = 'ardl-bounds'\n",
          "[[test]]\nname = 'root-bounds'\nstatistics = ['root', 'ratio_rule']\n",
          "[[test]]\nname = 'causality'\n",
          "[[fit]]\nname = 'vecm'\nrank = 1\n",
          "[[fit]]\nname = 'vecm'\nrank = 1\nlags = 1\n",
          "[[fit]]\nname = 'long-run'\n");

  @TempDir Path folder;

  private Run study(String config, String options) throws IOException {
    return Run.of(folder, "study " + options, Files.writeString(folder.resolve("s.toml"), config));
  }

  private static List<String> found(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(MatchResult::group).toList();
  }

  @Test
  void eachFigureStandsInTheRowOfItsCellAndTheColumnOfItsProcedure() throws IOException {
    String options = "--measures rejection_rate --format ";
    List<List<String>> table =
        study(COMPARISON, options + "markdown")
            .output()
            .lines()
            .filter(line -> line.startsWith("| "))
            .map(line -> List.of(line.substring(2, line.length() - 2).split(" \\| ", -1)))
            .toList();
    List<Map<String, String>> results = study(COMPARISON, options + "csv").rows();

    assertThat(table.get(0))
        .containsExactly("T", "a", "engle-granger, tau", "johansen, trace", "johansen, maxeig");
    assertThat(table).hasSize(2 + 4);
    assertThat(results).hasSize(12);
    for (Map<String, String> result : results) {
      int column = table.get(0).indexOf(result.get("procedure") + ", " + result.get("statistic"));
      assertThat(table)
          .filteredOn(
              row -> row.subList(0, 2).equals(List.of(result.get("sample_size"), result.get("a"))))
          .singleElement()
          .extracting(row -> row.get(column))
          .isEqualTo(
              Numbers.fixed(Double.parseDouble(result.get("value")), 4)
                  + " ("
                  + Numbers.fixed(Double.parseDouble(result.get("se")), 4)
                  + ")");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void anyStudyShowsEachFigureOnceAndFitsALine(int seed) throws IOException {
    Random random = new Random(seed);
    List<String> procedures = new ArrayList<>(PROCEDURES);
    Collections.shuffle(procedures, random);
    String config =
        PROCESS
            + (seed % 2 == 0 ? "[grid]\na = [0.1, 0.4]\n" : "[grid]\na = [0.3]\n")
            + "sample_size = [50]\n"
            + String.join("", procedures.subList(0, 1 + random.nextInt(5)));
    String levels = random.nextBoolean() ? "--levels 0.1,0.05" : "--levels 0.05";
    String figure = "-?[\\d.]+ \\([\\d.]+\\)";
    String error = "\\([\\d.]+\\)";
    List<String> listed = found(figure, study(config, levels + " --layout long").output());

    assertThat(listed)
        .hasSameSizeAs(study(config, levels + " --format csv").output().lines().skip(1).toList());
    assertThat(found(figure, study(config, levels + " --format markdown").output()))
        .containsExactlyInAnyOrderElementsOf(listed);
    String text = study(config, levels).output();
    for (String output : List.of(text, study(config, levels + " --format latex").output())) {
      assertThat(found(error, output))
          .containsExactlyInAnyOrderElementsOf(found(error, String.join(" ", listed)));
    }
    assertThat(text.lines().filter(line -> line.startsWith(" ")))
        .allMatch(line -> line.length() <= 100);
    assertThat(text).doesNotContain("null 0", "no. 0");
  }

  @Test
  void hypothesesAreInTheWordsOfTheirProcedures() throws IOException {
    assertThat(study(COMPARISON, "--measures rejection_rate").output())
        .contains("Null hypotheses: no cointegration (engle-granger); rank 0 (johansen).");
    assertThat(study(COMPARISON.replace("rank = 0", ""), "--measures selection_rate").output())
        .containsPattern("T +a +rank 0 +rank 1 +rank 2 +rank 0");
  }

  @Test
  void failuresStandBesideTheirFiguresAndLabelsStayText() throws IOException {
    Path page = folder.resolve("page.html");
    String markdown = study(AWKWARD, "--format markdown --report " + page).output();

    assertThat(markdown)
        .containsPattern("\\(0\\.\\d+\\) \\\\\\[\\d+ failed\\\\] \\|")
        .contains("&lt;b&gt;R&amp;D&lt;/b&gt; \\| 50% \\\\end{tabular}, tau");
    assertThat(Files.readString(page)).contains("&lt;b&gt;R&amp;D").doesNotContain("<b>");
  }

  @Test
  void theLayoutChangesNoResultForPrograms() throws IOException {
    for (String format : List.of("--format csv", "--format json")) {
      assertThat(study(COMPARISON, format + " --layout long").output())
          .isEqualTo(study(COMPARISON, format).output());
    }
    study(COMPARISON, "--layout tall").assertRefused("wide", "long");
  }

  @Test
  void shardsKeepTheWordsAndTakeEitherLayout() throws IOException {
    Path shard = folder.resolve("all.shard");
    study(COMPARISON, "--layout long --shard 1/1 --out " + shard).output();

    assertThat(Run.of(folder, "merge", shard).output())
        .isEqualTo(study(COMPARISON, "--layout long").output());
    assertThat(Run.of(folder, "merge --layout wide", shard).output())
        .isEqualTo(study(COMPARISON, "").output());
    assertThat(Run.of(folder, "merge", LongRuns.FIXTURES.resolve("study-worded.shard")).output())
        .contains("Null hypothesis: a unit root.");
    Run.of(
            folder,
            "merge --layout long",
            LongRuns.FIXTURES.resolve("table-v1-1.shard"),
            LongRuns.FIXTURES.resolve("table-v1-2.shard"))
        .assertRefused("--layout", "study");
  }

  @Test
  void shardsWithNoWordsNumberTheirHypotheses() {
    assertThat(Run.of(folder, "merge", LongRuns.FIXTURES.resolve("study-unworded.shard")).output())
        .contains("hold no words", "Null hypothesis: no. 0.");
  }

  @Test
  @Tag("slow")
  void latexCompilesAndEveryTableFitsThePage() throws IOException {
    Processes processes = new Processes(folder);
    processes.assumeInstalled("/usr/bin/pdflatex", "--version");
    String wide = PROCESS + "[grid]\na = [0.1, 0.2, 0.4]\nsample_size = [50, 75, 100]\n";
    StringBuilder page =
        new StringBuilder(
            """
            \\documentclass{article}\\newsavebox\\measured
            \\renewcommand\\makebox[2][]{\\sbox\\measured{#2}%
              \\ifdim\\wd\\measured>1.05\\linewidth\\errmessage{too wide}\\fi\\usebox\\measured}
            \\begin{document}
            """);
    for (String config : List.of(AWKWARD, wide + String.join("", PROCEDURES))) {
      page.append(study(config, "--format latex").output());
    }
    Files.writeString(folder.resolve("page.tex"), page + "\\end{document}");

    Run compiled =
        processes.run(
            List.of("/usr/bin/pdflatex", "-interaction=nonstopmode", "-halt-on-error", "page.tex"));
    assertThat(compiled.status()).as(compiled.out().replaceFirst("(?s).*?\n!", "!")).isZero();
    assertThat(compiled.out()).doesNotContain("Overfull \\vbox");
  }
}
