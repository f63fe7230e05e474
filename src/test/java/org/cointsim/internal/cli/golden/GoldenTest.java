package org.cointsim.internal.cli.golden;

import static org.assertj.core.api.Assertions.assertThat;

import io.jhdf.HdfFile;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.internal.cli.Run;
import org.cointsim.internal.text.Numbers;
import org.cointsim.internal.text.Version;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds today's output and stored files to those of each release. */
class GoldenTest {
  private static final boolean REFRESH = Boolean.getBoolean("golden.refresh");

  /** What each command gives today, by the name of its golden file. Every release needs it. */
  private static final Map<Golden, Map<String, String>> OUTPUTS = new HashMap<>();

  @TempDir static Path cache;
  @TempDir Path folder;

  static Stream<Arguments> pinned() {
    return Golden.releases().stream()
        .flatMap(
            release ->
                Golden.all()
                    .filter(golden -> Files.exists(release.resolve(golden + ".csv")))
                    .map(golden -> Arguments.of(release, golden)));
  }

  static Stream<Arguments> stored() {
    return pinned().filter(pair -> ((Golden) pair.get()[1]).extras().contains("stored"));
  }

  static Stream<Golden> all() {
    return Golden.all();
  }

  @ParameterizedTest
  @MethodSource("pinned")
  void csvAndJsonKeepEverything(Path release, Golden golden) {
    Map<String, String> lost = new LinkedHashMap<>();
    OUTPUTS
        .computeIfAbsent(golden, this::outputs)
        .forEach((file, output) -> lost.putAll(lost(release, file, output)));

    List<Pattern> corrections = corrections(release, golden);
    assertThat(corrections)
        .as("corrections that change nothing")
        .allMatch(places -> lost.keySet().stream().anyMatch(places.asPredicate()));
    assertOnlyCorrected(release, golden, lost);
  }

  private static List<Pattern> corrections(Path release, Golden golden) {
    return Golden.table(release.resolve("corrections.txt"))
        .filter(row -> golden.name().matches(row[0]))
        .map(row -> Pattern.compile(row[1]))
        .toList();
  }

