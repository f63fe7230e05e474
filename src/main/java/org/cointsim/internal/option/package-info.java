/** Typed options, and the settings that flags, TOML and the Java API give them. */
@NullMarked
package org.cointsim.internal.option;

import org.jspecify.annotations.NullMarked;
