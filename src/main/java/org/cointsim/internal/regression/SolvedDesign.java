package org.cointsim.internal.regression;

import java.util.List;
import org.cointsim.InvalidInputException;
import org.ejml.simple.SimpleMatrix;

/** A design that QR has solved, in every row that has all its columns. */
public final class SolvedDesign extends Solved {
  private final Design design;
  private final SimpleMatrix factor;
  private final int observations;

  /** Throws {@link InvalidInputException} if the design does not fit the data. */
  public SolvedDesign(Design design, Variables variables, Extents extents) {
    this.design = design;
    List<Regressor> columns = design.columns();
    Extents.Margins lost = extents.of(columns);
    factor =
        variables.factor(
            columns, design.dependent().size(), lost.before(), variables.rows - lost.after());
    observations = variables.rows - lost.both();
  }

  @Override
  public Design design() {
    return design;
  }

  @Override
  public int observations() {
    return observations;
  }

  @Override
  public double at(int i, int j) {
    return factor.get(i, j);
  }
}
