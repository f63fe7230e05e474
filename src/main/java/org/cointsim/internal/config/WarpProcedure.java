package org.cointsim.internal.config;

import java.util.List;
import java.util.function.Function;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.analysis.InferenceOptions;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.study.procedure.CellFacts;
import org.cointsim.internal.study.procedure.Procedure;
import org.cointsim.internal.study.procedure.Quantity;

/**
 * A bootstrap test that draws one sample in each replication, and takes its critical values from
 * all of those together (Giacomini, Politis and White 2013).
 *
 * @param inner the test
 */
record WarpProcedure(Procedure inner) implements Procedure {
  static final Option<Boolean> WARP = Option.toggle("warp", "");

  /** The procedure of some settings, at warp speed if they ask for that. */
  static Procedure of(Settings settings, Function<Settings, Procedure> plain) {
    if (!settings.isOn(WARP)) {
      return plain.apply(settings);
    }
    String method = settings.text(Option.text(InferenceOptions.METHOD.key(), "", ""));
    if (!method.matches("(?i)\\s*(bootstrap|wild).*")) {
      throw new InvalidInputException(
          "warp speeds up a bootstrap; add method = \"bootstrap\" or \"wild\" if the test has one, or leave warp out");
    }
    if (settings.has(InferenceOptions.REPLICATIONS)) {
      throw new InvalidInputException(
          "warp draws one bootstrap sample in each replication; leave out the test's own replications, or warp");
    }
    // No level is out of reach for lack of draws.
    return new WarpProcedure(
        plain.apply(settings.with(InferenceOptions.REPLICATIONS, 1_000_000_000L)));
  }

  @Override
  public int extraRows() {
    return inner.extraRows();
  }

  @Override
  public Prepared plan(CellFacts cell) {
    Prepared plan = inner.plan(cell);
    Evaluators evaluators = plan.evaluators();
    return plan.with(
        plan.quantities().stream().map(WarpProcedure::warped).toList(),
        () -> {
          Evaluator plain = evaluators.create();
          return plain.through(
              (sample, findings) -> {
                findings.warp();
                plain.evaluate(sample, findings);
              });
        });
  }

  /** No sample has a verdict of its own, so tests form no sequence. */
  private static Quantity warped(Quantity test) {
    return test.kind() != Quantity.Kind.P_VALUE
        ? test
        : new Quantity(
            test.statistic(),
            test.hypothesis(),
            Quantity.Kind.WARP,
            test.tail(),
            List.of(),
            false,
            test.wording());
  }
}
