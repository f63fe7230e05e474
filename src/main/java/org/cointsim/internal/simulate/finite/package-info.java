/** Regressions on Gaussian random walks, for finite-sample tables. */
@NullMarked
package org.cointsim.internal.simulate.finite;

import org.jspecify.annotations.NullMarked;
