package org.cointsim.internal.inference;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.engine.Encoder;
import org.cointsim.internal.io.Failures;
import org.cointsim.internal.io.OutputFile;
import org.cointsim.internal.simulate.cell.FixedTerms;
import org.cointsim.internal.simulate.job.Splitting;
import org.cointsim.internal.simulate.job.TableExperiment;
import org.cointsim.internal.simulate.job.TabulatedTest;
import org.cointsim.internal.table.Distribution;
import org.cointsim.internal.table.Parameter;
import org.cointsim.internal.table.Provenance;
import org.cointsim.internal.table.TableFile;
import org.cointsim.internal.table.TableKey;
import org.cointsim.internal.text.Lists;

/**
 * Cells that were simulated on demand, one table file each, named by everything that decides their
 * digits. Files appear by an atomic rename, and two processes that race write the same bytes, so
 * there are no locks. Trouble with the cache is never more than a notice.
 *
 * @param folder where the files are; it is made when first written to
 */
public record TableCache(Path folder) {
  /** The folder that {@code COINTSIM_CACHE} names, or else the platform's usual one. */
  public static TableCache ofUser(Map<String, String> environment) {
    Function<String, Optional<Path>> variable =
        name ->
            Optional.ofNullable(environment.get(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    Path home = variable.apply("HOME").orElse(Path.of(System.getProperty("user.home")));
    Path caches =
        variable
            .apply("XDG_CACHE_HOME")
            .or(() -> variable.apply("LOCALAPPDATA"))
            .orElse(
                home.resolve(
                    System.getProperty("os.name").startsWith("Mac") ? "Library/Caches" : ".cache"));
    return new TableCache(variable.apply("COINTSIM_CACHE").orElse(caches.resolve("cointsim")));
  }

  Optional<Distribution> find(
      TabulatedTest test, TableKey key, Provenance provenance, int decades, Observer observer) {
    Path file = file(key, provenance, decades);
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try {
      return TableFile.read(file, test).stream()
          .filter(row -> row.key().equals(key) && row.provenance().equals(provenance))
          .findFirst();
    } catch (InvalidInputException e) {
      observer.notice("the cached " + file + " cannot be read, and will be made again");
      return Optional.empty();
    }
  }

  void keep(TabulatedTest test, List<Distribution> rows, int decades, Observer observer) {
    Map<Path, List<Distribution>> files =
        Lists.grouped(rows, row -> file(row.key(), row.provenance(), decades));
    try {
      Files.createDirectories(folder);
      for (Map.Entry<Path, List<Distribution>> file : files.entrySet()) {
        List<Distribution> cell = file.getValue();
        List<TableKey> keys = cell.stream().map(Distribution::key).toList();
        String command = new TableExperiment(test, keys, cell.get(0).provenance()).command();
        TableFile.write(OutputFile.replacing(file.getKey()), cell, command);
      }
      observer.progress("kept in the cache folder " + folder);
    } catch (IOException e) {
      observer.notice(
          "cannot write to the cache folder "
              + folder
              + " ("
              + Failures.reason(e)
              + "), so the result is not kept; set COINTSIM_CACHE to a folder that you may write to");
    }
  }

  /**
   * The file that holds the usual statistics of a cell, or else those that it has by name. Its
   * standard errors include the grid's allowance, so a file that was made with another allowance
   * has another name. So has one whose regression may have impulses that it lacked in release
   * 0.3.0. A statistic whose tail is followed for some decades has a file to itself.
   */
  private Path file(TableKey key, Provenance how, int decades) {
    double allowance = how.gridError(key.column(Parameter.TRENDS));
    return folder.resolve(
        String.format(
            Locale.ROOT,
            "%s-%s-g%d-k%d-t%d-p%d%s-%s%d-n%d-seed%d-v%d%s%s%s%s%s.h5",
            key.test(),
            key.deterministic(),
            key.column(Parameter.TRENDS),
            key.column(Parameter.EXOGENOUS),
            key.sampleSize(),
            key.lags(),
            key.own().isEmpty() ? "" : "-" + Encoder.digestOf(out -> out.text(key.ownParameters())),
            how.method(),
            how.terms() + how.steps(),
            how.replications(),
            how.seed(),
            how.samplerVersion(),
            how.isSingle() ? "-" + how.arithmetic() : "",
            allowance == 0 ? "" : "-ppm" + Math.round(1e6 * allowance),
            key.statistic().usual() ? "" : "-named",
            key.sampleSize() > 0 && !FixedTerms.of(key).isEmpty() ? "-impulses" : "",
            decades == 0
                ? ""
                : "-" + key.statistic() + "-far" + decades + "v" + Splitting.VERSION));
  }
}
