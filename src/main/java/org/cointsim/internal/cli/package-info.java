/** The command line: arguments and TOML to specifications, with one class for each command. */
@NullMarked
package org.cointsim.internal.cli;

import org.jspecify.annotations.NullMarked;
