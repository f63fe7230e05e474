/** Tests that allow for one break at an unknown date. */
@NullMarked
package org.cointsim.internal.method.breaks;

import org.jspecify.annotations.NullMarked;
