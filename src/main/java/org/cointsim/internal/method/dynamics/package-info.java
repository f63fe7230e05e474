/** A fitted VECM's forecasts and impulse responses, and its trends and cycles. */
@NullMarked
package org.cointsim.internal.method.dynamics;

import org.jspecify.annotations.NullMarked;
