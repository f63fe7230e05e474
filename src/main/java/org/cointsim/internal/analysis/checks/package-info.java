/** What methods assume of the data, and the one set of checks of that. */
@NullMarked
package org.cointsim.internal.analysis.checks;

import org.jspecify.annotations.NullMarked;