  private static void assertOnlyCorrected(Path release, Golden golden, Map<String, String> lost) {
    corrections(release, golden).forEach(places -> lost.keySet().removeIf(places.asPredicate()));
    assertThat(lost).as(golden.name()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("all")
  void textAndHtmlAreAsLastReviewed(Golden golden) throws IOException {
    Path page = folder.resolve("page.html");
    boolean html = golden.extras().contains("html");
    compare(golden + ".txt", run(golden, html ? "--report " + page : "").output());
    if (html) {
      compare(
          golden + ".html",
          Golden.read(page)
              .replace(page.toString(), "page.html")
              .replace("cointsim " + Version.current(), "cointsim VERSION"));
    }
  }

  @ParameterizedTest
  @MethodSource("stored")
  void aReleasesShardMergesWithANewOne(Path release, Golden golden) {
    Path second = folder.resolve("second.shard");
    run(golden, "--shard 2/2 --out " + second).output();

    Run merged = Run.of(cache, "merge --format csv", release.resolve(golden + ".shard"), second);
    assertOnlyCorrected(release, golden, lost(release, golden + ".csv", merged.output()));
  }

  @ParameterizedTest
  @MethodSource("stored")
  void aReleasesCheckpointResumesToItsDigitsAndItsFile(Path release, Golden golden)
      throws IOException {
    Path out = folder.resolve("out.h5");
    Files.copy(release.resolve(golden + ".checkpoint"), folder.resolve("out.h5.checkpoint"));

    Run resumed = run(golden, "--format csv --out " + out);
    assertOnlyCorrected(release, golden, lost(release, golden + ".csv", resumed.output()));
    assertThat(resumed.err()).contains("resuming from", "simulated ");
    assertOnlyCorrected(
        release, golden, Fields.ofHdf(release.resolve(golden + ".h5")).lostIn(Fields.ofHdf(out)));
  }

  @ParameterizedTest
  @MethodSource("stored")
  void aReleasesFileOpensWhole(Path release, Golden golden) {
    Path file = release.resolve(golden + ".h5");
    String[] words = golden.line().split(" ");
    String table = "table " + words[1] + " --format csv --from";
    String csv = words[0].equals("study") ? studyCsv(file) : Run.of(cache, table, file).output();
    if (golden.line().contains("--surface")) {
      // The file holds the values that the surface was fitted to.
      run(golden, "--out " + folder.resolve("new.h5")).output();
      assertThat(
              Fields.ofCsv(Run.of(cache, table, folder.resolve("new.h5")).output())
                  .lostIn(Fields.ofCsv(csv)))
          .isEmpty();
      return;
    }

    assertThat(lost(release, golden + ".csv", csv)).isEmpty();
  }

  @Test
  void everyOptionOfAReleaseIsStillKnown() {
    assertThat(Golden.releases()).isNotEmpty();
    Golden.releases().stream()
        .flatMap(release -> Golden.table(release.resolve("options.txt")))
        .forEach(
            row ->
                assertThat(row[1].split(" "))
                    .allSatisfy(
                        flag ->
                            assertThat(Run.of(cache, row[0] + " " + flag).err())
                                .as(row[0] + " " + flag)
                                .doesNotContain("unknown")));
  }

  @Test
  void everyCommandOfAReleaseHasAGolden() {
    Golden.releases().stream()
        .flatMap(release -> Golden.table(release.resolve("options.txt")))
        .forEach(
            row ->
                assertThat(Golden.all())
                    .as(row[0])
                    .anyMatch(golden -> golden.line().startsWith(row[0] + " ")));
  }

  private Map<String, String> outputs(Golden golden) {
    Path file = folder.resolve("file.csv");
    String more = golden.fileOption().map(option -> " " + option + " " + file).orElse("");
    Map<String, String> outputs = new LinkedHashMap<>();
    outputs.put(golden + ".csv", run(golden, "--format csv" + more).output());
    outputs.put(golden + ".json", run(golden, "--format json").output());
    if (!more.isEmpty()) {
      outputs.put(golden + ".file.csv", Golden.read(file));
    }
    return outputs;
  }

  private static Run run(Golden golden, String options) {
    return Run.of(cache, golden.line() + " " + options);
  }

  private static Map<String, String> lost(Path release, String file, String output) {
    Function<String, Fields> parser = file.endsWith(".csv") ? Fields::ofCsv : Fields::ofJson;
    return parser.apply(Golden.read(release.resolve(file))).lostIn(parser.apply(output));
  }

  private static void compare(String name, String output) throws IOException {
    Path file = Golden.FOLDER.resolve("pages").resolve(name);
    if (REFRESH) {
      Files.writeString(file, output);
    }
    assertThat(file)
        .as("if the change is meant, run scripts/refresh-pages")
        .usingCharset(StandardCharsets.UTF_8)
        .hasContent(output);
  }

  /** Reads stored study results as the manual tells users to. */
  private static String studyCsv(Path file) {
    try (HdfFile hdf = new HdfFile(file)) {
      String header = (String) hdf.getAttribute("columns").getData();
      List<Object> columns =
          Stream.of(header.split(","))
              .map(name -> hdf.getDatasetByPath("study/" + name).getData())
              .toList();
      return IntStream.range(0, Array.getLength(columns.get(0)))
          .mapToObj(
              row ->
                  columns.stream()
                      .map(column -> Array.get(column, row))
                      .map(
                          field ->
                              field instanceof Double number
                                  ? (number.isNaN() ? "" : Numbers.exact(number))
                                  : "\"" + field + "\"")
                      .collect(Collectors.joining(",")))
          .collect(Collectors.joining("\n", header + "\n", "\n"));
    }
  }
}
