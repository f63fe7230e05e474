/** A statistic stated once as a plan, and the solver that runs it on the lane kernels or by QR. */
@NullMarked
package org.cointsim.internal.simulate.plan;

import org.jspecify.annotations.NullMarked;
