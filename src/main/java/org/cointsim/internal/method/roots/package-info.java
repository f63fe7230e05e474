/** Phillips and Ouliaris's (1988) bounds on the latent roots. */
@NullMarked
package org.cointsim.internal.method.roots;

import org.jspecify.annotations.NullMarked;
