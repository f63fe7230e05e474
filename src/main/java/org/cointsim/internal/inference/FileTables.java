package org.cointsim.internal.inference;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.simulate.job.TabulatedTest;
import org.cointsim.internal.table.Distribution;
import org.cointsim.internal.table.Parameter;
import org.cointsim.internal.table.TableFile;
import org.cointsim.internal.table.TableKey;
import org.cointsim.internal.text.Ranges;

/** The distributions in one file of the user's. Nothing is simulated. */
public final class FileTables implements TableSource {
  private final Path file;
  private final Map<TableKey, Distribution> rows = new LinkedHashMap<>();

  private FileTables(Path file, List<Distribution> distributions) {
    this.file = file;
    distributions.forEach(row -> rows.put(row.key(), row));
  }

  /** Reads a test's part of a file. Throws {@link InvalidInputException} if that fails. */
  public static FileTables read(Path file, TabulatedTest test) {
    List<Distribution> rows = TableFile.read(file, test);
    if (rows.isEmpty()) {
      throw new InvalidInputException(
          file + " holds no " + test.name() + " table; check the file and the test");
    }
    return new FileTables(file, rows);
  }

  /** The cells that the file holds, in its order. */
  public List<TableKey> keys() {
    return List.copyOf(rows.keySet());
  }

  @Override
  public List<Distribution> get(TabulatedTest test, List<TableKey> keys, List<Double> levels) {
    List<Distribution> found = new ArrayList<>();
    for (TableKey key : keys) {
      test.require(key);
      Distribution row = rows.getOrDefault(key, rows.get(test.shippedAs(key)));
      if (row == null) {
        throw new InvalidInputException(
            file
                + " has no "
                + key
                + "; it holds "
                + contents()
                + ". Ask for those, or simulate the cell");
      }
      levels.forEach(row::criticalValue);
      found.add(row.as(key));
    }
    return found;
  }

  @Override
  public boolean lacks(TableKey key) {
    return !rows.containsKey(key);
  }

  private String contents() {
    List<TableKey> keys = keys();
    return keys.stream().map(TableKey::statistic).distinct().toList()
        + " for cases "
        + keys.stream().map(TableKey::deterministic).distinct().toList()
        + ", trends "
        + Ranges.format(keys.stream().map(key -> key.column(Parameter.TRENDS)).toList())
        + ", exogenous "
        + Ranges.format(keys.stream().map(key -> key.column(Parameter.EXOGENOUS)).toList());
  }
}
