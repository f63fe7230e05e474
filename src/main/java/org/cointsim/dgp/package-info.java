/** Data-generating processes. */
@NullMarked
package org.cointsim.dgp;

import org.jspecify.annotations.NullMarked;
