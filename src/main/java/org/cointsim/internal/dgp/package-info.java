/** The linear processes, their innovations and their checks. */
@NullMarked
package org.cointsim.internal.dgp;

import org.jspecify.annotations.NullMarked;
