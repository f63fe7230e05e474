/** Tests of one series for a unit root, or for stationarity. */
@NullMarked
package org.cointsim.internal.method.unitroot;

import org.jspecify.annotations.NullMarked;
