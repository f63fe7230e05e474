package org.cointsim.estimate;

import java.util.List;
import org.cointsim.model.Case;

/** A VECM's specification as it was applied to some data. For use, not for implementing. */
public interface VecmSample extends RegressionSample {
  /** The deterministic case. */
  Case deterministic();

  /** The names of the weakly exogenous I(1) series. */
  List<String> weaklyExogenous();
}
