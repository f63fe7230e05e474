package org.cointsim.internal.method.vecm;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.cointsim.data.Series;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.LagOrder;
import org.cointsim.internal.regression.LagSearch;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.finite.LaneSamples;
import org.cointsim.internal.study.procedure.ArrangedSamples;
import org.cointsim.internal.study.procedure.CellFacts;
import org.cointsim.internal.study.procedure.FitPlan;
import org.cointsim.internal.study.procedure.Procedure;
import org.cointsim.internal.study.procedure.Sample;
import org.cointsim.model.Lags;
import org.ejml.simple.SimpleMatrix;
import org.jspecify.annotations.Nullable;

/**
 * A VECM's regression on a batch of a study's or a bootstrap's samples: on the lane kernels where
 * it can be, and else by QR. It serves one thread.
 */
public final class VecmSamples implements FitPlan.Fitter<VecmDesign> {
  private final VecmSpec spec;
  private final Series data;
  private final Variables like;
  private final LagSearch search;
  private final Optional<LaneSamples> lanes;
  private final ArrangedSamples studied;
  private final double[][][] drawn = new double[Procedure.BATCH][][];
  private final @Nullable SimpleMatrix[] factors = new SimpleMatrix[Procedure.BATCH];
  private final int[] orders = new int[Procedure.BATCH];

  /** Prepares for a study's samples of some series and rows. */
  public VecmSamples(VecmSpec spec, List<String> names, int rows) {
    this(spec, names, rows, design -> design);
  }

  /** The same, for a caller of {@link #solve} alone that wants the columns in another order. */
  VecmSamples(VecmSpec spec, List<String> names, int rows, UnaryOperator<Design> arranged) {
    this(spec, CellFacts.probe(names, rows), arranged);
  }

  private VecmSamples(VecmSpec spec, Series data, UnaryOperator<Design> arranged) {
    this.spec = spec;
    this.data = data;
    like = spec.variables(data);
    search = VecmDesign.search(spec, data, like, arranged);
    lanes = LaneSamples.of(search, like, false);
    studied = new ArrangedSamples(data.names(), like.sampleNames());
    Arrays.setAll(drawn, b -> like.sample());
  }

  /** Prepares for a model's bootstrap, in which its criterion may choose the lags again. */
  public static VecmSamples of(VecmTerms terms, boolean chooseLags) {
    VecmSpec spec = terms.spec;
    return new VecmSamples(
        chooseLags ? spec : spec.with(spec.deterministic(), Lags.inLevels(terms.lags())),
        terms.data,
        design -> design);
  }

  /** Makes those of a cell. */
  public static FitPlan.Fitters<VecmDesign> of(VecmSpec spec, CellFacts cell) {
    List<String> names = List.copyOf(cell.names());
    int rows = cell.sampleSize() + spec.presample();
    return () -> new VecmSamples(spec, names, rows);
  }

  /** The series and then the dummies of each of a study's samples. */
  public double[][][] columns(List<Sample> batch) {
    return studied.of(batch);
  }

  /** Shows the factors of those samples of a batch that need no QR. */
  public void solve(List<Sample> batch, LaneSamples.Visitor visitor) {
    lanes.ifPresent(solver -> solver.solve(studied.of(batch), batch.size(), visitor));
  }

  @Override
  public void preview(List<Sample> batch) {
    factor(studied.of(batch), batch.size());
  }

  /** Takes a bootstrap's next samples, which hold the modelled series alone. */
  public void preview(double[][][] modelled, int count) {
    for (int b = 0; b < count; b++) {
      System.arraycopy(modelled[b], 0, drawn[b], 0, modelled[b].length);
    }
    factor(drawn, count);
  }

  private void factor(double[][][] samples, int count) {
    Arrays.fill(factors, null);
    lanes.ifPresent(
        solver ->
            solver.solve(
                samples,
                count,
                (place, factor) -> {
                  factors[place] =
                      Matrices.of(factor.design().width(), factor.design().width(), factor);
                  orders[place] = like.rows - factor.observations();
                }));
  }

  @Override
  public VecmDesign fit(Sample sample) {
    Series series = sample.series();
    SimpleMatrix factor = factors[sample.place()];
    return factor == null
        ? VecmDesign.of(spec, series)
        : terms(sample.place(), series, like.withSample(studied.of(sample))).solvedAs(factor);
  }

  /** The regression of one of a bootstrap's samples. It throws if the columns are collinear. */
  public VecmDesign fit(int place) {
    Variables variables = like.withSample(drawn[place]);
    SimpleMatrix factor = factors[place];
    return factor == null
        ? new VecmTerms(spec, data, variables, search.choose(variables)).solved()
        : terms(place, data, variables).solvedAs(factor);
  }

  private VecmTerms terms(int place, Series sample, Variables variables) {
    return new VecmTerms(spec, sample, variables, LagOrder.fixed(orders[place]));
  }
}
