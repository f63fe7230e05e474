/** A fitted VECM's trends and cycles, which the factors and the common cycles share. */
@NullMarked
package org.cointsim.internal.method.dynamics;

import org.jspecify.annotations.NullMarked;
