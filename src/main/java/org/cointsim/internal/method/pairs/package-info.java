/** The screen of many series for cointegrated pairs. */
@NullMarked
package org.cointsim.internal.method.pairs;

import org.jspecify.annotations.NullMarked;
