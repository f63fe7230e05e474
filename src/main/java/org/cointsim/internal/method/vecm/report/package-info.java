/** The command that fits a VECM, and its report. */
@NullMarked
package org.cointsim.internal.method.vecm.report;

import org.jspecify.annotations.NullMarked;
