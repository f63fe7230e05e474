/** Reads users' files as they were saved. */
@NullMarked
package org.cointsim.internal.data;

import org.jspecify.annotations.NullMarked;
