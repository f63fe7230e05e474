/** A grid of processes and procedures, turned into rates, quantiles, bias and coverage. */
@NullMarked
package org.cointsim.study.internal;

import org.jspecify.annotations.NullMarked;
