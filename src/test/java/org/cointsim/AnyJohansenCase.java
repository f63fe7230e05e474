package org.cointsim;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ArbitrarySupplier;
import org.cointsim.model.Case;
import org.cointsim.model.internal.JohansenCases;

/** The cases that a VECM can have, for property tests. */
public final class AnyJohansenCase implements ArbitrarySupplier<Case> {
  @Override
  public Arbitrary<Case> get() {
    return Arbitraries.of(JohansenCases.ALL);
  }
}
