/** Gonzalo and Granger's common factors, and price discovery. */
@NullMarked
package org.cointsim.internal.method.factors;

import org.jspecify.annotations.NullMarked;
