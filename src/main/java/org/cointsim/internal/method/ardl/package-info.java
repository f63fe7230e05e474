/** The orders and the regression of an autoregressive distributed lag model. */
@NullMarked
package org.cointsim.internal.method.ardl;

import org.jspecify.annotations.NullMarked;
