package org.cointsim.engine.internal;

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
}
