/** Monte Carlo studies of tests and estimators. */
@NullMarked
package org.cointsim.study;

import org.jspecify.annotations.NullMarked;
