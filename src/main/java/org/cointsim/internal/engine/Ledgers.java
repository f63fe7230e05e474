package org.cointsim.internal.engine;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * Numbered ledgers, each made when it is first used, so that a tally of a few blocks stays small.
 */
public final class Ledgers implements Tally<Ledgers> {
  private static final long serialVersionUID = 1L;

  private final TreeMap<Integer, Ledger> ledgers = new TreeMap<>();

  /** The ledger with a number, which {@code empty} makes if there is none yet. */
  public Ledger get(int number, Supplier<Ledger> empty) {
    return ledgers.computeIfAbsent(number, unused -> empty.get());
  }

  @Override
  public void merge(Ledgers other) {
    other.ledgers.forEach((number, ledger) -> get(number, ledger::emptyCopy).merge(ledger));
  }

  /** The stored form: a list of the ledgers in use, each after its number. */
  public record Stored() implements Codec<Ledgers> {
    @Override
    public void write(Ledgers tally, Encoder out) {
      out.list(
          tally.ledgers.entrySet(), entry -> entry.getValue().write(out.whole(entry.getKey())));
    }

    @Override
    public Ledgers read(Decoder in) {
      Ledgers tally = new Ledgers();
      in.list(() -> Map.entry(in.integer(), Ledger.read(in)))
          .forEach(entry -> tally.ledgers.put(entry.getKey(), entry.getValue()));
      return tally;
    }
  }
}
