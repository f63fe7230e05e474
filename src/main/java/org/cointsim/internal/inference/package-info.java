/**
 * Where null distributions come from: the shipped tables, a file, the cache, a simulation or a
 * bootstrap.
 */
@NullMarked
package org.cointsim.internal.inference;

import org.jspecify.annotations.NullMarked;
