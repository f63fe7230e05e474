/** What a cell of a table depends on, and what every sampler offers. */
@NullMarked
package org.cointsim.internal.simulate.cell;

import org.jspecify.annotations.NullMarked;
