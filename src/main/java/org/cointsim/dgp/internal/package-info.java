/** The linear processes, their innovations and their checks. */
@NullMarked
package org.cointsim.dgp.internal;

import org.jspecify.annotations.NullMarked;
