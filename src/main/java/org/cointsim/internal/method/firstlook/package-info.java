/** A first look at some data: several tests side by side, and what they support. */
@NullMarked
package org.cointsim.internal.method.firstlook;

import org.jspecify.annotations.NullMarked;
