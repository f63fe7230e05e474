package org.cointsim.internal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.io.Failures;
import org.cointsim.internal.io.FileClaims;
import org.cointsim.internal.io.OutputFile;
import org.cointsim.internal.report.chart.Chart;
import org.cointsim.internal.report.chart.Svg;
import org.cointsim.internal.text.Numbers;

/** A folder of charts, each in a file such as {@code 01-cointegrating-relation-1.svg}. */
final class ChartFolder {
  private static final Pattern CHART = Pattern.compile("\\d{2,}-[a-z0-9-]*\\.svg");
  private static final String OWNER = Output.CHARTS.toString();
  private static final int LONGEST_NAME = 70;

  private final Path folder;
  private final boolean replace;

  ChartFolder(Path folder, boolean replace) {
    this.folder = folder;
    this.replace = replace;
  }

  /**
   * Makes the folder if need be. Throws {@link InvalidInputException} unless charts can go there.
   */
  ChartFolder prepare() {
    Path real = FileClaims.real(folder);
    FileClaims.write(
        OWNER,
        folder,
        path -> real.startsWith(path) || (real.equals(path.getParent()) && isChart(path)));
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      List<Path> old = chartFiles();
      if (!old.isEmpty() && !replace) {
        throw new InvalidInputException(
            folder
                + " already has charts, such as "
                + old.get(0).getFileName()
                + "; choose another folder, or add --force to replace them");
      }
      OutputFile.prepare(OWNER, folder.resolve("00-chart.svg"), replace);
      old.forEach(file -> OutputFile.prepare(OWNER, file, replace));
      return this;
    } catch (IOException e) {
      throw new InvalidInputException(
          "cannot write to "
              + folder
              + ": "
              + Failures.reason(e)
              + "; name a folder that you may write to",
          e);
    }
  }

  /** Writes each chart, even if another fails, and tells of older charts that remain. */
  void write(List<Chart> charts, Terminal terminal) {
    if (charts.isEmpty()) {
      terminal.notice("this result has no charts, so none is saved in " + folder);
    }
    List<Path> files = new ArrayList<>();
    List<Runnable> steps = new ArrayList<>();
    for (Chart chart : charts) {
      Path file = folder.resolve(name(files.size() + 1, charts.size(), chart.title()));
      files.add(file);
      steps.add(() -> store(chart, file));
    }
    Output.attemptAll(steps, terminal);
    try {
      List<Path> older = chartFiles().stream().filter(file -> !files.contains(file)).toList();
      if (!older.isEmpty()) {
        terminal.notice(
            folder
                + " still has "
                + Numbers.counted(older.size(), "chart")
                + " of an earlier run, such as "
                + older.get(0).getFileName());
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + folder + ": " + Failures.reason(e), e);
    }
  }

  private void store(Chart chart, Path file) {
    try {
      OutputFile.prepare(OWNER, file, replace)
          .writeText(file.toString(), out -> out.write(Svg.of(chart)));
    } catch (InvalidInputException e) {
      throw new UncheckedIOException(e.getMessage(), new IOException(e));
    }
  }

  private List<Path> chartFiles() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(ChartFolder::isChart).sorted().toList();
    }
  }

  private static boolean isChart(Path file) {
    return CHART.matcher(String.valueOf(file.getFileName())).matches();
  }

  /** Only a title's plain letters and digits reach the name, and the number keeps names apart. */
  private static String name(int number, int count, String title) {
    String digits = Integer.toString(number);
    String words = title.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    return "0".repeat(Math.max(2, Integer.toString(count).length()) - digits.length())
        + digits
        + "-"
        + words.substring(0, Math.min(words.length(), LONGEST_NAME)).replaceAll("^-|-$", "")
        + ".svg";
  }
}
