/** Whole-file reads, atomic writes and digests. */
@NullMarked
package org.cointsim.internal.io;

import org.jspecify.annotations.NullMarked;
