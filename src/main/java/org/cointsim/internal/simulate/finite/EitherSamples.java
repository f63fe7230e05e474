package org.cointsim.internal.simulate.finite;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cointsim.internal.simulate.cell.Sampler;
import org.cointsim.internal.table.TableKey;

/**
 * Finite-sample tables whose cells are simulated in one of two ways.
 *
 * @param isSpecial whether a cell takes the second
 * @param usual the first
 * @param special the second
 */
public record EitherSamples(
    Predicate<TableKey> isSpecial, FiniteSamples usual, FiniteSamples special)
    implements FiniteSamples {
  @Override
  public void require(TableKey key) {
    (isSpecial.test(key) ? special : usual).require(key);
  }

  @Override
  public boolean isStationary(TableKey key, int series) {
    return (isSpecial.test(key) ? special : usual).isStationary(key, series);
  }

  @Override
  public double work(TableKey key) {
    return (isSpecial.test(key) ? special : usual).work(key);
  }

  @Override
  public Sampler newSampler(List<TableKey> keys, boolean vector) {
    List<Sampler> both = new ArrayList<>();
    IntStream.range(0, keys.size())
        .boxed()
        .collect(Collectors.groupingBy(cell -> isSpecial.test(keys.get(cell))))
        .forEach(
            (second, cells) -> {
              Sampler part =
                  (second ? special : usual)
                      .newSampler(cells.stream().map(keys::get).toList(), vector);
              both.add(
                  (block, sink) ->
                      part.sample(
                          block,
                          (cell, values, from, count) ->
                              sink.accept(cells.get(cell), values, from, count)));
            });
    return Sampler.all(both);
  }
}
