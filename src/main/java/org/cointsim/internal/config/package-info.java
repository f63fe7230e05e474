/** Reads the TOML file of a study into processes, cells and procedures. */
@NullMarked
package org.cointsim.internal.config;

import org.jspecify.annotations.NullMarked;
