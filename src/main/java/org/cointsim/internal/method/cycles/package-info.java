/** Common cycles: their estimators and tests. */
@NullMarked
package org.cointsim.internal.method.cycles;

import org.jspecify.annotations.NullMarked;
