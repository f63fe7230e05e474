/** Johansen's tests of the cointegrating rank. */
@NullMarked
package org.cointsim.internal.method.johansen;

import org.jspecify.annotations.NullMarked;
