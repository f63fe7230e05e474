/**
 * Test statistics themselves, computed on many samples: finite-sample tables, studies and
 * bootstraps.
 */
@NullMarked
package org.cointsim.simulate.finite.internal;

import org.jspecify.annotations.NullMarked;
