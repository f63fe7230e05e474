package org.cointsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.jhdf.HdfFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.data.Series;
import org.cointsim.internal.config.Tests;
import org.cointsim.internal.data.DataFile;
import org.cointsim.internal.data.ReadOptions;
import org.cointsim.internal.io.OutputFile;
import org.cointsim.internal.table.Distribution;
import org.cointsim.internal.table.TableFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Users' files and words come through whole. */
class NothingLostTest {
  private static final String WALKS =
      "replications = 20\n[[test]]\nname = 'adf'\nlags = 1\n[dgp]\nsample_size = 30\n";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "generate CONFIG --out",
        "study CONFIG --out",
        "study CONFIG --report",
        "test root-bounds examples/ppp.csv --dgp CONFIG --report"
      })
  void anOutputCannotReplaceAFileThatAConfigNames(String command) throws IOException {
    Path config = LongRuns.fittedStudy(folder);
    Path data = folder.resolve("data.csv");
    Path link = Files.createSymbolicLink(folder.resolve("link"), data);

    for (Path target : List.of(data, link)) {
      Run.of(folder, command.replace("CONFIG", config.toString()), target, "--force")
          .assertRefused("both read and written");
    }
    assertThat(data).hasSameBinaryContentAs(Path.of("examples/ppp.csv"));
  }

  @Test
  void norATableThatAProcedureReads() throws IOException {
    Path table = folder.resolve("t.h5");
    Run.of(folder, "simulate adf --replications 1000 --out", table).output();
    Path config =
        write(
            "s.toml",
            WALKS.replace("lags = 1", "from = '" + table + "'")
                + "kind = 'random-walk'\nvariables = 1");

    Run.of(folder, "study --force", config, "--out", table).assertRefused("both read and written");
    Run.of(folder, "table adf --from", table).output();
  }

  @ParameterizedTest
  @ValueSource(strings = {"x.h5", "x.h5.checkpoint", ".x.h5.lock"})
  void twoOutputsCannotShareAFile(String page) {
    Run.of(
            folder,
            LongRuns.TABLE + " --force --out",
            folder.resolve("x.h5"),
            "--report",
            folder.resolve(page))
        .assertRefused("would write over");
  }

  @ParameterizedTest
  @ValueSource(strings = {"rw-------", "-w-r-----"})
  void aReplacedFileKeepsItsPermissions(String mode) throws IOException {
    Path page =
        Files.setPosixFilePermissions(
            write("page.html", "old"), PosixFilePermissions.fromString(mode));
    Run.of(folder, "test adf examples/ppp.csv --force --report", page).output();

    assertThat(Files.size(page)).isGreaterThan(1000);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(page))).isEqualTo(mode);
  }

  @Test
  void aCommandTooLongForAnAttributeIsStoredWhole() throws IOException {
    Path file = folder.resolve("t.h5");
    List<Distribution> rows =
        TableFile.read(Path.of("tables/engle-granger-pairs.h5"), Tests.tabulated("engle-granger"));
    String command = "cointsim simulate " + "123456789,".repeat(10_000);
    TableFile.write(OutputFile.replacing(file), rows, command);

    assertThat(TableFile.read(file, Tests.tabulated("engle-granger"))).hasSameSizeAs(rows);
    try (HdfFile hdf = new HdfFile(file)) {
      assertThat((String[]) hdf.getDatasetByPath("command").getData()).containsExactly(command);
    }
  }

  @Test
  void namesThatLookLikeFormulasReadBack() throws IOException {
    List<String> names = List.of("-x", "=1+1", "'@a", "'plain");
    Path data = folder.resolve("data.csv");
    Run.of(
            folder,
            "generate",
            write(
                "s.toml",
                WALKS + "kind = 'random-walk'\nnames = [\"" + String.join("\", \"", names) + "\"]"),
            "--out",
            data)
        .output();

    assertThat(Files.readString(data)).startsWith("'-x,'=1+1,''@a,'plain\n");
    assertThat(Series.read(data).names()).isEqualTo(names);
    for (String given : List.of("-x", "'-x")) {
      assertThat(Run.of(folder, "test adf", data, "--columns", given).output())
          .contains("Series: -x");
    }
  }

  @Test
  void thousandsOfNamesAreFoundInTheirOrder() throws IOException {
    List<String> names = IntStream.range(0, 2000).mapToObj(i -> "s" + i).toList();
    DataFile file =
        DataFile.read(
            write(
                "wide.csv",
                String.join(",", names) + ",\"a,b\"\n" + ("1.5,".repeat(2000) + "2.5\n").repeat(3)),
            ReadOptions.DEFAULTS);

    assertThat(file.namesIn("A,B," + String.join(",", names).toUpperCase(Locale.ROOT)))
        .isEqualTo(Stream.concat(Stream.of("a,b"), names.stream()).toList());
  }

  @Test
  void aValueMayLookLikeTheHelpFlag() {
    assertThat(Run.of(folder, "table adf --title -h").output()).startsWith("-h\n");
    Run.of(folder, "table adf --title --help").assertRefused("--title needs a value");
    assertThat(Run.of(folder, "table adf --title x -h").output()).contains("Usage:");
  }

  @Test
  void aParameterMayBeGreekButNotAColumnOfTheResults() throws IOException {
    String config =
        WALKS + "kind = 'near-unit-root'\nvariables = 1\nroot = 'NAME'\n[grid]\n'NAME' = [0.9, 1]";
    Path out = folder.resolve("out.h5");

    assertThat(
            Run.of(
                    folder,
                    "study --format csv",
                    write("a.toml", config.replace("NAME", "α")),
                    "--out",
                    out)
                .output())
        .startsWith("scenario,α,");
    try (HdfFile hdf = new HdfFile(out)) {
      assertThat((double[]) hdf.getDatasetByPath("study/α").getData()).contains(0.9, 1);
    }
    Run.of(folder, "study", write("b.toml", config.replace("NAME", "level")))
        .assertRefused("line 11", "a column of that name");
  }

  @Test
  void charactersThatTheLocaleLostGetANotice() {
    assertThat(Run.of(folder, "table adf --title", "a" + (char) 0xFFFD).err())
        .contains("UTF-8 locale");
  }

  @Test
  @Tag("slow")
  void latexCompilesWhateverTheNames() throws IOException {
    Processes processes = new Processes(folder);
    processes.assumeInstalled("/usr/bin/pdflatex", "--version");
    Path data =
        write(
            "data.csv",
            Files.readString(Path.of("examples/ppp.csv"))
                .replace("p,s,pstar", "α_1 ≥ 0,Δx₂ & 50%,価格 ą"));
    String everything =
        IntStream.concat(IntStream.range(0x21, 0x500), IntStream.range(0x2000, 0x2300))
            .mapToObj(c -> Character.toString(c) + " ")
            .collect(Collectors.joining());
    String fit = Run.of(folder, "fit vecm --rank 1 --format latex", data).output();
    write(
        "page.tex",
        "\\documentclass{article}\\begin{document}\n"
            + fit
            + Run.of(folder, "table adf --format latex --title", everything).output()
            + "\\end{document}");

    assertThat(fit).contains("\\ensuremath{\\alpha}\\_1 \\ensuremath{\\geq} 0");
    Run compiled =
        processes.run(
            List.of("/usr/bin/pdflatex", "-interaction=nonstopmode", "-halt-on-error", "page.tex"));
    assertThat(compiled.status()).as(compiled.out().replaceFirst("(?s).*?\n!", "!")).isZero();
  }
}
