/** Stored parts of a run: checkpoints, shards, their file format and their merging. */
@NullMarked
package org.cointsim.engine.parts.internal;

import org.jspecify.annotations.NullMarked;
