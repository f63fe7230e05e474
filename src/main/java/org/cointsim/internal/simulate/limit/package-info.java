/** Brownian motion's moment matrices, and the limits that are simple functions of them. */
@NullMarked
package org.cointsim.internal.simulate.limit;

import org.jspecify.annotations.NullMarked;
