package org.cointsim.internal.study;

import java.io.Serializable;
import java.util.List;
import org.cointsim.internal.study.procedure.Procedure;

/**
 * A cell that is ready to run.
 *
 * @param cell the cell
 * @param rows the rows of its samples
 * @param steps a step for each procedure
 */
record CellPlan(Cell cell, int rows, List<Step> steps) implements Serializable {
  /**
   * One procedure in the cell.
   *
   * @param plan its plan
   * @param columns the places of its series
   * @param rows how many of the first rows it sees
   * @param kept the places of the quantities that are kept
   */
  record Step(Procedure.Prepared plan, List<Integer> columns, int rows, List<Integer> kept)
      implements Serializable {}
}
