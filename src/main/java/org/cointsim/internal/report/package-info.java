/** The layouts that the results of every method share. Nothing here computes a statistic. */
@NullMarked
package org.cointsim.internal.report;

import org.jspecify.annotations.NullMarked;
