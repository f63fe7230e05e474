package org.cointsim.estimate;

import java.util.List;
import java.util.Optional;
import org.cointsim.model.Criterion;
import org.cointsim.model.Shift;

/** The series, lags and observations that a test or a model used. For use, not for implementing. */
public interface RegressionSample {

  /** The names of the modelled series. */
  List<String> series();

  /** The names of the unrestricted dummies. */
  List<String> dummies();

  /** The first observation of each segment after a known break, as a date or a number. */
  default List<String> breaks() {
    return List.of();
  }

  /** What changes at those breaks. */
  default Shift shift() {
    return Shift.ALL;
  }

  /** The seasons in a year, or 1 for no seasonal dummies. */
  int seasons();

  /** The order in levels, p. There are p − 1 lagged differences. */
  int lags();

  /** The criterion that chose the order, if one did. */
  Optional<Criterion> criterion();

  /** That criterion's values for the orders from 1 up, on their common sample; else empty. */
  List<Double> criterionValues();

  /** T: the observations that are left after the lags. */
  int observations();

  /** The date or number of one of those observations. The index is from 0. */
  String label(int index);
}
