/**
 * The definition of a test with a few statistics of one null hypothesis, and all that is derived
 * from it.
 */
@NullMarked
package org.cointsim.internal.analysis.equation;

import org.jspecify.annotations.NullMarked;
