/** Toda and Yamamoto's test of Granger causality. */
@NullMarked
package org.cointsim.internal.method.causality;

import org.jspecify.annotations.NullMarked;
