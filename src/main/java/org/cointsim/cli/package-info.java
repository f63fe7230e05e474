/** The entry point of the command line. */
@NullMarked
package org.cointsim.cli;

import org.jspecify.annotations.NullMarked;
