/** Names and descriptions of the shared vocabulary. */
@NullMarked
package org.cointsim.internal.model;

import org.jspecify.annotations.NullMarked;
