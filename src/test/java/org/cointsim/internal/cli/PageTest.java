package org.cointsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PageTest {
  private static final String FIT =
      "fit vecm examples/denmark.csv --rank 1 --case rconst --seasons 4";

  @TempDir Path folder;

  @Test
  void aPageHasTheTablesChartsAndCommandAndLoadsNothing() throws IOException {
    Path page = folder.resolve("new/page.html");
    String text = Run.of(folder, FIT + " --report", page, "--charts", page.getParent()).output();

    assertThat(text).isEqualTo(Run.of(folder, FIT).output());
    assertThat(Files.readString(page))
        .contains(
            "<h1>Vector error-correction model of rank 1</h1>",
            "<td>-1.03295</td>",
            "cointsim " + FIT,
            "<td>seasons</td><td>4</td>")
        .contains(Files.readString(folder.resolve("new/01-cointegrating-relation-1.svg")))
        .contains(Files.readString(folder.resolve("new/05-residuals-of-ide.svg")))
        .doesNotContain("<script", "src=\"", "url(", "<link")
        .doesNotContainPattern("href=\"[^#]");
  }

  @Test
  void aPageShowsItsConfigAndIsTheSameOnEveryRun() throws IOException {
    Path config =
        Files.writeString(
            folder.resolve("job"), "# a < b\ntest = 'johansen'\ntrends = 2\nreplications = 2000\n");
    Path page = folder.resolve("page.html");
    Run.of(folder, "simulate --threads 1", config, "--title", "It's <b>", "--report", page)
        .output();
    String first = Files.readString(page);
    Run.of(folder, "simulate --force --threads=2", config, "--title", "It's <b>", "--report", page)
        .output();

    assertThat(first)
        .contains(
            "# a &lt; b\ntest = 'johansen'",
            "--title 'It'\\''s &lt;b&gt;'",
            "<h1>It's &lt;b&gt;</h1>")
        .isEqualTo(Files.readString(page));
  }

  @Test
  void columnNamesStayTextAndNeverLeadOutOfTheFolder() throws IOException {
    String data = Files.readString(Path.of("examples/denmark.csv")).replace("LRM", "../<i>x");
    Path file = Files.writeString(folder.resolve("data.csv"), data);
    Path page = folder.resolve("page.html");
    Run.of(folder, "fit vecm --rank 1", file, "--report", page, "--charts", folder).output();

    assertThat(Files.readString(page)).contains("Residuals of ../&lt;i&gt;x").doesNotContain("<i>");
    assertThat(folder.resolve("02-residuals-of-i-x.svg")).exists();
  }

  @Test
  void filesAreReplacedOnlyByForce() throws IOException {
    Path page = Files.writeString(folder.resolve("page.html"), "mine");
    Path chart = Files.writeString(folder.resolve("01-cointegrating-relation-1.svg"), "mine");
    Path older = Files.writeString(folder.resolve("09-older.svg"), "mine");

    Run.of(folder, FIT + " --report", page).assertRefused("--report", "--force");
    Run.of(folder, FIT + " --charts", folder).assertRefused("--charts", "--force");
    assertThat(List.of(page, chart)).allSatisfy(file -> assertThat(file).hasContent("mine"));

    assertThat(Run.of(folder, FIT + " --force --report", page, "--charts", folder).err())
        .contains("09-older.svg");
    assertThat(List.of(page, chart))
        .allSatisfy(file -> assertThat(file).content(StandardCharsets.UTF_8).contains("<svg"));
    assertThat(older).hasContent("mine");
  }

  @Test
  void noPathIsUsedTwice() throws IOException {
    Path data = Files.copy(Path.of("examples/denmark.csv"), folder.resolve("01-data.svg"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), folder);
    Path out = folder.resolve("out");

    Run.of(folder, "fit vecm --rank 1 --force", data, "--report", data).assertRefused("the input");
    Run.of(folder, "fit vecm --rank 1 --force", data, "--charts", link).assertRefused("the input");
    Run.of(folder, FIT + " --force --residuals", out, "--report", link.resolve("out"))
        .assertRefused("--report", "--residuals");
    Run.of(folder, FIT + " --charts", out, "--report", out).assertRefused("--report", "--charts");
    Run.of(folder, "simulate johansen --out", out, "--report", out).assertRefused("--out");
    Run.of(folder, FIT + " --report", out.resolve("page.html")).assertRefused("no such file");
    assertThat(data).hasSameBinaryContentAs(Path.of("examples/denmark.csv"));
    assertThat(out).doesNotExist();
  }

  @Test
  void oneFailedOutputLosesNoOther() throws IOException {
    Path page = folder.resolve("page.html");
    Path charts = folder.resolve("charts");
    // Standard output fails, and by then a folder is in the way of the first chart.
    OutputStream broken =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            Files.createDirectories(charts.resolve("01-cointegrating-relation-1.svg"));
            throw new IOException("broken pipe");
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            InputStream.nullInputStream(),
            new PrintStream(broken, false, StandardCharsets.UTF_8),
            new PrintStream(err, true, StandardCharsets.UTF_8),
            false,
            Map.of());

    assertThat(new Program(terminal).run(Run.words(FIT + " --report", page, "--charts", charts)))
        .isEqualTo(1);
    assertThat(err.toString(StandardCharsets.UTF_8))
        .contains("could not be written", "01-cointegrating");
    assertThat(page).isNotEmptyFile();
    assertThat(charts.resolve("05-residuals-of-ide.svg")).isNotEmptyFile();
  }

  @Test
  void aSimulationHasDensitiesAndDistributionFunctions() {
    Path charts = folder.resolve("charts");
    Run.of(
            folder,
            "simulate johansen --case none --statistic trace --trends 2,3 --replications 2000 --charts",
            charts)
        .output();

    assertThat(charts.toFile().list()).hasSize(2);
    assertThat(charts.resolve("01-density-johansen-trace-case-none.svg"))
        .content(StandardCharsets.UTF_8)
        .contains(">2 trends<", ">3 trends<");
  }

  @Test
  void aSmallBootstrapIsChartedAtFivePercent() {
    Run.of(
            folder,
            "test johansen examples/denmark.csv --method bootstrap --replications 99 --charts",
            folder)
        .output();

    assertThat(folder.resolve("01-trace-test-of-rank-0.svg"))
        .content(StandardCharsets.UTF_8)
        .contains("rejects at 5%")
        .doesNotContain("soars");
  }
}
