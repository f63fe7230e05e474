/** The kernels of Johansen's statistics, for limits, finite samples, bootstraps and studies. */
@NullMarked
package org.cointsim.internal.method.johansen.sampler;

import org.jspecify.annotations.NullMarked;
