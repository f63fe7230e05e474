/** Stored parts of a run: checkpoints, shards, their file format and their merging. */
@NullMarked
package org.cointsim.internal.engine.parts;

import org.jspecify.annotations.NullMarked;
