/** Runs Monte Carlo experiments in independent blocks. Knows no econometrics. */
@NullMarked
package org.cointsim.internal.engine;

import org.jspecify.annotations.NullMarked;
