package org.cointsim.internal.study.procedure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cointsim.data.Series;
import org.cointsim.internal.model.Tail;

/** What a procedure chose in a sample, such as its lags. A study reports these only by name. */
public final class Choices {
  private final Map<String, Double> values = new LinkedHashMap<>();

  /** Adds one number. */
  public Choices with(String name, double value) {
    values.put(name, value);
    return this;
  }

  /** Adds an order, in levels and in differences, with a suffix to each name. */
  public Choices withLags(int order, String suffix) {
    return with("lags" + suffix, order).with("diff_lags" + suffix, order - 1);
  }

  /** Adds a setting if it is a number, or several that are parted by spaces. */
  public Choices withSetting(String name, String suffix, Object setting) {
    String[] words = setting.toString().split(" ", -1);
    for (int i = 0; i < words.length; i++) {
      if (words[i].matches("-?\\d+(\\.\\d+)?([eE]-?\\d+)?")) {
        with(
            name + (words.length > 1 ? "[" + (i + 1) + "]" : "") + suffix,
            Double.parseDouble(words[i]));
      }
    }
    return this;
  }

  /**
   * A plan that also reports choices like these. Where one is wanted, the sample is analysed once
   * more, as a user's data are.
   */
  public Procedure.Prepared addedTo(Procedure.Prepared plan, FitPlan.Getter<Series, Choices> find) {
    List<String> names = List.copyOf(values.keySet());
    List<Quantity> all = new ArrayList<>(plan.quantities());
    int first = all.size();
    names.forEach(
        name ->
            all.add(new Quantity(name, "", Quantity.Kind.CHOICE, Tail.UPPER, List.of(), false)));
    Procedure.Evaluators evaluators = plan.evaluators();
    return plan.with(
        all,
        () -> {
          Procedure.Evaluator inner = evaluators.create();
          return inner.through(
              (sample, findings) -> {
                inner.evaluate(sample, findings);
                if (findings.wantsFrom(first)) {
                  Map<String, Double> found = find.from(sample.series()).values;
                  for (int i = 0; i < names.size(); i++) {
                    findings.value(first + i, found.getOrDefault(names.get(i), Double.NaN));
                  }
                }
              });
        });
  }
}
