package org.cointsim.internal.inference;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.cointsim.internal.simulate.job.TabulatedTest;
import org.cointsim.internal.simulate.limit.Limit;
import org.cointsim.internal.table.Distribution;
import org.cointsim.internal.table.TableFile;
import org.cointsim.internal.table.TableKey;

/** The tables inside the jar. Each file is read when first needed, and then kept. */
public final class ShippedTables {
  /** Where the jar has the files. */
  public static final String FOLDER = "/org/cointsim/tables/";

  private static final Map<String, Map<TableKey, Distribution>> FILES = new ConcurrentHashMap<>();

  /** The last release to ship files that have since been replaced. They are in its folder. */
  public static final String EARLIER = "0.2.0";

  private ShippedTables() {}

  /** A cell's shipped distribution, if there is one. */
  public static Optional<Distribution> find(TabulatedTest test, TableKey key) {
    return find(test, key, false);
  }

  /** The same, or else the one that the {@link #EARLIER} release shipped. */
  static Optional<Distribution> find(TabulatedTest test, TableKey key, boolean earlier) {
    for (String file :
        test.limit().filter(limit -> key.sampleSize() == 0).map(Limit::files).orElse(List.of())) {
      String old = FOLDER + EARLIER + "/" + file;
      String path = earlier && ShippedTables.class.getResource(old) != null ? old : FOLDER + file;
      Distribution row =
          FILES
              .computeIfAbsent(test.name() + path, unused -> read(path, file, test))
              .get(test.shippedAs(key));
      if (row != null) {
        return Optional.of(row.as(key));
      }
    }
    return Optional.empty();
  }

  private static Map<TableKey, Distribution> read(String path, String file, TabulatedTest test) {
    return rows(path, file, test).stream()
        .collect(Collectors.toUnmodifiableMap(Distribution::key, row -> row));
  }

  /** The rows of one of a test's files, in their stored order. */
  public static List<Distribution> rows(String file, TabulatedTest test) {
    return rows(FOLDER + file, file, test);
  }

  private static List<Distribution> rows(String path, String file, TabulatedTest test) {
    try (InputStream in = ShippedTables.class.getResourceAsStream(path)) {
      if (in == null) {
        throw new IllegalStateException("the jar lacks the table " + file + "; build it again");
      }
      String group = test.limit().orElseThrow().group();
      return TableFile.read(
          in.readAllBytes(),
          "the shipped table " + file,
          file.startsWith(group) ? group : test.name(),
          test);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
