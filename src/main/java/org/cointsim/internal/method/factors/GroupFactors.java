package org.cointsim.internal.method.factors;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.estimate.CommonFactors;
import org.cointsim.estimate.FactorFit;
import org.cointsim.inference.Method;
import org.cointsim.internal.data.Derived;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.method.vecm.VecmSpec;
import org.cointsim.internal.method.vecm.VecmTerms;
import org.cointsim.internal.regression.Estimates;
import org.cointsim.internal.text.Complaints;
import org.ejml.simple.SimpleMatrix;

/**
 * The factors of several groups of series, each from a model of its own (Gonzalo and Granger 1995,
 * section 3.2).
 *
 * @param groups the groups
 * @param fits their estimates
 * @param series all their factors, and then the model's dummies
 */
public record GroupFactors(List<CommonFactors.Group> groups, List<FactorFit> fits, Series series) {
  /**
   * Fits each group. Throws {@link InvalidInputException}, naming the group, if one does not fit.
   */
  public static GroupFactors of(VecmSpec model, Series data, List<CommonFactors.Group> groups) {
    if (groups.size() < 2) {
      throw new InvalidInputException(
          "the method for large systems needs two groups or more, not " + groups.size());
    }
    List<FactorFit> fits = new ArrayList<>();
    List<String> names = new ArrayList<>();
    List<double[]> columns = new ArrayList<>();
    Set<String> used = new HashSet<>();
    for (CommonFactors.Group group : groups) {
      FittedFactors fit =
          within(
              group.name(),
              () ->
                  FittedFactors.of(
                      FactorSpec.of(model), members(model, data, group.series()), group.rank()));
      for (String name : fit.sample().series()) {
        if (!used.add(name)) {
          throw new InvalidInputException("series '" + name + "' is in two groups; put it in one");
        }
      }
      fits.add(fit);
      names.addAll(names(group));
      Collections.addAll(columns, Matrices.toRows(fit.factors().transpose()));
    }
    for (String dummy : fits.get(0).sample().dummies()) {
      names.add(dummy);
      columns.add(data.column(dummy));
    }
    return new GroupFactors(
        List.copyOf(groups),
        List.copyOf(fits),
        Derived.of(data, 0, names, columns.toArray(double[][]::new)));
  }

  /** The data of a group's model: its series and the dummies. */
  public static Series members(VecmSpec model, Series data, List<String> series) {
    return data.select(
        Stream.concat(series.stream(), model.dummies().stream()).toArray(String[]::new));
  }

  /** Does some work on a group, whose name any complaint gains. */
  public static <T> T within(String group, Supplier<T> work) {
    return Complaints.within("group '" + group + "': ", work);
  }

  /** The names of a group's factors. */
  public static List<String> names(CommonFactors.Group group) {
    int factors = group.series().size() - group.rank();
    return factors == 1 ? List.of(group.name()) : Estimates.numbered(group.name() + "_", factors);
  }

  /** Why the limiting distributions may not fit the group with an index. */
  public List<String> cautions(int group) {
    return ((VecmTerms) fits.get(group).sample()).checks(Method.ASYMPTOTIC).notices();
  }

  /** The groups' series, in order. */
  public List<String> members() {
    return fits.stream().flatMap(fit -> fit.sample().series().stream()).toList();
  }

  /** The weights on the {@link #members} that some weights on the groups' factors amount to. */
  public double[][] onMembers(double[][] weights) {
    SimpleMatrix outer = Matrices.ofRows(weights);
    List<double[]> rows = new ArrayList<>();
    int from = 0;
    for (FactorFit fit : fits) {
      SimpleMatrix inner = Matrices.ofRows(fit.weights().values());
      Collections.addAll(
          rows, Matrices.toRows(inner.mult(Matrices.rows(outer, from, from + inner.getNumCols()))));
      from += inner.getNumCols();
    }
    return rows.toArray(double[][]::new);
  }
}
