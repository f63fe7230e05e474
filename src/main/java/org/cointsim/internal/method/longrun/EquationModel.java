package org.cointsim.internal.method.longrun;

import java.io.Serializable;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;

/** A single-equation model, before it meets any data. */
public interface EquationModel extends Serializable {
  /** The rows that its lags, leads and differences take. */
  int extraRows();

  /** Estimates it. Throws {@link InvalidInputException} if the data are too few or collinear. */
  EquationFit fit(Series data);
}
