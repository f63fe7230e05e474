/** Plans, runs and measures a study: processes crossed with procedures. */
@NullMarked
package org.cointsim.internal.study;

import org.jspecify.annotations.NullMarked;
