/** Documents, tables and trees, and how each format writes them. */
@NullMarked
package org.cointsim.internal.report.format;

import org.jspecify.annotations.NullMarked;
