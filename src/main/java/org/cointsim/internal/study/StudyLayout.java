package org.cointsim.internal.study;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.cointsim.internal.study.procedure.Quantity;

/**
 * All that is needed, besides its tally, to report a study. It is plain data.
 *
 * @param seed the seed
 * @param replications the replications of each cell
 * @param questions what is asked of each cell
 * @param axes the grid's keys
 * @param cells the cells
 */
public record StudyLayout(
    long seed, long replications, MeasureChoice questions, List<String> axes, List<Place> cells)
    implements Serializable {
  /**
   * One cell.
   *
   * @param scenario the scenario's name
   * @param grid its values on the axes that affect it
   * @param process its process, in words
   * @param sampleSize T
   * @param nullCell the index of the cell that its power is adjusted by, or −1
   * @param parts a part for each procedure
   */
  public record Place(
      String scenario,
      Map<String, String> grid,
      String process,
      int sampleSize,
      int nullCell,
      List<Part> parts)
      implements Serializable {
    /** The cell in words. */
    public String label() {
      return Cell.label(scenario, grid);
    }

    /** The cell in words, but for some axes. */
    public String labelWithout(String... axes) {
      Map<String, String> rest = new LinkedHashMap<>(grid);
      rest.keySet().removeAll(List.of(axes));
      return Cell.label(scenario, rest);
    }
  }

  /**
   * One procedure in one cell.
   *
   * @param label its name in the output
   * @param quantities what is kept of it
   * @param centres what is subtracted from each before it is tallied, so that a quantity that
   *     varies little keeps its digits
   * @param nulls whether the null of each holds, if this is the null cell of another
   */
  public record Part(
      String label, List<Quantity> quantities, List<Double> centres, List<NullStatus> nulls)
      implements Serializable {
    /** Whether a test is in a sequence, or in the start of one: those of the counts from 0. */
    boolean selects(int index) {
      Quantity test = quantities.get(index);
      if (test.sequential()
          || !test.isCount()
          || !test.kind().rejects()
          || test.kind() == Quantity.Kind.WARP) {
        return test.sequential();
      }
      int first = index - Integer.parseInt(test.hypothesis());
      return first >= 0
          && quantities.get(first).hypothesis().equals("0")
          && quantities.get(first).statistic().equals(test.statistic());
    }
  }

  /** This layout, with each part replaced in order. */
  StudyLayout withParts(UnaryOperator<Part> change) {
    List<Place> places = new ArrayList<>();
    for (Place cell : cells) {
      List<Part> parts = cell.parts.stream().map(change).toList();
      places.add(
          new Place(cell.scenario, cell.grid, cell.process, cell.sampleSize, cell.nullCell, parts));
    }
    return new StudyLayout(seed, replications, questions, axes, places);
  }

  /** The number of a part's ledger. */
  int ledger(int cell, int part) {
    return cell * cells.get(cell).parts.size() + part;
  }
}
