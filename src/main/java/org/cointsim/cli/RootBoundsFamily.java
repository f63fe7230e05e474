package org.cointsim.cli;

import java.util.List;

/** The analyses of latent roots. */
final class RootBoundsFamily {
  static final List<Analysis> TESTS = List.of(new RootBoundsAnalysis());

  private RootBoundsFamily() {}
}
