/** Single-equation tests of no cointegration, and the screen of pairs. */
@NullMarked
package org.cointsim.internal.method.cointegration;

import org.jspecify.annotations.NullMarked;
