/**
 * A regression's columns, least squares, the lag search and long-run variances, for every method.
 */
@NullMarked
package org.cointsim.internal.regression;

import org.jspecify.annotations.NullMarked;
